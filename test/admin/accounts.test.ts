import { beforeAll, describe, expect, jest, test } from '@jest/globals';
import * as ops from '../generated/operations.js';
import { problems } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { useMatric } from '../support/matric.js';
import {
  activeLecturer,
  activeStudent,
  lecturerEmail,
  logIn,
  PASSWORD,
  pendingStudent,
  resetMail,
  studentForm,
} from '../support/people.js';
import { superuser } from '../support/staff.js';

const matric = useMatric({ ARGON2_MEMORY: '1024', ACCESS_TOKEN_TTL: '30d', SESSION_TTL: '30d' });
let admin: Awaited<ReturnType<typeof superuser>>;
beforeAll(async () => void (admin = await superuser(matric)));

const find = async (filter: ops.UserFilter) =>
  (await admin.api.call(ops.UsersDocument, { filter })).nodes;
const idOf = async ({ email }: { email: string }) => (await find({ search: email }))[0]!.id;
const tryLogin = async (identifier: string) =>
  problems(await matric.api.call(ops.LoginDocument, { input: { identifier, password: PASSWORD } }));

describe('the list', () => {
  beforeAll(() =>
    matric.sql(`
      INSERT INTO users (id, kind, username, username_key, email, first_name, last_name, level, status, credentials_version, created_at)
      SELECT gen_random_uuid(), 'STUDENT', 'CPE90' || n, 'CPE90' || n, 'listed_' || n || '@futa.edu.ng',
             CASE n WHEN 1007 THEN 'Ọláolúwa' ELSE 'Musa' END, 'Listed',
             CASE WHEN n % 3 = 0 THEN '100L' ELSE '400L' END,
             CASE WHEN n % 40 = 0 THEN 'SUSPENDED' ELSE 'ACTIVE' END, 0, now()
      FROM generate_series(1000, 1119) n`),
  );

  test('pages through everyone once, with no query for each row', async () => {
    const statements = jest.spyOn(matric.app.db.source.logger, 'logQuery');
    const seen: string[] = [];
    let after: string | null | undefined;
    for (const more of [true, true, false]) {
      const page = await admin.api.call(ops.UsersDocument, { filter: { search: 'listed' }, after });
      expect([page.totalCount, page.pageInfo.hasNextPage]).toEqual([120, more]);
      seen.push(...page.nodes.map(({ username }) => username));
      after = page.pageInfo.endCursor;
    }
    expect(seen).toEqual(Array.from({ length: 120 }, (_, n) => `CPE90${1000 + n}`));
    expect(statements.mock.calls.filter(([sql]) => /users|roles/.test(sql))).toHaveLength(6);
    statements.mockRestore();
  });

  test.each<[ops.UserFilter, number]>([
    [{ search: 'OLAOLUWA listed' }, 1],
    [{ search: 'cpe/90/100' }, 10],
    [{ search: '1119' }, 1],
    [{ search: 'l%d' }, 0],
    [{ search: 'l_sted' }, 0],
    [{ search: 'listed', level: '100L' }, 40],
    [{ search: 'listed', status: 'SUSPENDED', level: '400L' }, 2],
    [{ search: 'listed', kind: 'LECTURER' }, 0],
    [{ superuser: true }, 1],
    [{ roleId: 'not a uuid' }, 0],
  ])('filtered by %j has %i', async (filter, count) => {
    expect(await find(filter)).toHaveLength(count);
  });

  test('refuses a page that is too large', async () => {
    expect((await admin.api.send(ops.UsersDocument, { first: 201 })).code).toBe('BAD_REQUEST');
  });
});

