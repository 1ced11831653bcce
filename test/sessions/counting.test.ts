import { expect, test } from '@jest/globals';
import { useMatric } from '../support/matric.js';

const matric = useMatric({ ARGON2_MEMORY: '1024' });

test.each([
  ['in Redis', {}],
  ['in the process', { REDIS_URL: '' }],
])('of checks that come at once, exactly the limit pass, counted %s', async (_where, settings) => {
  const { api } = await matric.sibling({
    LIMIT_CHECKS_PER_ADDRESS: '47/10m',
    MAIL_WORKER: 'off',
    ...settings,
  });
  const answers = [];
  for (let burst = 0; burst < 3; burst++) {
    const checks = Array.from({ length: 30 }, () =>
      api.send('{ checkUsername(username: "x") { valid } }'),
    );
    answers.push(...(await Promise.all(checks)));
  }
  const counted = (code?: string) => answers.filter((answer) => answer.code === code).length;
  expect([counted(undefined), counted('RATE_LIMITED')]).toEqual([47, 43]);
});
