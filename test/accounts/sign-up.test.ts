import { describe, expect, test } from '@jest/globals';
import {
  ActivateAccountDocument,
  ActivationStatusDocument,
  CheckEmailDocument,
  CheckSignUpDocument,
  CheckUsernameDocument,
  LoginDocument,
  ResendActivationDocument,
  SignUpLecturerDocument,
  SignUpStudentDocument,
  type SignUpStudentInput,
} from '../generated/operations.js';
import { problems } from '../support/client.js';
import { type Matric, useMatric } from '../support/matric.js';
import {
  activeLecturer,
  activeStudent,
  lecturerEmail,
  logIn,
  PASSWORD,
  pendingStudent,
  studentForm,
} from '../support/people.js';

const signUp = (matric: Matric, changes: Partial<SignUpStudentInput>) =>
  matric.api.call(SignUpStudentDocument, { input: studentForm(changes) });

const activate = (matric: Matric, token: string) =>
  matric.api.call(ActivateAccountDocument, { input: { token } });

const OTHER_PASSWORD = 'lantern moss 58';

describe('with the default rules and a pool of two connections', () => {
  const matric = useMatric({ DATABASE_POOL_SIZE: '2' });

  test('a bad form gets every problem at once, and leaves nothing behind', async () => {
    const { username } = await activeStudent(matric);
    const count = () => matric.sql('SELECT (SELECT count(*) FROM users) u, count(*) o FROM outbox');
    const before = await count();
    const answer = await signUp(matric, {
      username,
      email: 'x@gmail.com',
      firstName: ' ',
      lastName: '<b>',
      level: '900L',
      password: 'abc123',
      passwordConfirmation: 'abc124',
    });
    expect(problems(answer)).toEqual([
      'username:TAKEN',
      'email:WRONG_DOMAIN',
      'firstName:REQUIRED',
      'lastName:INVALID_FORMAT',
      'level:NOT_AN_OPTION',
      'password:TOO_SHORT',
      'password:PASSWORD_COMMON',
      'passwordConfirmation:PASSWORD_MISMATCH',
    ]);
    expect(answer.receipt).toBeNull();
    expect(await count()).toEqual(before);
  });

  test('twenty identical sign-ups at once make one account and get twenty answers', async () => {
    const form = studentForm();
    const answers = await Promise.all(Array.from({ length: 20 }, () => signUp(matric, form)));
    const refused = answers.filter(({ receipt }) => !receipt).map(problems);
    expect(refused).toHaveLength(19);
    for (const codes of refused) expect(codes.join()).toMatch(/^(\w+:TAKEN,?)+$/);
    await matric.mailSettled();
    expect(matric.inbox.to(form.email)).toHaveLength(1);
  });

  test('twenty lecturers racing for one address make one account', async () => {
    const input = { email: lecturerEmail() };
    const answers = await Promise.all(
      Array.from({ length: 20 }, () => matric.api.call(SignUpLecturerDocument, { input })),
    );
    expect(answers.flatMap(problems)).toEqual(Array(19).fill('email:TAKEN'));
  });

  test.each(["o'brien@futa.edu.ng", 'ada+exams@futa.edu.ng'])('%s can sign up', async (email) => {
    const { user } = await logIn(matric, await activeStudent(matric, { email }));
    expect(user.email).toBe(email);
  });

  test("a lecturer's address never takes a student's number", async () => {
    const lecturer = await activeLecturer(matric, 'cpe342367@futa.edu.ng');
    expect(lecturer.username).toMatch(/^cpe342367\./);
    const student = await activeStudent(matric, { username: 'CPE/34/2367' });
    expect((await logIn(matric, student, { identifier: 'cpe342367' })).user.id).toBe(student.id);
  });

  test('a pending sign-up holds its names for 24 hours, resends or not', async () => {
    const first = await pendingStudent(matric);
    const again = { username: first.username, email: first.email, password: OTHER_PASSWORD };
    matric.clock.advance({ hours: 23 });
    await matric.api.call(ResendActivationDocument, { input: { email: first.email } });
    const resent = await matric.inbox.next(first.email);
    const held = await signUp(matric, again);
    expect(problems(held)).toEqual(['username:TAKEN', 'email:TAKEN']);
    expect(held.errors[1]?.message).toMatch(/resend.*reset/);

    matric.clock.advance({ hours: 1 });
    const second = await activeStudent(matric, again);
    expect(problems(await activate(matric, resent.token))).toEqual(['token:TOKEN_INVALID']);
    await logIn(matric, second);
    const input = { identifier: first.email, password: PASSWORD };
    expect(problems(await matric.api.call(LoginDocument, { input }))).toEqual([
      'INVALID_CREDENTIALS',
    ]);
  });

  test('one sign-up replaces two lapsed ones, but never a confirmed account', async () => {
    const [a, b] = [await pendingStudent(matric), await pendingStudent(matric)];
    const confirmed = await activeStudent(matric);
    matric.clock.advance({ days: 2 });
    expect(
      problems(await signUp(matric, { username: a.username, email: confirmed.email })),
    ).toEqual(['email:TAKEN']);
    expect(problems(await signUp(matric, { username: a.username, email: b.email }))).toEqual([]);
  });

  test('a mistyped address is put right at once, by whoever knows the password', async () => {
    const typo = await pendingStudent(matric);
    const corrected = studentForm({ username: typo.username });
    const stranger = { ...corrected, password: OTHER_PASSWORD };
    const check = (form: SignUpStudentInput) =>
      matric.api.call(CheckSignUpDocument, { draft: { kind: 'STUDENT', ...form } });

    expect((await check(stranger)).valid).toBe(false);
    expect(problems(await signUp(matric, stranger))).toEqual(['username:TAKEN']);
    expect((await check(corrected)).valid).toBe(true);
    await activeStudent(matric, corrected);

    expect(problems(await activate(matric, typo.token))).toEqual(['token:TOKEN_INVALID']);
    const freed = await matric.api.call(CheckEmailDocument, { email: typo.email, kind: 'STUDENT' });
    expect(freed.available).toBe(true);
  });

  test("the right password doesn't let a sign-up replace a confirmed account", async () => {
    const { username } = await activeStudent(matric);
    expect(problems(await signUp(matric, { username }))).toEqual(['username:TAKEN']);
  });

  test('a correction is no way to guess a password without limit', async () => {
    const strict = await matric.sibling({ LIMIT_CORRECTIONS: '2/1h' });
    const { username } = await pendingStudent(matric);
    await signUp(strict, { username, password: 'first wrong guess' });
    await signUp(strict, { username, password: 'second wrong guess' });
    expect(problems(await signUp(strict, { username }))).toEqual(['username:TAKEN']);
  });
});

