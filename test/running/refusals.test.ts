import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, jest, test } from '@jest/globals';
import { Installation, PATIENCE } from './installation.js';

jest.setTimeout(PATIENCE);

async function refusal(matric: Installation, variables: Record<string, string> = {}) {
  const command = matric.matric([], variables);
  expect(await command.status).toBe(1);
  expect(command.output).not.toMatch(/^\s+at /m);
  return command.output;
}

test('bad settings, from .env and the environment, are all named at once', async () => {
  const matric = await Installation.create();
  writeFileSync(join(matric.folder, '.env'), 'SESSION_TTL=soon\n');
  const output = await refusal(matric, { PORT: 'eighty', SECRET: 'hunter2' });
  for (const name of ['PORT', 'SECRET', 'SESSION_TTL']) expect(output).toContain(`- ${name} must`);
  expect(output).not.toContain('hunter2');
  expect(existsSync(matric.data)).toBe(false);
});

test('production refuses to start without its services, and names them', async () => {
  const output = await refusal(await Installation.create(), { NODE_ENV: 'production' });
  for (const name of ['DATABASE_URL', 'REDIS_URL', 'SMTP_URL', 'PUBLIC_URL', 'SECRET']) {
    expect(output).toContain(`${name} must be set`);
  }
});

test('a port in use gets one line, and the services are stopped again', async () => {
  const matric = await Installation.create();
  const holder = createServer().listen(matric.port, '127.0.0.1');
  await once(holder, 'listening');
  const output = await refusal(matric).finally(() => holder.close());
  expect(output).toContain(`Port ${matric.port} of 127.0.0.1 is in use.`);
  expect(matric.services()).toEqual([]);
});

test('a database that is away or refuses the password gets one line without it', async () => {
  const matric = await Installation.create();
  const url = new URL(process.env.TEST_DATABASE_URL!);
  url.password = 'hunter2';
  expect(await refusal(matric, { DATABASE_URL: url.href })).toBe(
    'The database in DATABASE_URL cannot be opened: the user or password is wrong.\n',
  );
  url.port = String(matric.port);
  expect(await refusal(matric, { DATABASE_URL: url.href })).toBe(
    'The database in DATABASE_URL cannot be opened: nothing listens at its host and port.\n',
  );
});

test('a DATA_DIR that cannot be a folder is named', async () => {
  const matric = await Installation.create();
  writeFileSync(join(matric.folder, 'file'), '');
  expect(await refusal(matric, { DATA_DIR: 'file' })).toMatch(
    /^The services in DATA_DIR cannot be set up: .*\n$/,
  );
});
