import { expect, test } from '@jest/globals';
import * as ops from '../generated/operations.js';
import { problems } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { useMatric } from '../support/matric.js';
import { activeStudent, PASSWORD } from '../support/people.js';

const matric = useMatric({ ARGON2_MEMORY: '1024' });

const WAITING = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;

test.each([
  ['a new password', 'credentials_version = credentials_version + 1', 'INVALID_CREDENTIALS'],
  ['a suspension', `status = 'SUSPENDED'`, 'SUSPENDED'],
  ['a first factor', 'has_second_factor = true', 'SECOND_FACTOR_REQUIRED'],
])('%s that lands while a password is checked starts no session', async (_name, change, code) => {
  const { id, email } = await activeStudent(matric);
  const { login } = await matric.app.db.transaction(async ({ manager }) => {
    await manager.query(`UPDATE users SET ${change} WHERE id = $1`, [id]);
    const input = { identifier: email, password: PASSWORD };
    const login = matric.api.call(ops.LoginDocument, { input });
    await eventually(async () => expect(await matric.sql(WAITING)).toHaveLength(1));
    return { login };
  });
  expect(problems(await login)).toEqual([code]);
  expect(await matric.sql('SELECT FROM sessions WHERE user_id = $1', [id])).toEqual([]);
});
