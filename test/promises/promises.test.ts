import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import {
  buildClientSchema,
  buildSchema,
  findBreakingChanges,
  findDangerousChanges,
  getIntrospectionQuery,
  type IntrospectionQuery,
} from 'graphql';
import { readBackup } from '../../src/operations/backup-file.js';
import { restore } from '../../src/operations/restore.js';
import * as ops from '../generated/operations.js';
import { stepsOf } from '../provider/journey.js';
import { problems } from '../support/client.js';
import { totpCode } from '../support/factors.js';
import { Matric, useMatric } from '../support/matric.js';
import { logIn } from '../support/people.js';
import { profileOf, TestProvider } from '../support/provider.js';
import { passkeyAt } from './passkey.js';
import type { People } from './populate.js';
import { emptyTablesIn, recorded, released, SETTINGS, tablesIn, versions } from './stored.js';
import { currentSurface, lostFrom, type Surface } from './surface.js';

describe('a program written for a release', () => {
  const matric = useMatric({ MAIL_WORKER: 'off' });
  const schema = readFileSync(released('schema.graphql'), 'utf8');

  async function breaksOf(promised: string) {
    const { data } = await matric.api.send<IntrospectionQuery, never>(getIntrospectionQuery());
    const pair = [buildSchema(promised), buildClientSchema(data!)] as const;
    const defaults = findDangerousChanges(...pair).filter(
      (it) => it.type === 'ARG_DEFAULT_VALUE_CHANGE',
    );
    return [...findBreakingChanges(...pair), ...defaults].map(({ description }) => description);
  }

  test('meets no breaking change in the schema', async () => {
    expect(await breaksOf(schema)).toEqual([]);
  });

  test('is guarded by a check that notices a lost field and a newly required input', async () => {
    const other = schema.replace('identifier: String!', 'identifier: String');
    expect(await breaksOf(`${other} extend type Query { gone: Int }`)).toEqual([
      expect.stringContaining('identifier changed type'),
      'Query.gone was removed.',
    ]);
  });

  test('finds its settings, commands, flags, routes and exports, and unedited migrations', async () => {
    const current = await currentSurface();
    for (const version of versions()) {
      const promised = recorded<Surface>(version, 'surface.json');
      expect(lostFrom(promised, current)).toEqual([]);
      const fewer = Object.entries(promised).map(([kind, items]) => [kind, items.slice(1)]);
      expect(lostFrom(promised, Object.fromEntries(fewer))).toHaveLength(5);
    }
  });
});

describe.each(versions())('the database of %s', (version) => {
  const file = released(version, 'database.gz');
  const people = recorded<People>(version, 'people.json');
  const [first, provider] = [new Matric(), new TestProvider()];
  const found = new Map<string, string[]>();
  let matric: Matric;

  beforeAll(async () => {
    const { header, entries } = await readBackup(file);
    await entries.return(undefined);
    first.clock.advance({ seconds: (Date.parse(header.createdAt) - Date.now()) / 1000 + 60 });
    await first.start({ ...SETTINGS, MAIL_WORKER: 'off' });
    await first.app.chores.stop();
    await restore(first.app.db, first.app.settings, file);
    await first.app.db.transaction(async ({ manager }) => {
      await manager.query(`SET LOCAL TimeZone = 'UTC'`);
      for (const { table, columns } of await tablesIn(file)) {
        const values = columns.map((name) => `"${name}"::text`).join();
        const rows: { row: unknown }[] = await manager.query(
          `SELECT ARRAY[${values}] AS row FROM ${table}`,
        );
        found.set(table, rows.map(({ row }) => JSON.stringify(row)).sort());
      }
    });

    // The provider and the application of the recording had ports that are now anyone's.
    const sso = await provider.start(`${SETTINGS.PUBLIC_URL}/sso`);
    await first.sql('UPDATE identities SET issuer = $1', [provider.issuer]);
    await first.sql(`DELETE FROM outbox WHERE channel = 'webhook'`);
    matric = await first.sibling({ ...sso, MAIL_WORKER: 'on' });
  });
  afterAll(async () => {
    provider.close();
    await first.stop();
  });

  test('has a row in each of its tables, and every row is intact', async () => {
    expect(await emptyTablesIn(file)).toEqual([]);
    for (const { table, rows } of await tablesIn(file))
      expect(found.get(table)).toEqual(rows.map((row) => JSON.stringify(row)).sort());
    expect(found.get('outbox')!.join()).toContain('"webhook"');
    expect(found.get('users')!.join()).toContain('pbkdf2_sha256$');
  });

  test('lets its people log in with their passwords and rights, but not the suspended', async () => {
    const { student, lecturer, superuser, fromDjango, suspended } = people;
    expect((await logIn(matric, student)).user.id).toBe(student.id);
    await logIn(matric, fromDjango);
    const rights = async (person: typeof superuser) =>
      (await logIn(matric, person)).api.call(ops.MyRightsDocument);
    expect(await rights(lecturer)).toMatchObject({ permissions: ['posts.pin'] });
    const { api } = await logIn(matric, superuser);
    expect(JSON.stringify(await api.call(ops.FailedMailDocument))).toContain(people.failedMailTo);
    const input = { identifier: suspended.email, password: suspended.password };
    expect(problems(await matric.api.call(ops.LoginDocument, { input }))).toEqual(['SUSPENDED']);
  });

  test("keeps a session, a retired key's token and an avatar", async () => {
    const { id, accessToken, refreshToken, avatar } = people.student;
    expect((await matric.api.as(accessToken).call(ops.MeDocument))?.id).toBe(id);
    const refreshed = await matric.api.call(ops.RefreshSessionDocument, {
      input: { refreshToken },
    });
    expect(refreshed.errors).toEqual([]);
    expect((await fetch(matric.url + avatar)).headers.get('content-type')).toBe('image/webp');
  });

  test('honours a link that was sent, and sends the mail that was owed', async () => {
    const owed = await matric.inbox.next(people.owedMailTo);
    for (const token of [people.activationToken, owed.token]) {
      const { user } = await matric.api.call(ops.ActivateAccountDocument, { input: { token } });
      expect(user?.status).toBe('ACTIVE');
    }
  });

  test('takes an authenticator code, a recovery code, a passkey and the provider', async () => {
    const { id, email, password, secret, recoveryCode, userHandle } = people.guarded;
    for (const code of [totpCode(secret, matric.clock.now()), recoveryCode]) {
      const { challenge } = await matric.api.call(ops.FirstStepDocument, {
        input: { identifier: email, password },
      });
      const input = { challenge: challenge!.token, code };
      expect((await matric.api.call(ops.CompleteLoginDocument, { input })).user?.id).toBe(id);
    }
    const { options } = await matric.api.call(ops.StartPasskeyLoginDocument);
    const passkey = passkeyAt(SETTINGS.PUBLIC_URL).get(options!, userHandle);
    expect((await matric.api.call(ops.LoginWithPasskeyDocument, { passkey })).user?.id).toBe(id);

    // Under another address, only the stored identity can lead to the account.
    const visitor = profileOf('renamed@futa.edu.ng', { sub: people.lecturer.subject });
    expect((await stepsOf(matric, provider).arrive(visitor)).user?.id).toBe(people.lecturer.id);
  });
});
