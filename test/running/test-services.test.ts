import { expect, test } from '@jest/globals';
import { Redis } from 'ioredis';
import pg from 'pg';
import { launchBrowser } from '../support/browser.js';

test("the tests' PostgreSQL speaks UTF-8 and knows the case of accented letters", async () => {
  const client = new pg.Client(process.env.TEST_DATABASE_URL);
  await client.connect();
  const { rows } = await client.query(`select lower('ỌLÁ') as name`).finally(() => client.end());
  expect(rows).toEqual([{ name: 'ọlá' }]);
});

test("the tests' Redis answers", async () => {
  const redis = new Redis(process.env.TEST_REDIS_URL!);
  expect(await redis.ping().finally(() => redis.disconnect())).toBe('PONG');
});

test("the tests' browser runs a page", async () => {
  const browser = await launchBrowser();
  try {
    expect(await (await browser.newPage()).evaluate('1 + 1')).toBe(2);
  } finally {
    await browser.close();
  }
});
