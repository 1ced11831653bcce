import { afterEach, beforeEach, expect, test } from '@jest/globals';
import pLimit from 'p-limit';
import { Client } from './client.js';
import { Person } from './person.js';
import { Site } from './site.js';
import { until } from './waiting.js';

const PATIENCE = 300_000;

let site: Site;

beforeEach(() => (site = new Site()).open(), PATIENCE);
afterEach(() => site.close(), PATIENCE);

test(
  'a sign-up is answered and mailed while Redis is down, at start or later, and the worker still stops cleanly',
  async () => {
    await site.endService('Redis', 'SIGKILL');
    const [api, worker] = await Promise.all([
      site.start('start', 'api'),
      site.start('worker', 'worker'),
    ]);
    const client = new Client([api]);
    const register = async (number: number) => {
      const person = new Person(number, client, site.smtp);
      await person.signUp();
      await person.confirm();
    };

    await register(1);
    expect(await worker.kill('SIGTERM')).toBe(0);

    await worker.start();
    await site.startService('Redis');
    await until('Redis', async () => (await api.seesRedis()) && worker.seesRedis());
    await register(2);

    await site.endService('Redis', 'SIGKILL');
    await register(3);
    expect(await worker.kill('SIGTERM')).toBe(0);
    expect(client.codes).toEqual({ OK: 6 });
  },
  PATIENCE,
);

test(
  "none of 300 mails is lost when the worker is killed midway, and a duplicate's link works too",
  async () => {
    const { smtp } = site;
    smtp.mostConnections = 2;
    const client = new Client([await site.start('start', 'api')]);
    const people = Array.from({ length: 300 }, (_, number) => new Person(number, client, smtp));
    await pLimit(20).map(people, (person) => person.signUp());

    const worker = await site.start('worker', 'worker');
    await until('a third of the mail', () => smtp.met.accept >= 100);
    // The worker dies with two mails that have arrived, before it can learn that they have.
    smtp.mode = 'mute';
    await until('two unanswered mails', () => smtp.met.mute === 2);
    await worker.kill('SIGKILL');
    expect(await site.mailOwed()).toBeGreaterThan(2);
    smtp.mode = 'accept';
    await worker.start();
    await until('the outbox to empty', async () => (await site.mailOwed()) === 0);

    const links: string[][] = people.map(({ email }) => smtp.tokens('activate', email));
    const doubled = links.filter(({ length }) => length > 1);
    expect(doubled.length).toBeGreaterThanOrEqual(2);
    // One person follows the first of two links, and everyone else their latest.
    const tokens = links.map((own) => (own === doubled[0] ? own[0] : own.at(-1)));
    const activate = async (token?: string) =>
      (await client.insist('activate', { input: { token } })).code;
    expect(await pLimit(20).map(tokens, activate)).toEqual(people.map(() => 'OK'));
  },
  PATIENCE,
);
