import { describe, expect, test } from '@jest/globals';
import {
  ActivateAccountDocument,
  ActivationStatusDocument,
  ChangePasswordDocument,
  CheckLinkDocument,
  LoginDocument,
  MeDocument,
  RefreshSessionDocument,
  RequestPasswordResetDocument,
  ResendActivationDocument,
  ResetPasswordDocument,
  UpdateProfileDocument,
} from '../generated/operations.js';
import { problems } from '../support/client.js';
import { useMatric } from '../support/matric.js';
import {
  activeStudent,
  logIn,
  PASSWORD,
  pendingLecturer,
  pendingStudent,
  resetMail,
} from '../support/people.js';

const matric = useMatric();
const NEW_PASSWORD = 'lantern moss 58';

const activate = async (token: string) =>
  problems(await matric.api.call(ActivateAccountDocument, { input: { token } }));
const reset = async (token: string, password = NEW_PASSWORD) =>
  problems(await matric.api.call(ResetPasswordDocument, { input: { token, password } }));
const tryLogin = async (identifier: string, password: string) =>
  problems(await matric.api.call(LoginDocument, { input: { identifier, password } }));

describe('an activation link', () => {
  test('works once, even when ten use it at the same moment', async () => {
    const { token } = await pendingStudent(matric);
    const answers = await Promise.all(Array.from({ length: 10 }, () => activate(token)));
    expect(answers.flat()).toEqual(Array(9).fill('token:TOKEN_INVALID'));
  });

  test('lasts 24 hours, after which a resend lets the owner in', async () => {
    const { token, email } = await pendingStudent(matric);
    matric.clock.advance({ hours: 24 });
    expect(await activate(token)).toEqual(['token:TOKEN_EXPIRED']);
    await matric.api.call(ResendActivationDocument, { input: { email } });
    expect(await activate((await matric.inbox.next(email)).token)).toEqual([]);
  });

  test('still works after a resend, and its use kills the resent one', async () => {
    const { token, email } = await pendingStudent(matric);
    await matric.api.call(ResendActivationDocument, { input: { email } });
    const resent = await matric.inbox.next(email);
    expect(await activate(token)).toEqual([]);
    expect(await activate(resent.token)).toEqual(['token:TOKEN_INVALID']);
  });

  test('is no reset link, and a reset link is no activation link', async () => {
    const { token, email } = await pendingStudent(matric);
    expect(await reset(token)).toEqual(['token:TOKEN_INVALID']);
    expect(await activate((await resetMail(matric, email)).token)).toEqual(['token:TOKEN_INVALID']);
  });

  test('can be looked at without being used', async () => {
    const { token, email } = await pendingLecturer(matric);
    const check = (token: string) =>
      matric.api.call(CheckLinkDocument, { token, purpose: 'ACTIVATION' });
    expect(await check(token)).toMatchObject({ email, needsPassword: true, errors: [] });
    expect(await check(token)).toMatchObject({ related: expect.arrayContaining([email]) });
    expect(await check('nonsense')).toMatchObject({
      email: null,
      errors: [{ code: 'TOKEN_INVALID' }],
    });
  });

  test('never lifts a suspension', async () => {
    const { token, email } = await pendingStudent(matric);
    await matric.sql(`UPDATE users SET status = 'SUSPENDED' WHERE email = $1`, [email]);
    expect(await activate(token)).toEqual(['SUSPENDED']);
  });

  test('tells the page that waits, on another instance', async () => {
    const { token, receipt } = await pendingStudent(matric);
    const socket = (await matric.sibling({ MAIL_WORKER: 'off' })).socket();
    const status = socket.run(ActivationStatusDocument, { receipt });
    expect(await status.next()).toBe('PENDING');
    await activate(token);
    expect(await status.next()).toBe('ACTIVE');
  });

  test('is not what a receipt is, and a made-up or old receipt is refused', async () => {
    const { receipt } = await pendingStudent(matric);
    expect(await activate(receipt)).toEqual(['token:TOKEN_INVALID']);
    matric.clock.advance({ days: 7 });
    for (const bad of [receipt, 'made-up']) {
      const error = await matric.socket().run(ActivationStatusDocument, { receipt: bad }).failure();
      expect(error.extensions?.code).toBe('BAD_REQUEST');
    }
  });
});