describe('an account that staff create', () => {
  const create = (input: ops.CreateUserInput) => admin.api.call(ops.CreateUserDocument, { input });

  test('holds its names for good, and its owner chooses a password by invitation', async () => {
    const { username, email } = studentForm();
    const { user } = await create({ kind: 'STUDENT', username, email, level: '100l' });
    expect(user).toMatchObject({ status: 'PENDING', level: '100L', profileComplete: false });
    const { token } = await matric.inbox.next(email, /waiting/);

    matric.clock.advance({ days: 6 });
    const stranger = await matric.api.call(ops.SignUpStudentDocument, {
      input: studentForm({ username }),
    });
    expect(problems(stranger)).toEqual(['username:TAKEN']);
    await matric.api.call(ops.ActivateAccountDocument, { input: { token, password: PASSWORD } });
    expect(await tryLogin(username)).toEqual([]);
    const again = await admin.api.call(ops.SendInvitationDocument, { id: user!.id });
    expect(problems(again)).toEqual(['id:NOT_AN_OPTION']);
  });

  test('keeps the rules', async () => {
    const { username, email } = await activeStudent(matric);
    expect(problems(await create({ kind: 'STUDENT', username, email }))).toEqual([
      'username:TAKEN',
      'email:TAKEN',
    ]);
    expect(problems(await create({ kind: 'STUDENT', email: 'a@b.example' })).sort()).toEqual([
      'email:WRONG_DOMAIN',
      'username:REQUIRED',
    ]);
    const lecturer = { kind: 'LECTURER' as const, email: lecturerEmail() };
    expect(problems(await create({ ...lecturer, username: 'CPE111111' }))).toEqual([
      'username:INVALID_FORMAT',
    ]);
    expect((await create(lecturer)).user?.username).toMatch(/^lecturer\d+\.\d+$/);
  });
});

describe('an edit', () => {
  const update = (input: ops.UpdateUserInput) => admin.api.call(ops.UpdateUserDocument, { input });

  test('moves the username and address, kills open links and tells the old address', async () => {
    const student = await activeStudent(matric);
    const { token } = await resetMail(matric, student.email);
    const { username, email } = studentForm();
    const { user } = await update({ id: student.id, username, email, level: '400L' });
    expect(user).toMatchObject({ email, level: '400L', username: username.replaceAll('/', '') });
    expect([await tryLogin(username), await tryLogin(student.email)]).toEqual([
      [],
      ['INVALID_CREDENTIALS'],
    ]);
    expect((await matric.inbox.next(student.email)).text).toContain(email);
    const input = { token, password: 'copper finch 23' };
    expect(problems(await matric.api.call(ops.ResetPasswordDocument, { input }))).toEqual([
      'token:TOKEN_INVALID',
    ]);
  });

  test("that meets another's address changes nothing", async () => {
    const [{ id }, other] = [await activeStudent(matric), await activeStudent(matric)];
    expect(problems(await update({ id, firstName: 'Ngozi', email: other.email }))).toEqual([
      'email:TAKEN',
    ]);
    expect((await admin.api.call(ops.UserByIdDocument, { id }))?.firstName).toBe('Chiamaka');
  });
});

describe('standing', () => {
  test('many accounts are activated at once, or none when one is unknown', async () => {
    const people = [
      await pendingStudent(matric),
      await pendingStudent(matric),
      await activeStudent(matric),
    ];
    const ids = await Promise.all(people.map(idOf));
    const refused = await admin.api.call(ops.ActivateUsersDocument, { ids: [...ids, 'zzz'] });
    expect([problems(refused), await tryLogin(people[0]!.email)]).toEqual([
      ['ids:NOT_FOUND'],
      ['NOT_ACTIVATED'],
    ]);
    expect((await admin.api.call(ops.ActivateUsersDocument, { ids })).users).toHaveLength(2);
    for (const { email } of people) expect(await tryLogin(email)).toEqual([]);
  });

  test.each([
    ['a suspension', ops.SuspendUserDocument, ['SUSPENDED']],
    ['a deletion', ops.DeleteUserDocument, ['INVALID_CREDENTIALS']],
    ['an ending of sessions', ops.EndUserSessionsDocument, []],
  ])('%s ends sessions and sockets at once', async (_name, document, atLogin) => {
    const student = await activeStudent(matric);
    const { api, accessToken, refreshToken } = await logIn(matric, student);
    const socket = matric.socket(accessToken);
    await socket.run(ops.MeDocument).next();
    await admin.api.call(document, { id: student.id });

    expect((await socket.closed).code).toBe(4410);
    expect((await api.send(ops.MeDocument)).code).toBe('UNAUTHENTICATED');
    const refreshed = await matric.api.call(ops.RefreshSessionDocument, {
      input: { refreshToken },
    });
    expect(problems(refreshed)).toEqual(['refreshToken:TOKEN_INVALID']);
    expect(await tryLogin(student.email)).toEqual(atLogin);
  });

  test('restoring gives back the status from before, and no session', async () => {
    const [active, pending] = [await activeStudent(matric), await pendingStudent(matric)];
    const { api } = await logIn(matric, active);
    const statuses = [];
    for (const id of [active.id, await idOf(pending)]) {
      await admin.api.call(ops.SuspendUserDocument, { id });
      statuses.push((await admin.api.call(ops.RestoreUserDocument, { id })).user?.status);
    }
    expect(statuses).toEqual(['ACTIVE', 'PENDING']);
    expect((await api.send(ops.MeDocument)).code).toBe('UNAUTHENTICATED');
  });
});

