import { afterEach, describe, expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import {
  CheckEmailDocument,
  CheckPasswordDocument,
  CheckSignUpDocument,
  CheckUsernameDocument,
  SignUpFeedbackDocument,
  SignUpRulesDocument,
  SignUpStudentDocument,
} from '../generated/operations.js';
import { problems } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { useMatric } from '../support/matric.js';
import {
  activeStudent,
  PASSWORD,
  pendingLecturer,
  pendingStudent,
  studentForm,
} from '../support/people.js';

const matric = useMatric({ ARGON2_MEMORY: '1024' });
afterEach(() => void jest.restoreAllMocks());

const checkUsername = (username: string) => matric.api.call(CheckUsernameDocument, { username });
const ticks = ({ rules }: { rules: { code: string; passed: boolean }[] }) =>
  Object.fromEntries(rules.map(({ code, passed }) => [code, passed]));

describe('by query', () => {
  test('the rules are enough to draw the forms', async () => {
    expect(await matric.api.call(SignUpRulesDocument)).toEqual({
      institution: 'Federal University of Technology, Akure',
      studentUsernamePrefixes: ['CPE'],
      studentUsernameMinLength: 9,
      studentEmailDomains: ['futa.edu.ng'],
      lecturerEmailDomains: ['futa.edu.ng'],
      levels: ['100L', '200L', '300L', '400L'],
      titles: ['Mr.', 'Mrs', 'Dr.', 'Prof.'],
      passwordMinLength: 8,
    });
  });

  test('a half-typed username ticks off some rules, and has no availability yet', async () => {
    const check = await checkUsername('cpe/3');
    expect(check).toMatchObject({ valid: false, available: null, strength: null });
    expect(ticks(check)).toEqual({
      WRONG_PREFIX: true,
      TOO_SHORT: false,
      TOO_LONG: true,
      INVALID_FORMAT: true,
      TAKEN: false,
    });
    expect(check.errors).toEqual([
      {
        field: 'username',
        code: 'TOO_SHORT',
        message: 'A matriculation number has at least 9 characters, not counting slashes.',
      },
    ]);
  });

  test('a username and an address are taken in every spelling', async () => {
    expect(await checkUsername('CPE/51/0001')).toMatchObject({ valid: true, available: true });
    await activeStudent(matric, { username: 'CPE/51/0001', email: 'ab@futa.edu.ng' });
    const email = await matric.api.call(CheckEmailDocument, {
      email: ' AB@Futa.edu.ng ',
      kind: 'LECTURER',
    });
    for (const check of [await checkUsername(' cpe510001 '), email]) {
      expect(check).toMatchObject({ valid: false, available: false, errors: [{ code: 'TAKEN' }] });
    }
  });

  test('an availability check is one statement, which an index answers', async () => {
    const run = jest.spyOn(matric.app.db, 'run');
    const viaTypeorm = jest.spyOn(matric.app.db.source.logger, 'logQuery');
    await checkUsername('CPE/51/0002');
    expect(run).toHaveBeenCalledTimes(1);
    expect(viaTypeorm.mock.calls.filter(([sql]) => sql.includes('users'))).toEqual([]);
    const [{ text }, values] = run.mock.calls[0]!;
    const plan = await matric.app.db.transaction(async ({ manager }) => {
      await manager.query('SET LOCAL enable_seqscan = off');
      return manager.query(`EXPLAIN ${text}`, values);
    });
    expect(JSON.stringify(plan)).toContain('users_username_key');
  });

  test('a password is scored, and judged against the names given', async () => {
    const check = (password: string, related?: string[]) =>
      matric.api.call(CheckPasswordDocument, { password, related });
    expect(await check(PASSWORD)).toMatchObject({ valid: true, strength: 4, available: null });
    expect(await check('password')).toMatchObject({ valid: false, strength: 0 });
    expect((await check('Oluwaseun-1999')).valid).toBe(true);
    expect(problems(await check('Oluwaseun-1999', ['Olúwaṣeun']))).toEqual([
      'password:PASSWORD_SIMILAR',
    ]);
  });

  test('a draft shows no error for untouched fields, yet is not valid without them', async () => {
    const draft = { kind: 'STUDENT' as const, firstName: 'Ada', lastName: null };
    const { valid, fields } = await matric.api.call(CheckSignUpDocument, { draft });
    expect([valid, fields]).toMatchObject([false, [{ field: 'firstName', valid: true }]]);
  });

  test("a lecturer's draft needs the address alone", async () => {
    const draft = { kind: 'LECTURER' as const, email: 'new@futa.edu.ng' };
    expect((await matric.api.call(CheckSignUpDocument, { draft })).valid).toBe(true);
  });

  test('the verdict on a draft is always the answer that submitting it gets', async () => {
    const mostly = (good: fc.Arbitrary<string>, ...bad: string[]) =>
      fc.oneof(
        { arbitrary: good, weight: 10 },
        fc.constantFrom('', ...bad),
        fc.string({ unit: 'binary', maxLength: 12 }),
      );
    const few = fc.integer({ min: 10, max: 60 });
    const forms = fc.record({
      username: mostly(
        few.map((n) => `cpe/77/00${n}`),
        'EEE/77/0001',
      ),
      email: mostly(
        few.map((n) => `P${n}@futa.edu.ng`),
        'p@futa.edu',
      ),
      firstName: mostly(fc.constant('Zoë'), 'R2D2'),
      lastName: fc.constant("O'Neil"),
      level: mostly(fc.constant('100l')),
      gender: fc.constant('MALE' as const),
      password: mostly(fc.constantFrom(PASSWORD, 'copper finch 23'), 'oneil2024'),
      passwordConfirmation: fc.constantFrom(null, null, null, PASSWORD),
    });
    const seen = new Set<string>();
    await fc.assert(
      fc.asyncProperty(forms, async (form) => {
        const draft = { kind: 'STUDENT' as const, ...form };
        const verdict = await matric.api.call(CheckSignUpDocument, { draft });
        const { errors } = await matric.api.call(SignUpStudentDocument, { input: form });
        expect(new Set(verdict.fields.flatMap((field) => field.errors))).toEqual(new Set(errors));
        expect(verdict.valid).toBe(errors.length === 0);
        seen.add(errors[0]?.code ?? 'accepted');
      }),
      { seed: 2367, numRuns: 120 },
    );
    expect([...seen]).toEqual(expect.arrayContaining(['accepted', 'TAKEN', 'REQUIRED']));
  });
});

describe('by subscription', () => {
  test('a form learns, through Redis, that someone took its username elsewhere', async () => {
    const other = await matric.sibling({ MAIL_WORKER: 'off' });
    const draft = { kind: 'STUDENT' as const, ...studentForm({ password: 'copper finch 23' }) };
    const feedback = other.socket().run(SignUpFeedbackDocument, { draft });
    expect((await feedback.next()).valid).toBe(true);

    await pendingStudent(matric, { username: draft.username });
    const { valid, fields } = await feedback.next();
    expect([valid, fields.flatMap(problems)]).toEqual([false, ['username:TAKEN']]);
  });

  test('a form learns that its address was taken, and that the hold ran out', async () => {
    const draft = { kind: 'LECTURER' as const, email: 'Wanted@futa.edu.ng' };
    const feedback = matric.socket().run(SignUpFeedbackDocument, { draft });
    expect((await feedback.next()).valid).toBe(true);
    await pendingLecturer(matric, 'wanted@futa.edu.ng');
    expect((await feedback.next()).valid).toBe(false);
    matric.clock.advance({ hours: 24 });
    expect((await feedback.next()).valid).toBe(true);
  });

  test('only those who watch the value are woken', async () => {
    const socket = matric.socket();
    const watching = (username: string) =>
      socket.run(SignUpFeedbackDocument, { draft: { kind: 'STUDENT', username } });
    const [wanted, bystander] = [watching('CPE/52/0001'), watching('CPE/52/0002')];
    await Promise.all([wanted.next(), bystander.next()]);

    const run = jest.spyOn(matric.app.db, 'run');
    await pendingStudent(matric, { username: 'CPE520001' });
    await wanted.next();
    const lookedUp = run.mock.calls.flatMap(([, values]) => values.flat());
    expect(lookedUp).toContain('CPE520001');
    expect(lookedUp).not.toContain('CPE520002');
  });

  test('an edit that replaces its subscription leaves no listener or alarm behind', async () => {
    const { username } = await pendingStudent(matric);
    const state = () => [matric.app.events.listenerCount, matric.clock.alarms.size];
    const before = state();
    const feedback = matric
      .socket()
      .run(SignUpFeedbackDocument, { draft: { kind: 'STUDENT', username } });
    await feedback.next();
    expect(state()).toEqual(before.map((count) => count + 1));
    feedback.stop();
    await eventually(() => expect(state()).toEqual(before));
  });

  test('checks are rate-limited, by query and by subscription together', async () => {
    const strict = await matric.sibling({
      LIMIT_CHECKS_PER_ADDRESS: '1/1m',
      REDIS_PREFIX: `strict${Date.now()}`,
    });
    await strict.api.call(CheckUsernameDocument, { username: 'C' });
    const feedback = strict.socket().run(SignUpFeedbackDocument, { draft: { kind: 'STUDENT' } });
    expect((await feedback.failure()).extensions).toEqual({
      code: 'RATE_LIMITED',
      retryAfter: expect.any(Number),
    });
  });
});
