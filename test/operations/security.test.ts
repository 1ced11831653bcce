import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { dictionary } from '@zxcvbn-ts/language-common';
import jwt from 'jsonwebtoken';
import * as ops from '../generated/operations.js';
import { Installation } from '../running/installation.js';
import { problems } from '../support/client.js';
import { enrolApp, totpCode } from '../support/factors.js';
import { useMatric } from '../support/matric.js';
import { activeStudent, logIn, PASSWORD } from '../support/people.js';

test('docs/security.md has 66 requirements, and every test that it cites exists', () => {
  const page = readFileSync('docs/security.md', 'utf8');
  expect(new Set(page.match(/^\| \d\.\d\.\d+ /gm)).size).toBe(66);
  const cited = [...page.matchAll(/\[([^\]]+)\]\(\.\.\/(test\/[^)]+)\)/g)];
  expect(cited.length).toBeGreaterThan(40);
  const missing = cited.filter(([, name, file]) => !readFileSync(file!, 'utf8').includes(name!));
  expect(missing.map(([, name]) => name)).toEqual([]);
});

describe('at its strictest', () => {
  const matric = useMatric({
    ARGON2_MEMORY: '1024',
    SESSION_IDLE: '30m',
    PROOF_TO_END_SESSIONS: 'on',
    TOTP_DRIFT: '0',
    PASSWORD_CONTEXT_WORDS: 'Self-Reliance,Engineering',
  });
  const refresh = (refreshToken?: string | null) =>
    matric.api.call(ops.RefreshSessionDocument, { input: { refreshToken } });
  const checkPassword = async (password: string) =>
    problems(await matric.api.call(ops.CheckPasswordDocument, { password }));

  test('a new installation has no account', async () => {
    expect(await matric.sql('SELECT username FROM users')).toEqual([]);
  });

  test('the 3,000th common password that is long enough is refused', async () => {
    const password = dictionary['passwords-common'].filter(({ length }) => length >= 8)[2999]!;
    expect(await checkPassword(password)).toContain('password:PASSWORD_COMMON');
  });

  test("a password may not be made of the operator's words", async () => {
    expect(await checkPassword('selfreliance-77')).toEqual(['password:PASSWORD_SIMILAR']);
  });

  test('a session that is left alone ends, and one that is used goes on', async () => {
    const student = await activeStudent(matric);
    const [used, idle] = [await logIn(matric, student), await logIn(matric, student)];
    matric.clock.advance({ minutes: 20 });
    const { tokens } = await refresh(used.refreshToken);
    matric.clock.advance({ minutes: 20 });
    expect(problems(await refresh(tokens!.refreshToken))).toEqual([]);
    expect(problems(await refresh(idle.refreshToken))).toEqual(['refreshToken:TOKEN_EXPIRED']);
  });

  test('ending other sessions needs recent proof', async () => {
    const student = await activeStudent(matric);
    const [{ api }, other] = [await logIn(matric, student), await logIn(matric, student)];
    const { sid: id } = jwt.decode(other.accessToken) as { sid: string };
    matric.clock.advance({ minutes: 10 });
    expect(problems(await api.call(ops.RevokeOtherSessionsDocument))).toEqual(['PROOF_REQUIRED']);
    expect(problems(await api.call(ops.RevokeSessionDocument, { input: { id } }))).toEqual([
      'PROOF_REQUIRED',
    ]);
    await api.call(ops.ProveIdentityDocument, { input: { password: PASSWORD } });
    expect((await api.call(ops.RevokeSessionDocument, { input: { id } })).ok).toBe(true);
  });

  test('an authenticator code lives for its own 30 seconds', async () => {
    const { api } = await logIn(matric, await activeStudent(matric));
    // To the start of a step, so that real time can't carry the clock into the next.
    matric.clock.advance({ seconds: 30 - ((+matric.clock.now() / 1000) % 30) });
    const { secret, nextCode } = await enrolApp(matric, api);
    const previous = nextCode();
    matric.clock.advance({ seconds: 30 });
    const prove = async (code: string) =>
      (await api.call(ops.ProveIdentityDocument, { input: { code } })).ok;
    expect([await prove(previous), await prove(totpCode(secret, matric.clock.now()))]).toEqual([
      false,
      true,
    ]);
  });

  test('a login ends the session whose cookie it overwrites', async () => {
    const input = {
      identifier: (await activeStudent(matric)).email,
      password: PASSWORD,
      useCookie: true,
    };
    const first = await matric.api.send(ops.LoginDocument, { input });
    const browser = matric.api.with({ cookie: first.headers.get('set-cookie')!.split(';')[0]! });
    const old = matric.api.as(first.data!.login.tokens!.accessToken);
    await browser.call(ops.LoginDocument, { input: { ...input, password: 'wrong guess' } });
    expect(await old.call(ops.MeDocument)).not.toBeNull();
    await browser.call(ops.LoginDocument, { input });
    expect((await old.send(ops.MeDocument)).code).toBe('UNAUTHENTICATED');
  });

  test('an operator can log everyone out', async () => {
    const { api, accessToken } = await logIn(matric, await activeStudent(matric));
    const socket = matric.socket(accessToken);
    await socket.run(ops.MeDocument).next();
    const installation = await Installation.create({ ...matric.environment });
    expect(await installation.matric(['end-sessions', '--all']).status).toBe(0);
    expect((await api.send(ops.MeDocument)).code).toBe('UNAUTHENTICATED');
    expect((await socket.closed).code).toBe(4410);
  });

  test('a password does not expire', async () => {
    const student = await activeStudent(matric);
    matric.clock.advance({ days: 3000 });
    expect((await logIn(matric, student)).user.id).toBe(student.id);
  });
});
