import { expect, test } from '@jest/globals';
import { serverAudits } from 'graphql-http';
import jwt from 'jsonwebtoken';
import * as ops from '../generated/operations.js';
import { Installation } from '../running/installation.js';
import { eventually } from '../support/eventually.js';
import { useMatric } from '../support/matric.js';
import { activeStudent, logIn } from '../support/people.js';
import { staff } from '../support/staff.js';

const matric = useMatric({ ARGON2_MEMORY: '1024', REMEMBER_ME_TTL: '90d' });

const keyOf = (token: string) => jwt.decode(token, { complete: true })!.header.kid;
const refresh = async (refreshToken?: string | null) =>
  (await matric.api.call(ops.RefreshSessionDocument, { input: { refreshToken } })).tokens!;

async function published(): Promise<string[]> {
  const { keys } = await (await fetch(`${matric.url}/.well-known/jwks.json`)).json();
  return keys.map(({ kid }: { kid: string }) => kid);
}

async function rotate(...flags: string[]) {
  const [before] = await published();
  const installation = await Installation.create({ ...matric.environment });
  expect(await installation.matric(['keys', 'rotate', ...flags]).status).toBe(0);
  await eventually(async () => expect((await published())[0]).not.toBe(before));
}

test('`matric keys rotate` signs with a key that was published already, and logs nobody out', async () => {
  const { api, accessToken, refreshToken } = await logIn(matric, await activeStudent(matric));
  const cached = await published();
  await rotate();
  const renewed = await refresh(refreshToken);
  expect([keyOf(accessToken), keyOf(renewed.accessToken)]).toEqual(cached);
  expect(await api.call(ops.MeDocument)).not.toBeNull();
});

test('with --revoke old tokens die at once, and their sessions go on', async () => {
  const { api, refreshToken } = await logIn(matric, await activeStudent(matric));
  const leaked = await published();
  await rotate('--revoke');
  expect((await published()).filter((id) => leaked.includes(id))).toEqual([]);
  expect((await api.send(ops.MeDocument)).code).toBe('UNAUTHENTICATED');
  expect(
    await matric.api.as((await refresh(refreshToken)).accessToken).call(ops.MeDocument),
  ).not.toBeNull();
});

test('an instance that heard of no rotation accepts the new key', async () => {
  const deaf = await matric.sibling({ REDIS_URL: '', MAIL_WORKER: 'off' });
  await matric.app.signingKeys.rotate();
  await matric.app.signingKeys.rotate();
  const { accessToken, user } = await logIn(matric, await activeStudent(matric));
  expect(await deaf.api.as(accessToken).call(ops.MeDocument)).toEqual(user);
  await deaf.stop();
});

test('instances rotate once on schedule, and drop a key when its tokens are long dead', async () => {
  const other = await matric.sibling({ MAIL_WORKER: 'off' });
  const session = await logIn(matric, await activeStudent(matric), { rememberMe: true });
  const chores = () => Promise.all([matric.app.chores.run(), other.app.chores.run()]);
  matric.clock.advance({ days: 29 });
  await chores();
  const [old, next] = await published();
  expect(old).toBe(keyOf(session.accessToken));

  matric.clock.advance({ days: 1 });
  await chores();
  expect(await published()).toEqual([next, expect.any(String), old]);
  expect(keyOf((await refresh(session.refreshToken)).accessToken)).toBe(next);
  matric.clock.advance({ hours: 2 });
  await chores();
  expect(await published()).toEqual([next, expect.any(String)]);
});

test('verifyToken knows at once of a withdrawn permission and of a logout', async () => {
  const { id, api, accessToken, accessTokenExpiresAt } = await staff(matric, 'posts.edit_any');
  const verify = (token: string) => matric.api.call(ops.VerifyTokenDocument, { token });
  expect(await verify(accessToken)).toMatchObject({
    valid: true,
    user: { id, kind: 'LECTURER' },
    permissions: ['posts.edit_any'],
    expiresAt: accessTokenExpiresAt,
  });
  await matric.sql(`UPDATE users SET direct_permissions = '{}' WHERE id = $1`, [id]);
  expect((await verify(accessToken)).permissions).toEqual([]);
  await api.call(ops.LogoutDocument);
  for (const token of [accessToken, 'nonsense', '']) {
    expect(await verify(token)).toMatchObject({ valid: false, user: null, permissions: [] });
  }
});

test("the server passes every MUST of graphql-http's audit", async () => {
  const audits = serverAudits({ url: matric.api.url }).filter(({ name }) =>
    name.startsWith('MUST'),
  );
  const results = await Promise.all(audits.map(({ fn }) => fn()));
  expect(results.length).toBeGreaterThan(10);
  expect(results.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});
