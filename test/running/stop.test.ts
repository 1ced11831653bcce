import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, jest, test } from '@jest/globals';
import {
  type Command,
  eventually,
  Installation,
  linkCommand,
  PATIENCE,
  survivors,
} from './installation.js';

jest.setTimeout(PATIENCE);

const ctrlC = (command: Command) => command.ctrlC();
const sigterm = (command: Command) => command.kill('SIGTERM');

test.each([
  ['Ctrl-C', ctrlC],
  ['SIGTERM', sigterm],
])('%s closes the app before its services, and leaves no process', async (_name, stop) => {
  const matric = await Installation.create();
  const server = await matric.start();
  const services = matric.services();
  expect(survivors(services)).toHaveLength(2);
  const before = server.output;

  expect(await stop(server)).toBe(0);
  expect(survivors(services)).toEqual([]);
  expect(server.output).toBe(before);
  expect(matric.read('postgresql.log')).toContain('database system is shut down');
  expect(matric.read('postgresql.log')).not.toContain('terminating connection');
});

test.each([
  ['Ctrl-C', 'start', ctrlC],
  ['SIGTERM', 'start', sigterm],
  ['SIGTERM', 'exec --offline matric', sigterm],
])('%s to `npm %s` leaves no process', async (_name, args, stop) => {
  const matric = await Installation.create();
  linkCommand(matric);
  const npm = matric.spawn('npm', args.split(' '), { npm_config_update_notifier: 'false' });
  await npm.says('Matric is running');
  const services = matric.services();

  await stop(npm);
  expect(survivors(services)).toEqual([]);
});

test('Ctrl-C while the database is being created leaves nothing running', async () => {
  const matric = await Installation.create();
  const server = matric.matric();
  await eventually(
    () =>
      existsSync(matric.data) &&
      readdirSync(matric.data).some((name) => name.startsWith('postgresql.new')),
  );

  await server.ctrlC();
  expect(matric.services()).toEqual([]);
  expect(existsSync(join(matric.data, 'postgresql', 'postmaster.pid'))).toBe(false);
  await matric.start();
});
