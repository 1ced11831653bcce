import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterEach, beforeAll, expect, test } from '@jest/globals';
import { migrations } from '../../migrations/index.js';
import { Backup } from '../../src/operations/backup.js';
import { restore } from '../../src/operations/restore.js';
import { Database } from '../../src/platform/database/database.js';
import * as ops from '../generated/operations.js';
import { tablesIn } from '../promises/stored.js';
import { Installation, PATIENCE } from '../running/installation.js';
import { Client } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { useMatric } from '../support/matric.js';
import { activeStudent, logIn, PASSWORD } from '../support/people.js';

const matric = useMatric({ ARGON2_MEMORY: '1024' });
const path = (name: string) => join(matric.app.settings.DATA_DIR, name);
const backUp = (name: string, db = matric.app.db) => new Backup(db, path(name)).write(new Date());
const TABLES = `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`;

let student: Awaited<ReturnType<typeof activeStudent>>;
beforeAll(async () => {
  student = await activeStudent(matric);
  await matric.sql(
    `INSERT INTO audit_events (action, details, created_at)
     SELECT 'filler', jsonb_build_object('text', $1::text || n), clock_timestamp() FROM generate_series(1, 1200) n`,
    ['\u2028\n"\\ é '],
  );
  await matric.mailSettled();
  await backUp('whole');
});

const cleanUps: (() => Promise<unknown>)[] = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

/** An empty database, whose owner is no superuser. */
async function emptyDatabase() {
  const name = `${matric.app.settings.REDIS_PREFIX}_${cleanUps.length}`;
  await matric.sql(`CREATE ROLE ${name} LOGIN PASSWORD '${name}'`);
  await matric.sql(`CREATE DATABASE ${name} OWNER ${name}`);
  const url = new URL(`/${name}`, process.env.TEST_DATABASE_URL);
  url.username = url.password = name;
  const settings = { ...matric.app.settings, DATABASE_URL: url.href };
  const db = await Database.connect(settings, matric.app.log);
  cleanUps.push(async () => {
    await db.close();
    await matric.sql(`DROP DATABASE ${name} WITH (FORCE)`);
    await matric.sql(`DROP ROLE ${name}`);
  });
  const load = (file: string, changes = {}) => restore(db, { ...settings, ...changes }, path(file));
  return { db, load, DATABASE_URL: url.href };
}

test('a backup is private, holds no SECRET, and restores to the same rows and people', async () => {
  expect(statSync(path('whole')).mode & 0o777).toBe(0o600);
  expect(String(gunzipSync(readFileSync(path('whole'))))).not.toContain(matric.app.settings.SECRET);
  const { db, load, DATABASE_URL } = await emptyDatabase();
  await load('whole');
  await backUp('again', db);
  expect(await tablesIn(path('again'))).toEqual(await tablesIn(path('whole')));

  const restored = await matric.sibling({ DATABASE_URL, REDIS_URL: '', MAIL_WORKER: 'off' });
  expect((await logIn(restored, student)).user.id).toBe(student.id);
  await restored.stop();
  await expect(load('whole')).rejects.toThrow('The database is not empty');
});

test('a backup is one snapshot, whatever is committed while it is written', async () => {
  const { db, load } = await emptyDatabase();
  await load('whole');
  let writing = true;
  const writer = (async () => {
    while (writing)
      await db.manager.query(`
        WITH event AS (INSERT INTO audit_events (action, details, created_at) VALUES ('paired', '{}', now()))
        INSERT INTO roles VALUES (gen_random_uuid(), 'paired', gen_random_uuid(), '{}')`);
  })();
  await eventually(async () => expect(await db.manager.query('SELECT FROM roles')).not.toEqual([]));
  await backUp('busy', db).finally(() => (writing = false));
  await writer;
  const counts = (await tablesIn(path('busy')))
    .map(({ rows }) => rows.filter((row) => row.includes('paired')).length)
    .filter(Boolean);
  expect(counts).toEqual([counts[0], counts[0]]);
});