describe('a reset', () => {
  test('replaces the password, ends every session and sends a notice', async () => {
    const student = await activeStudent(matric);
    const { api, refreshToken } = await logIn(matric, student);
    const input = { email: ` ${student.email.toUpperCase()} ` };
    await matric.api.call(RequestPasswordResetDocument, { input });
    const { token, link } = await matric.inbox.next(student.email);
    expect(link).toBe(`${matric.url}/reset-password?token=${token}`);
    expect(await reset(token)).toEqual([]);

    expect((await api.send(MeDocument)).code).toBe('UNAUTHENTICATED');
    const refreshed = await matric.api.call(RefreshSessionDocument, { input: { refreshToken } });
    expect(refreshed.tokens).toBeNull();
    expect(await tryLogin(student.email, PASSWORD)).toEqual(['INVALID_CREDENTIALS']);
    expect(await tryLogin(student.email, NEW_PASSWORD)).toEqual([]);
    expect((await matric.inbox.next(student.email)).subject).toMatch(/changed/);
    expect(await reset(token, 'copper finch 23')).toEqual(['token:TOKEN_INVALID']);
  });

  test('keeps its link when the password is refused', async () => {
    const { token } = await resetMail(matric, (await activeStudent(matric)).email);
    expect(await reset(token, 'Chiamaka2005')).toEqual(['password:PASSWORD_SIMILAR']);
    expect(await reset(token)).toEqual([]);
  });

  test('has a link that lasts an hour', async () => {
    const { token } = await resetMail(matric, (await activeStudent(matric)).email);
    matric.clock.advance({ minutes: 60 });
    expect(await reset(token)).toEqual(['token:TOKEN_EXPIRED']);
  });

  test('succeeds once when two links are used at the same moment', async () => {
    const { email } = await activeStudent(matric);
    const mails = [await resetMail(matric, email), await resetMail(matric, email)];
    const answers = await Promise.all(mails.map(({ token }) => reset(token)));
    expect(answers.flat()).toEqual(['token:TOKEN_INVALID']);
  });

  test('has a link that dies when the address changes', async () => {
    const { email, id } = await activeStudent(matric);
    const { token } = await resetMail(matric, email);
    await matric.sql(`UPDATE users SET email = 'moved@futa.edu.ng' WHERE id = $1`, [id]);
    expect(await reset(token)).toEqual(['token:TOKEN_INVALID']);
  });

  test('confirms an address whose activation link has expired', async () => {
    const { email } = await pendingLecturer(matric);
    matric.clock.advance({ days: 3 });
    expect(await reset((await resetMail(matric, email)).token)).toEqual([]);
    expect(await tryLogin(email, NEW_PASSWORD)).toEqual([]);
  });

  test('never lifts a suspension', async () => {
    const { email } = await pendingStudent(matric);
    await matric.sql(`UPDATE users SET status = 'SUSPENDED' WHERE email = $1`, [email]);
    await reset((await resetMail(matric, email)).token);
    expect(await tryLogin(email, NEW_PASSWORD)).toEqual(['SUSPENDED']);
  });

  test('and a resend answer alike for every address, and mail only where they should', async () => {
    const { email } = await activeStudent(matric);
    const unknown = { input: { email: 'nobody@elsewhere.example' } };
    const answers = [
      await matric.api.call(RequestPasswordResetDocument, unknown),
      await matric.api.call(ResendActivationDocument, unknown),
      await matric.api.call(ResendActivationDocument, { input: { email } }),
    ];
    expect(answers).toEqual(Array(3).fill({ ok: true, errors: [] }));
    await matric.mailSettled();
    expect(matric.inbox.to(unknown.input.email)).toEqual([]);
    expect(matric.inbox.to(email)).toHaveLength(1);
  });

  test('names a malformed address', async () => {
    const answer = await matric.api.call(RequestPasswordResetDocument, { input: { email: 'ada' } });
    expect([answer.ok, problems(answer)]).toEqual([false, ['email:INVALID_FORMAT']]);
  });
});

describe("one's own account", () => {
  test('a password change keeps this session, and ends the others and open links', async () => {
    const student = await activeStudent(matric);
    const [here, elsewhere] = [await logIn(matric, student), await logIn(matric, student)];
    const { token } = await resetMail(matric, student.email);
    const input = { currentPassword: PASSWORD, newPassword: NEW_PASSWORD };
    expect((await here.api.call(ChangePasswordDocument, { input })).ok).toBe(true);

    expect((await here.api.call(MeDocument))?.id).toBe(student.id);
    expect((await elsewhere.api.send(MeDocument)).code).toBe('UNAUTHENTICATED');
    expect(await reset(token)).toEqual(['token:TOKEN_INVALID']);
    expect(await tryLogin(student.email, NEW_PASSWORD)).toEqual([]);
    expect((await matric.inbox.next(student.email)).subject).toMatch(/changed/);
  });

  test('a password change names a wrong old password and a weak new one together', async () => {
    const { api } = await logIn(matric, await activeStudent(matric));
    const input = { currentPassword: 'not the one', newPassword: 'password123' };
    expect(problems(await api.call(ChangePasswordDocument, { input }))).toEqual([
      'currentPassword:INVALID_CREDENTIALS',
      'newPassword:PASSWORD_COMMON',
    ]);
    expect((await matric.api.send(ChangePasswordDocument, { input })).code).toBe('UNAUTHENTICATED');
  });

  test('a password matches in either Unicode form, and is otherwise taken as typed', async () => {
    const password = ` Caf\u00e9 ﬁg ${'ripe plum '.repeat(20)}`;
    const { email } = await activeStudent(matric, { password });
    expect(await tryLogin(email, password.replace('\u00e9', 'e\u0301'))).toEqual([]);
    const near = [
      password.trim(),
      password.toLowerCase(),
      password.normalize('NFKC'),
      password.slice(0, -1),
    ];
    for (const other of near) expect(await tryLogin(email, other)).toEqual(['INVALID_CREDENTIALS']);
  });

  test('a profile changes as a whole or not at all', async () => {
    const { api, user } = await logIn(matric, await activeStudent(matric));
    const input = { firstName: 'Ngozi', lastName: '', level: '9L', title: 'Dr.' };
    expect(problems(await api.call(UpdateProfileDocument, { input }))).toEqual([
      'lastName:REQUIRED',
      'level:NOT_AN_OPTION',
      'title:NOT_AN_OPTION',
    ]);
    expect((await api.call(UpdateProfileDocument, { input: { level: null } })).user).toEqual(user);
    await api.call(UpdateProfileDocument, { input: { firstName: '  Mary   Ann ', level: '300l' } });
    expect(await api.call(MeDocument)).toEqual({ ...user, firstName: 'Mary Ann', level: '300L' });
  });
});