describe("with another institution's rules", () => {
  const matric = useMatric({
    STUDENT_USERNAME_PREFIXES: 'eee, MEE/',
    STUDENT_USERNAME_MIN_LENGTH: '6',
    STUDENT_EMAIL_DOMAINS: 'münchen.example',
    LECTURER_EMAIL_DOMAINS: '*',
    LEVELS: 'Year 1,Year 2',
  });

  test('a domain in Unicode and in punycode is one domain', async () => {
    const form = { username: 'mee/101', email: 'Ada@MÜNCHEN.example', level: 'year 1' };
    expect(problems(await signUp(matric, form))).toEqual([]);
    const twin = { username: 'EEE102', email: 'ada@xn--mnchen-3ya.example', level: 'Year 2' };
    expect(problems(await signUp(matric, twin))).toEqual(['email:TAKEN']);

    await matric.mailSettled();
    await activate(matric, matric.inbox.all[0]!.token);
    for (const email of [form.email, twin.email]) {
      const { user } = await logIn(matric, { email, password: PASSWORD });
      expect(user).toMatchObject({ username: 'MEE101', level: 'Year 1' });
    }
  });

  test('the default values no longer pass', async () => {
    expect(problems(await signUp(matric, {}))).toEqual([
      'username:WRONG_PREFIX',
      'email:WRONG_DOMAIN',
      'level:NOT_AN_OPTION',
    ]);
  });

  test('lecturers at any domain get usernames of their own', async () => {
    const first = await activeLecturer(matric, 'bola@one.example');
    const second = await activeLecturer(matric, 'bola@two.example');
    expect(first.username).not.toBe(second.username);
  });

  test('a lecturer gets a username when every short one is taken', async () => {
    await matric.sql(`
      INSERT INTO users (id, kind, username, username_key, email, status, credentials_version, created_at)
      SELECT gen_random_uuid(), 'LECTURER', 'info.' || n, 'INFO.' || n, 'info@' || n || '.example',
             'ACTIVE', 0, now()
      FROM generate_series(100, 999) n`);
    expect((await activeLecturer(matric, 'info@new.example')).username).toMatch(/^info\.\d{4}$/);
  });
});

describe('with CONCEAL_EMAILS', () => {
  const matric = useMatric({ CONCEAL_EMAILS: 'true' });

  test('a known address is checked like an unknown one', async () => {
    const { email, username } = await activeStudent(matric);
    const check = (email: string) =>
      matric.api.call(CheckEmailDocument, { email, kind: 'STUDENT' });
    expect(await check(email)).toEqual(await check('nobody@futa.edu.ng'));
    expect(await check(email)).toMatchObject({ valid: true, available: null });
    expect((await matric.api.call(CheckUsernameDocument, { username })).available).toBe(false);
  });

  test('a sign-up with a known address answers like any other, and mails its owner', async () => {
    const owner = await activeStudent(matric);
    const ordinary = await signUp(matric, {});
    const answers = [
      await signUp(matric, { email: owner.email, password: OTHER_PASSWORD }),
      await matric.api.call(SignUpLecturerDocument, { input: { email: owner.email } }),
    ];
    for (const { receipt, errors } of answers) {
      expect(errors).toEqual([]);
      expect(receipt).toHaveLength(ordinary.receipt!.length);
      const status = matric.socket().run(ActivationStatusDocument, { receipt: receipt! });
      expect(await status.next()).toBe('PENDING');
      expect(await matric.inbox.next(owner.email)).toMatchObject({
        token: '',
        text: expect.stringMatching(/already/),
      });
    }
    expect((await logIn(matric, owner)).user.id).toBe(owner.id);
  });
});
