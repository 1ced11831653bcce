import { beforeAll, describe, expect, test } from '@jest/globals';
import jwt from 'jsonwebtoken';
import * as ops from '../generated/operations.js';
import { Installation } from '../running/installation.js';
import { type Client, problems } from '../support/client.js';
import { useMatric } from '../support/matric.js';
import {
  activeLecturer,
  activeStudent,
  lecturerEmail,
  logIn,
  PASSWORD,
  pendingStudent,
} from '../support/people.js';
import { staff, superuser } from '../support/staff.js';

const CHEAP = { ARGON2_MEMORY: '1024' };

describe('with a superuser in office', () => {
  const matric = useMatric(CHEAP);
  let admin: Awaited<ReturnType<typeof superuser>>;
  beforeAll(async () => void (admin = await superuser(matric)));

  const role = async (name: string, ...permissions: string[]) =>
    (await admin.api.call(ops.CreateRoleDocument, { name, permissions })).role!.id;
  const give = (input: ops.SetUserRightsInput) =>
    admin.api.call(ops.SetUserRightsDocument, { input });

  test('roles and direct permissions show on `me` and in the token', async () => {
    const student = await activeStudent(matric);
    const editors = await role('Editors', 'posts.edit_any', 'users.read');
    await give({ id: student.id, roleIds: [editors], permissions: ['posts.pin', 'users.read'] });
    const { api, accessToken } = await logIn(matric, student);
    const permissions = ['posts.edit_any', 'posts.pin', 'users.read'];
    expect(await api.call(ops.MyRightsDocument)).toEqual({
      superuser: false,
      permissions,
      roles: [{ name: 'Editors' }],
    });
    expect(jwt.decode(accessToken)).toMatchObject({
      permissions,
      roles: ['Editors'],
      superuser: false,
    });
    const holders = await api.call(ops.UsersDocument, { filter: { roleId: editors } });
    expect(holders.nodes).toMatchObject([{ id: student.id }]);
  });

  test.each<[string, (id: string, roleId: string) => Promise<unknown>]>([
    [
      'emptied',
      (_id, id) => admin.api.call(ops.UpdateRoleDocument, { input: { id, permissions: [] } }),
    ],
    ['deleted', (_id, id) => admin.api.call(ops.DeleteRoleDocument, { id })],
    ['taken away', (id) => give({ id, roleIds: [] })],
  ])('a role counts at once when it is given, and when it is %s', async (name, withdraw) => {
    const lecturer = await activeLecturer(matric);
    const { api, accessToken } = await logIn(matric, lecturer);
    const readers = await role(`Readers, ${name}`, 'users.read');
    await give({ id: lecturer.id, roleIds: [readers] });
    const socket = matric.socket(accessToken);
    await socket.run(ops.UsersDocument).next();

    await withdraw(lecturer.id, readers);
    expect((await api.send(ops.UsersDocument)).code).toBe('FORBIDDEN');
    expect(await socket.closed).toEqual({ code: 4403, reason: 'Rights changed' });
  });

  test('a role needs a name of its own, and well-formed permissions', async () => {
    await role('Advisers');
    const create = async (name: string, ...permissions: string[]) =>
      problems(await admin.api.call(ops.CreateRoleDocument, { name, permissions }));
    expect(await create(' advisers ')).toEqual(['name:TAKEN']);
    expect(await create('', 'Edit Posts')).toEqual(['name:REQUIRED', 'permissions:INVALID_FORMAT']);
  });

  test('staff grant what they hold, and can reach no further by any path', async () => {
    const clerk = await staff(
      matric,
      'roles.manage',
      'users.edit',
      'users.suspend',
      'users.delete',
    );
    const auditor = await staff(matric, 'audit.read');
    const { id } = await activeStudent(matric);
    const [own, other, auditors] = [
      await role('Own'),
      await role('Other'),
      await role('Auditors', 'audit.read'),
    ];
    await give({ id: clerk.id, roleIds: [own] });
    const rights = (input: ops.SetUserRightsInput) =>
      clerk.api.send(ops.SetUserRightsDocument, { input });
    const edit = (input: ops.UpdateUserInput) => clerk.api.send(ops.UpdateUserDocument, { input });
    const editRole = (input: ops.UpdateRoleInput) =>
      clerk.api.send(ops.UpdateRoleDocument, { input });

    const attempts = {
      'a permission not held': await rights({ id, permissions: ['audit.read'] }),
      'a role not held': await rights({ id, roleIds: [auditors] }),
      superuser: await rights({ id, superuser: true }),
      'own rights': await rights({ id: clerk.id, roleIds: [] }),
      'a new role': await clerk.api.send(ops.CreateRoleDocument, {
        name: 'Mine',
        permissions: ['posts.pin'],
      }),
      'a wider role': await editRole({ id: other, permissions: ['audit.read'] }),
      'own role': await editRole({ id: own, permissions: ['users.edit'] }),
      'a username': await edit({ id, username: 'CPE999999' }),
      'own address': await edit({ id: clerk.id, email: lecturerEmail() }),
      "a stronger account's address": await edit({ id: auditor.id, email: lecturerEmail() }),
      "a superuser's name": await edit({ id: admin.id, firstName: 'Nobody' }),
      "a superuser's rights": await rights({ id: admin.id, superuser: false }),
      "a superuser's status": await clerk.api.send(ops.SuspendUserDocument, { id: admin.id }),
      "a superuser's account": await clerk.api.send(ops.DeleteUserDocument, { id: admin.id }),
    };
    for (const [name, { code }] of Object.entries(attempts))
      expect([name, code]).toEqual([name, 'FORBIDDEN']);

    const granted = await rights({ id, permissions: ['users.edit'] });
    expect(granted.data?.setUserRights.user?.permissions).toEqual(['users.edit']);
  });

  test('the audit log tells staff who did what, and people what happened to them', async () => {
    const student = await activeStudent(matric);
    await matric.api.call(ops.LoginDocument, {
      input: { identifier: student.email, password: 'wrong guess' },
    });
    const { api } = await logIn(matric, student);
    await admin.api.call(ops.UpdateUserDocument, {
      input: { id: student.id, level: '300L', lastName: 'Okafor' },
    });
    await admin.api.call(ops.UpdateUserDocument, { input: { id: student.id, level: 'refused' } });

    const own = (await api.call(ops.MyActivityDocument)).nodes;
    const actions = [
      'account.edited',
      'login.succeeded',
      'login.failed',
      'account.confirmed',
      'account.signed_up',
    ];
    expect(own.map(({ action }) => action)).toEqual(actions);
    expect(own.slice(0, 2)).toMatchObject([
      { actor: admin.username, ipAddress: null, details: '{"fields": ["level"]}' },
      { ipAddress: '127.0.0.1' },
    ]);

    const search = (filter: ops.AuditFilter, after?: string | null) =>
      admin.api.call(ops.AuditEventsDocument, { filter, first: 1, after });
    const logins = { person: student.username, action: 'login.' };
    const newest = await search(logins);
    expect([newest, await search(logins, newest.pageInfo.endCursor)]).toMatchObject([
      { nodes: [{ action: 'login.succeeded' }], pageInfo: { hasNextPage: true } },
      { nodes: [{ action: 'login.failed', actor: null }], pageInfo: { hasNextPage: false } },
    ]);
    expect((await search({ ...logins, to: '2001-01-01T00:00:00Z' })).nodes).toEqual([]);

    await admin.api.call(ops.DeleteUserDocument, { id: student.id });
    expect((await search({ person: student.id })).nodes).toMatchObject([
      { action: 'account.deleted', actorId: admin.id, subject: null, ipAddress: '127.0.0.1' },
    ]);
  });

  test('a change is not made when its audit event cannot be written', async () => {
    const student = await activeStudent(matric);
    await matric.sql(
      `ALTER TABLE audit_events ADD CONSTRAINT broken CHECK (action <> 'account.suspended') NOT VALID`,
    );
    expect((await admin.api.send(ops.SuspendUserDocument, { id: student.id })).errors).toHaveLength(
      1,
    );
    await matric.sql('ALTER TABLE audit_events DROP CONSTRAINT broken');
    expect((await logIn(matric, student)).user.status).toBe('ACTIVE');
  });
});