test('an older backup goes into a database that was only started, and is migrated', async () => {
  const [old, unused] = [await emptyDatabase(), await emptyDatabase()];
  await old.load('whole');
  for (let left = migrations.length; left > 1; left--) await old.db.source.undoLastMigration();
  await backUp('old', old.db);
  const settings = { DATABASE_URL: unused.DATABASE_URL, REDIS_URL: '', MAIL_WORKER: 'off' };
  await (await matric.sibling(settings)).stop();

  expect((await unused.load('old')).applied).toEqual(migrations.slice(1).map(({ name }) => name));
  const restored = await matric.sibling(settings);
  expect((await logIn(restored, student)).user.id).toBe(student.id);
  await restored.stop();
});

test('a bad file, a wrong SECRET and a foreign database are refused, and nothing is left', async () => {
  const { db, load } = await emptyDatabase();
  const whole = readFileSync(path('whole'));
  const text = String(gunzipSync(whole));
  const files: [Buffer | string, string][] = [
    [whole.subarray(0, whole.length / 2), 'cut short'],
    [whole.subarray(0, -4), 'cut short'],
    [gzipSync(text.replace(/.*\n$/, '')), 'cut short'],
    [gzipSync(text.replace(/[^\n]*filler[^\n]*\n/, '')), 'cut short'],
    [gzipSync(text.replace(student.id, 'no ID')), 'damaged'],
    ['username,email\n', 'not a backup'],
    ['', 'cut short'],
    [gzipSync('-- PostgreSQL database dump\n'), 'not a backup'],
    [gzipSync(text.replace('"version":1', '"version":2')), 'newer release'],
    [gzipSync(text.replace('"migrations":[', '"migrations":["Later1",')), 'newer release'],
    [gzipSync(text.replace('"table":"roles"', '"table":"other"')), 'did not make'],
  ];
  for (const [content, refusal] of files) {
    writeFileSync(path('bad'), content);
    await expect(load('bad')).rejects.toThrow(refusal);
  }
  await expect(load('missing')).rejects.toThrow('no such file');
  await expect(load('whole', { SECRET: 'x'.repeat(32) })).rejects.toThrow('SECRET is not the one');
  expect(await db.manager.query(TABLES)).toEqual([]);

  await db.manager.query('CREATE TABLE grades (mark int)');
  await expect(load('whole')).rejects.toThrow('not empty');
  await expect(backUp('none', db)).rejects.toThrow('nothing to back up');
});

test('a backup that fails leaves the earlier file, and no other', async () => {
  const { db, load } = await emptyDatabase();
  await load('whole');
  writeFileSync(path('kept'), 'earlier');
  const before = readdirSync(path('.'));
  // The snapshot fails after its first line, at a table that can't be written as rows.
  await db.manager.query('CREATE TABLE without_columns ()');
  await expect(backUp('kept', db)).rejects.toThrow('empty array');
  await expect(backUp('nowhere/file')).rejects.toThrow('no such file or folder');
  await expect(backUp('.')).rejects.toThrow('not an ordinary file');
  expect([readdirSync(path('.')), readFileSync(path('kept'), 'utf8')]).toEqual([before, 'earlier']);
});

test(
  'an embedded installation moves to an external database, and nobody is logged out',
  async () => {
    const installation = await Installation.create({ ARGON2_MEMORY: '1024' });
    const api = new Client(`${installation.url}/graphql`);
    const embedded = await installation.start();
    const email = 'mover@futa.edu.ng';
    await installation.signUp(email);
    const { link } = await eventually(async () => {
      const mail = await installation.mailTo(email);
      expect(mail).toBeDefined();
      return mail!;
    });
    const token = new URL(link!).searchParams.get('token')!;
    await api.call(ops.ActivateAccountDocument, { input: { token, password: PASSWORD } });
    const input = { identifier: email, password: PASSWORD };
    const { tokens, user } = await api.call(ops.LoginDocument, { input });

    const backup = installation.matric(['backup', 'matric.backup']);
    expect([await backup.status, backup.output]).toEqual([
      0,
      expect.stringContaining(join('.data', 'secret')),
    ]);
    await embedded.ctrlC();
    const external = {
      DATABASE_URL: (await emptyDatabase()).DATABASE_URL,
      SECRET_FILE: '.data/secret',
    };
    expect(await installation.matric(['restore', 'matric.backup'], external).status).toBe(0);

    const moved = await installation.start(external);
    expect((await api.as(tokens!.accessToken).call(ops.MeDocument))?.id).toBe(user!.id);
    expect((await api.call(ops.LoginDocument, { input })).user?.id).toBe(user!.id);
    await moved.ctrlC();
  },
  PATIENCE,
);
