import { expect, test } from '@jest/globals';
import * as ops from '../generated/operations.js';
import { type Client, problems } from '../support/client.js';
import { enrolApp } from '../support/factors.js';
import { useMatric } from '../support/matric.js';
import { activeStudent, logIn, PASSWORD } from '../support/people.js';

const matric = useMatric({ ARGON2_MEMORY: '1024', ACCESS_TOKEN_TTL: '12h' });

const prove = (api: Client, input: ops.ReauthenticateInput) =>
  api.call(ops.ReauthenticateDocument, { input });
const refresh = (refreshToken?: string | null) =>
  matric.api.call(ops.RefreshSessionDocument, { input: { refreshToken } });

test('fresh proof replaces both tokens, and a copy of the old ones is dead', async () => {
  const student = await activeStudent(matric);
  const [old, elsewhere] = [await logIn(matric, student), await logIn(matric, student)];
  matric.clock.advance({ minutes: 10 });
  const socket = matric.socket(old.accessToken);
  await socket.run(ops.MeDocument).next();

  const { tokens } = await prove(old.api, { password: PASSWORD });
  expect((await old.api.send(ops.MeDocument)).code).toBe('UNAUTHENTICATED');
  expect(problems(await refresh(old.refreshToken))).toEqual(['refreshToken:TOKEN_INVALID']);
  expect((await socket.closed).code).toBe(4410);

  const start = ops.StartAuthenticatorAppDocument;
  expect(problems(await matric.api.as(tokens!.accessToken).call(start))).toEqual([]);
  expect(problems(await elsewhere.api.call(start))).toEqual(['PROOF_REQUIRED']);
  expect(problems(await refresh(tokens!.refreshToken))).toEqual([]);
  const audited = `SELECT FROM audit_events WHERE action = 'session.reauthenticated' AND subject_id = $1`;
  expect(await matric.sql(audited, [student.id])).toHaveLength(1);
});

test('the new session ends when the old one would have', async () => {
  const { api } = await logIn(matric, await activeStudent(matric));
  matric.clock.advance({ hours: 11 });
  const { tokens } = await prove(api, { password: PASSWORD });
  matric.clock.advance({ hours: 1 });
  expect(problems(await refresh(tokens!.refreshToken))).toEqual(['refreshToken:TOKEN_EXPIRED']);
});

test('a wrong proof leaves the session, and beside a factor the password is no proof', async () => {
  const { api } = await logIn(matric, await activeStudent(matric));
  expect(problems(await prove(api, { password: 'wrong guess' }))).toEqual([
    'password:INVALID_CREDENTIALS',
  ]);
  const { nextCode } = await enrolApp(matric, api);
  expect(problems(await prove(api, { password: PASSWORD }))).toEqual(['code:REQUIRED']);
  expect((await prove(api, { code: nextCode() })).tokens).not.toBeNull();
});

test('five proofs at once leave one session', async () => {
  const student = await activeStudent(matric);
  const { api } = await logIn(matric, student);
  const input = { password: PASSWORD };
  const answers = await Promise.all(
    Array.from({ length: 5 }, () => api.send(ops.ReauthenticateDocument, { input })),
  );
  expect(answers.map(({ code }) => code ?? 'OK').sort()).toEqual([
    'OK',
    ...Array(4).fill('UNAUTHENTICATED'),
  ]);
  expect(await matric.sql('SELECT FROM sessions WHERE user_id = $1', [student.id])).toHaveLength(1);
});

test('someone with nothing to check is told to log in again', async () => {
  const student = await activeStudent(matric);
  const { api } = await logIn(matric, student);
  await matric.sql('UPDATE users SET password_hash = NULL WHERE id = $1', [student.id]);
  expect(problems(await prove(api, {}))).toEqual(['PROOF_REQUIRED']);
});