describe('from an empty database', () => {
  const matric = useMatric(CHEAP);
  const demote = (api: Client, id: string) =>
    api.send(ops.SetUserRightsDocument, { input: { id, superuser: false } });

  test('the last superuser cannot be removed, not even by two at once', async () => {
    const [first, second] = [await superuser(matric), await superuser(matric)];
    await Promise.all([demote(first.api, first.id), demote(second.api, second.id)]);
    const left = await matric.sql<{ id: string }>('SELECT id FROM users WHERE superuser');
    expect(left).toHaveLength(1);

    const { api, id } = left[0]!.id === first.id ? first : second;
    expect([
      problems((await demote(api, id)).data!.setUserRights),
      problems(await api.call(ops.SuspendUserDocument, { id })),
      problems(await api.call(ops.DeleteUserDocument, { id })),
    ]).toEqual(Array(3).fill(['LAST_SUPERUSER']));
  });

  async function createAdmin(email: string) {
    const installation = await Installation.create({ ...matric.environment });
    const command = await installation.matric(['create-admin', '--email', email]).says('token=');
    return /token=([\w-]+)/.exec(command.output)![1]!;
  }

  test('`matric create-admin` prints a link that works once', async () => {
    const input = { token: await createAdmin('Root@IT.example'), password: PASSWORD };
    expect((await matric.api.call(ops.ResetPasswordDocument, { input })).ok).toBe(true);
    expect((await matric.api.call(ops.ResetPasswordDocument, { input })).ok).toBe(false);
    const { api } = await logIn(matric, { email: 'root@it.example', password: PASSWORD });
    expect(await api.call(ops.MyRightsDocument)).toMatchObject({ superuser: true });
  });

  test("promoting an unconfirmed address discards a stranger's password", async () => {
    const { email, token } = await pendingStudent(matric);
    await createAdmin(email);
    const activated = await matric.api.call(ops.ActivateAccountDocument, { input: { token } });
    expect(problems(activated)).toEqual(['token:TOKEN_INVALID']);
    const input = { identifier: email, password: PASSWORD };
    expect(problems(await matric.api.call(ops.LoginDocument, { input }))).toEqual([
      'INVALID_CREDENTIALS',
    ]);
  });

  test.each([
    ['open', true],
    ['approval', false],
  ])('a production start with lecturer sign-up %s warns: %s', async (LECTURER_SIGN_UP, warns) => {
    const variables = {
      ...matric.environment,
      NODE_ENV: 'production',
      PUBLIC_URL: 'https://id.example.edu',
      LECTURER_SIGN_UP,
    };
    delete variables.PORT;
    const server = await (await Installation.create(variables)).start();
    await server.ctrlC();
    expect(server.output.includes('Any student can sign up as a lecturer')).toBe(warns);
  });
});