describe('a sign-up policy', () => {
  test('of approval keeps a confirmed lecturer out, even through a reset, until staff agree', async () => {
    const strict = await matric.sibling({ LECTURER_SIGN_UP: 'approval' });
    const { id, email } = await activeLecturer(strict);
    const input = { token: (await resetMail(strict, email)).token, password: PASSWORD };
    await strict.api.call(ops.ResetPasswordDocument, { input });
    expect(await tryLogin(email)).toEqual(['NOT_APPROVED']);
    expect(await find({ awaitingApproval: true })).toMatchObject([{ id }]);
    await logIn(strict, await activeStudent(strict));

    await admin.api.call(ops.ApproveUsersDocument, { ids: [id] });
    await matric.inbox.next(email, /approved/);
    expect(await tryLogin(email)).toEqual([]);
    await strict.stop();
  });

  test('of invitation refuses the form, and the live check agrees', async () => {
    const closed = await matric.sibling({ STUDENT_SIGN_UP: 'invitation', MAIL_WORKER: 'off' });
    const input = studentForm();
    expect(problems(await closed.api.call(ops.SignUpStudentDocument, { input }))).toEqual([
      'SIGN_UP_CLOSED',
    ]);
    const draft = { kind: 'STUDENT' as const, ...input };
    expect((await closed.api.call(ops.CheckSignUpDocument, { draft })).valid).toBe(false);
  });
});

test('staff see mail that failed, and send it again', async () => {
  const people = [await activeStudent(matric), await activeStudent(matric)];
  await matric.mailSettled();
  matric.inbox.refusal = { code: 550, message: 'Mailbox full' };
  for (const { id } of people) await admin.api.call(ops.SendPasswordResetDocument, { id });
  await matric.mailSettled();
  matric.inbox.refusal = undefined;

  const first = await admin.api.call(ops.FailedMailDocument, { first: 1 });
  const second = await admin.api.call(ops.FailedMailDocument, { after: first.pageInfo.endCursor });
  const failed = [...second.nodes, ...first.nodes];
  expect(failed).toMatchObject(
    people.map(({ email }) => ({
      recipient: email,
      lastError: expect.stringContaining('full'),
      nextAttemptAt: null,
    })),
  );
  await admin.api.call(ops.RetryMailDocument, { ids: failed.map(({ id }) => id) });
  for (const { email } of people) await matric.inbox.next(email, /reset/i);
  await eventually(async () =>
    expect((await admin.api.call(ops.FailedMailDocument)).nodes).toEqual([]),
  );
});

test("the overview counts accounts, and today's sign-ups and logins", async () => {
  matric.clock.advance({ days: 4 });
  const before = await admin.api.call(ops.OverviewDocument);
  await logIn(matric, await activeStudent(matric));
  await pendingStudent(matric);
  const { students, pending, days } = await admin.api.call(ops.OverviewDocument);
  expect([students, pending]).toEqual([before.students + 2, before.pending + 1]);
  const total = (key: 'signUps' | 'logins') => days.reduce((sum, day) => sum + day[key], 0);
  expect([days.length, total('signUps'), total('logins')]).toEqual([3, 2, 1]);
});

test('a large body is read only as a file, from someone who is logged in', async () => {
  const text = 'A'.repeat(100_000);
  const upload =
    'mutation ($image: String!) { setAvatar(input: { image: $image }) { errors { code } } }';
  expect((await admin.api.send(upload, { image: text })).errors).toBeUndefined();
  expect((await matric.api.send(upload, { image: text })).code).toBe('LIMIT_EXCEEDED');
  expect((await matric.api.as('stale').send(upload, { image: text })).code).toBe('UNAUTHENTICATED');
  expect((await admin.api.send(ops.CheckPasswordDocument, { password: text })).code).toBe(
    'LIMIT_EXCEEDED',
  );
  const chunked = await fetch(matric.api.url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: new Blob([JSON.stringify({ query: '{ me { id } }', variables: { text } })]).stream(),
    duplex: 'half',
  });
  expect(chunked.status).toBe(413);
});
