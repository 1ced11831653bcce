import { expect, test } from '@jest/globals';
import { migrations } from '../../migrations/index.js';
import { MeDocument } from '../generated/operations.js';
import { useMatric } from '../support/matric.js';
import { activeStudent, logIn } from '../support/people.js';

const matric = useMatric();

const drift = async () =>
  (await matric.app.db.source.driver.createSchemaBuilder().log()).upQueries.map((q) => q.query);

const emptyTheDatabase = () => matric.sql('DROP SCHEMA public CASCADE; CREATE SCHEMA public');

test('the migrations build exactly what the entities describe', async () => {
  expect(await drift()).toEqual([]);
});

test('a column that no entity describes counts as drift', async () => {
  await matric.sql('ALTER TABLE users ADD stray text');
  expect(await drift()).toEqual([expect.stringContaining('stray')]);
  await matric.sql('ALTER TABLE users DROP stray');
});

test('an instance does not start under another SECRET', async () => {
  await expect(matric.sibling({ SECRET: 'x'.repeat(32) })).rejects.toThrow('SECRET is not the one');
});

test('with MIGRATE_ON_START off, an unmigrated database is refused by name', async () => {
  await emptyTheDatabase();
  await expect(matric.sibling({ MIGRATE_ON_START: 'off' })).rejects.toThrow('matric migrate');
});

test('instances that start together migrate once and share one signing key', async () => {
  await emptyTheDatabase();
  const [first, second] = await Promise.all([matric.sibling(), matric.sibling(), matric.sibling()]);
  expect(await matric.sql('SELECT name FROM migrations')).toHaveLength(migrations.length);

  const { accessToken, user } = await logIn(first, await activeStudent(first));
  expect(await second.api.as(accessToken).call(MeDocument)).toEqual(user);
});
