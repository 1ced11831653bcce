import { chownSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { Redis } from 'ioredis';
import { Daemon } from '../../src/platform/embedded/daemon.js';
import { startPostgres, stopPostgres } from '../../src/platform/embedded/postgres.js';
import { findProgram } from '../../src/platform/embedded/processes.js';
import * as ops from '../generated/operations.js';
import { Installation, PATIENCE } from '../running/installation.js';
import { Client } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { Inbox } from '../support/inbox.js';
import { lecturerEmail, PASSWORD } from '../support/people.js';
import { throwawayCertificates } from './certificates.js';

const folder = mkdtempSync(join(tmpdir(), 'matric-tls-'));
const CA = join(folder, 'ca.pem');
const redis = new Daemon(folder, 'Redis');
let ca: string, database: string, REDIS_URL: string;
let smtps: Inbox, starttls: Inbox, plain: Inbox;

/** PostgreSQL and Redis take nothing but TLS. */
beforeAll(async () => {
  const made = await throwawayCertificates();
  const { cert, key } = made;
  writeFileSync(CA, (ca = made.ca));
  await startPostgres(folder, { fsync: 'off' });
  await stopPostgres(folder);
  const inCluster = (name: string) => join(folder, 'postgresql', name);
  const { uid, gid } = statSync(inCluster('.'));
  const files = {
    'server.crt': cert,
    'server.key': key,
    'pg_hba.conf': 'hostssl all all 127.0.0.1/32 scram-sha-256\n',
  };
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(inCluster(name), content, { mode: 0o600 });
    chownSync(inCluster(name), uid, gid);
  }
  database = await startPostgres(folder, { ssl: 'on', fsync: 'off' });

  const port = await redis.start((port) => ({
    program: findProgram('redis-server', 'valkey-server')!,
    args: ['-'],
    cwd: folder,
    input: `bind 127.0.0.1\nport 0\ntls-port ${port}\ntls-auth-clients no\nsave ""
      tls-cert-file postgresql/server.crt\ntls-key-file postgresql/server.key\n`,
  }));
  REDIS_URL = `rediss://127.0.0.1:${port}`;
  smtps = await Inbox.open({ secure: true, cert, key });
  starttls = await Inbox.open({ disabledCommands: ['AUTH'], cert, key });
  plain = await Inbox.open();
}, PATIENCE);

afterAll(async () => {
  await Promise.all([
    stopPostgres(folder),
    redis.stop(),
    ...[smtps, starttls, plain].map((it) => it?.close()),
  ]);
  rmSync(folder, { recursive: true, force: true });
}, PATIENCE);

const SMTP = {
  smtps: () => ({ inbox: smtps, SMTP_URL: smtps.url.replace('smtp:', 'smtps:') }),
  STARTTLS: () => ({ inbox: starttls, SMTP_URL: `${starttls.url}?requireTLS=true` }),
};
const KINDS = ['smtps', 'STARTTLS'] as const;

const install = (variables: Record<string, string>) =>
  Installation.create({
    DATABASE_URL: `${database}?sslmode=verify-full&sslrootcert=${CA}`,
    REDIS_URL,
    SECRET: 's'.repeat(32),
    ARGON2_MEMORY: '1024',
    ...variables,
  });

test.each(KINDS)('a journey works over TLS to PostgreSQL, Redis, Bull and %s', async (kind) => {
  const { inbox, SMTP_URL } = SMTP[kind]();
  const DATABASE_URL = `${database}?sslmode=verify-full`;
  const installation = await install({
    DATABASE_URL,
    SMTP_URL,
    REDIS_PREFIX: kind,
    NODE_EXTRA_CA_CERTS: CA,
  });
  await installation.start();
  const api = new Client(`${installation.url}/graphql`);
  const watcher = new Redis(REDIS_URL, { tls: { ca } });
  try {
    const completed: string[] = [];
    await watcher
      .on('message', (_channel, job) => completed.push(job))
      .subscribe(`${kind}:mail:completed`);
    // Until it has connected to Redis, a worker sends without Bull.
    const email = await eventually(async () => {
      const email = lecturerEmail();
      await installation.signUp(email);
      const { token } = await inbox.next(email);
      await api.call(ops.ActivateAccountDocument, { input: { token, password: PASSWORD } });
      expect(completed).not.toEqual([]);
      return email;
    });
    const input = { identifier: email, password: PASSWORD };
    expect((await api.call(ops.LoginDocument, { input })).user?.email).toBe(email);
  } finally {
    watcher.disconnect();
  }
});

test('a database that cannot be trusted stops the command, which says why', async () => {
  const installation = await install({});
  const cases = {
    [`${database}?sslmode=verify-full`]: 'its certificate is not trusted',
    [`${database}?sslmode=require`]: 'its certificate is not trusted',
    [`${database.replace('127.0.0.1', 'localhost')}?sslrootcert=${CA}`]: 'is for another host',
    [`${database}?sslrootcert=${CA}.gone`]: 'does not exist',
    [database]: 'not without TLS',
    [`${process.env.TEST_DATABASE_URL}?sslmode=verify-full`]: 'does not support SSL',
  };
  for (const [DATABASE_URL, reason] of Object.entries(cases)) {
    const command = installation.matric(['migrate'], { DATABASE_URL });
    expect([await command.status, command.output]).toEqual([1, expect.stringContaining(reason)]);
  }
});

test.each(KINDS)(
  'an untrusted Redis and %s server get nothing, and the log says why',
  async (kind) => {
    const { inbox, SMTP_URL } = SMTP[kind]();
    const installation = await install({ SMTP_URL });
    const server = await installation.start();
    const email = lecturerEmail();
    await installation.signUp(email);
    await eventually(() => {
      expect(server.output).toMatch(/unable to verify.*Redis can't be reached/);
      expect(server.output).toMatch(/unable to verify.*A mail was not sent/);
    });
    expect(inbox.to(email)).toEqual([]);
  },
);

test('requireTLS sends nothing to a server without STARTTLS', async () => {
  const installation = await install({ SMTP_URL: `${plain.url}?requireTLS=true` });
  const server = await installation.start();
  await installation.signUp(lecturerEmail());
  await eventually(() => expect(server.output).toMatch(/STARTTLS.*A mail was not sent/));
  expect(plain.all).toEqual([]);
});
