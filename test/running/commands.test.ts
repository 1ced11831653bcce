import { expect, jest, test } from '@jest/globals';
import { eventually, Installation, PATIENCE, survivors } from './installation.js';

jest.setTimeout(PATIENCE);

const EMAIL = 'ada@futa.edu.ng';

test('a worker of its own sends the mail, and services last as long as their last user', async () => {
  const matric = await Installation.create({ MAIL_WORKER: 'off' });
  const firstWorker = await matric.matric(['worker']).says('worker is running');
  const services = matric.services();
  const server = await matric.start();
  expect(await firstWorker.ctrlC()).toBe(0);

  expect(await matric.signUp(EMAIL)).toEqual([]);
  expect(await matric.mailTo(EMAIL)).toBeUndefined();
  const secondWorker = matric.matric(['worker']);
  await eventually(() => matric.mailTo(EMAIL));

  await server.ctrlC();
  expect(survivors(services)).toHaveLength(2);
  await secondWorker.ctrlC();
  expect(survivors(services)).toEqual([]);
});

test('migrate starts and stops its own services, or uses those of a running server', async () => {
  const matric = await Installation.create({ MIGRATE_ON_START: 'off' });
  const alone = matric.matric(['migrate']);
  expect(await alone.status).toBe(0);
  expect(alone.output).toMatch(/^Applied /m);
  expect(matric.services()).toEqual([]);

  await matric.start();
  const beside = matric.matric(['migrate']);
  expect(await beside.status).toBe(0);
  expect(beside.output).toBe('The database is up to date.\n');
  expect(await matric.signUp(EMAIL)).toEqual([]);
});

test('commands that start together in an empty folder share one database', async () => {
  const matric = await Installation.create();
  const migrations = [matric.matric(['migrate']), matric.matric(['migrate'])];
  await matric.start();
  expect(await Promise.all(migrations.map(({ status }) => status))).toEqual([0, 0]);
  expect(await matric.signUp(EMAIL)).toEqual([]);
});

test('--help names the commands, --version the version, and a typo starts nothing', async () => {
  const matric = await Installation.create();
  const help = matric.matric(['--help']);
  const version = matric.matric(['--version']);
  const typo = matric.matric(['migrat']);
  expect(await Promise.all([help.status, version.status, typo.status])).toEqual([0, 0, 1]);
  expect(help.output).toMatch(/start.*worker.*migrate/s);
  expect(version.output).toMatch(/^\d+\.\d+\.\d+/);
  expect(typo.output).toContain('Did you mean migrate?');
});
