import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, jest, test } from '@jest/globals';
import { Redis } from 'ioredis';
import pg from 'pg';
import { Daemon } from '../../src/platform/embedded/daemon.js';
import { describeProcess, signal } from '../../src/platform/embedded/processes.js';
import { eventually, Installation, PATIENCE, survivors } from './installation.js';

jest.setTimeout(PATIENCE);

const EMAIL = 'ada@futa.edu.ng';
const TAKEN = [{ code: 'TAKEN' }];

test('a first start needs no settings, and a restart keeps the accounts and the secret', async () => {
  const matric = await Installation.create({ LC_ALL: 'xx_XX.ISO-8859-1', PGPORT: '1' });
  const first = await matric.start();
  expect(first.output).toContain(`API      ${matric.url}/graphql`);
  expect(first.output).toContain(`Pages    ${matric.url}/`);
  expect(first.output).toContain(`Sandbox  ${matric.url}/graphql`);
  expect(first.output).toContain(`Mailbox  ${matric.url}/dev/mail`);
  expect(await matric.signUp(EMAIL)).toEqual([]);
  const mail = await eventually(() => matric.mailTo(EMAIL));
  expect(mail.link).toContain(`${matric.url}/activate?token=`);
  const secret = matric.read('secret');
  expect(await first.ctrlC()).toBe(0);

  await matric.start();
  expect(await matric.signUp(EMAIL)).toEqual(TAKEN);
  expect(matric.read('secret')).toBe(secret);
});

test('the embedded services and their secrets are closed to other users and to git', async () => {
  const matric = await Installation.create();
  const server = await matric.start();

  expect(matric.read('.gitignore')).toBe('*\n');
  for (const file of ['secret', 'postgresql.password', 'redis.password']) {
    expect(statSync(join(matric.data, file)).mode & 0o777).toBe(0o600);
    expect(server.output).not.toContain(matric.read(file).trim());
  }
  expect(statSync(matric.folder).mode & 0o777).toBe(0o700);

  const port = (title: string) => new Daemon(matric.data, title).port();
  const client = new pg.Client(`postgres://matric:wrong@127.0.0.1:${port('PostgreSQL')}/postgres`);
  await expect(client.connect()).rejects.toThrow('password authentication failed');
  const redis = new Redis({ host: '127.0.0.1', port: port('Redis'), enableReadyCheck: false });
  await expect(redis.ping().finally(() => redis.disconnect())).rejects.toThrow('NOAUTH');
});

test('after kill -9, the next start adopts the services, and stops them when it ends', async () => {
  const matric = await Installation.create();
  const first = await matric.start();
  await matric.signUp(EMAIL);
  const services = matric.services();
  await first.kill('SIGKILL');

  const second = await matric.start();
  expect(await matric.signUp(EMAIL)).toEqual(TAKEN);
  expect(matric.services()).toEqual(services);
  await second.ctrlC();
  expect(survivors(services)).toEqual([]);
});

test('after a power cut, data is recovered and a process that has an old pid is spared', async () => {
  const matric = await Installation.create();
  const first = await matric.start();
  await matric.signUp(EMAIL);
  await first.kill('SIGKILL');
  const services = matric.services();
  for (const service of services) signal(service, 'SIGKILL');
  await eventually(() => survivors(services).length === 0);

  const pid = matric.spawn('sleep', ['600']).child.pid!;
  for (const file of ['postgresql.json', 'redis.json']) {
    const state = JSON.parse(matric.read(file)) as object;
    writeFileSync(join(matric.data, file), JSON.stringify({ ...state, pid }));
  }
  const lock = join('postgresql', 'postmaster.pid');
  writeFileSync(join(matric.data, lock), matric.read(lock).replace(/^\d+/, String(pid)));

  const second = await matric.start();
  expect(await matric.signUp(EMAIL)).toEqual(TAKEN);
  await second.ctrlC();
  expect(describeProcess(pid)?.name).toBe('sleep');
});

test('with no Redis on PATH, one line says so and mail still reaches the mailbox', async () => {
  const matric = await Installation.create({ PATH: '' });
  const server = await matric.start();
  expect(server.output.match(/^.*redis.*$/gim)).toEqual([expect.stringContaining('runs alone')]);
  await matric.signUp(EMAIL);
  expect((await eventually(() => matric.mailTo(EMAIL))).link).toContain('/activate?token=');
});
