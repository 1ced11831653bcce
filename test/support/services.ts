/**
 * A process that holds a throwaway PostgreSQL and Redis for as long as its parent is connected,
 * so that they go even when Jest is killed.
 */
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPostgres, stopPostgres } from '../../src/platform/embedded/postgres.js';
import { startRedis, stopRedis } from '../../src/platform/embedded/redis.js';

const released = once(process, 'disconnect');
const report = (message: object) => process.send?.(message, () => {});
const folder = mkdtempSync(join(tmpdir(), 'matric-test-'));

try {
  const TEST_REDIS_URL = await startRedis(folder);
  if (!TEST_REDIS_URL)
    throw new Error('No redis-server or valkey-server is on PATH. Run `npm test`.');
  const TEST_DATABASE_URL = await startPostgres(folder, {
    fsync: 'off',
    synchronous_commit: 'off',
    full_page_writes: 'off',
    max_connections: '300',
  });
  report({ urls: { TEST_DATABASE_URL, TEST_REDIS_URL } });
} catch (error) {
  report({ problem: (error as Error).message });
}

await released;
await Promise.all([stopPostgres(folder), stopRedis(folder)]);
rmSync(folder, { recursive: true, force: true });
