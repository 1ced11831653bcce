import { fileURLToPath } from 'node:url';
import { freePort } from '../../dist/src/platform/embedded/daemon.js';
import { query } from '../stage/database.js';
import { seedMatric } from './seed.js';
import { workOf } from './work.js';

export const MAIN = fileURLToPath(new URL('../../dist/src/cli/main.js', import.meta.url));

/** Starts `matric start` in production mode. The variant names its profile; `cap` is in MB. */
export async function startMatric(stage, { accounts, settings, variant, cap } = {}) {
  const seeded = await seedMatric(stage, accounts ?? stage.sizes.accounts);
  // Mail that an earlier row left owing would be sent during this one.
  await query(seeded.env.DATABASE_URL, 'DELETE FROM outbox');
  const port = await freePort();
  const env = {
    ...seeded.env,
    PORT: String(port),
    REDIS_URL: await stage.redis(),
    REDIS_PREFIX: `matric${port}`,
    SMTP_URL: (await stage.inbox()).url,
    RATE_LIMITS: 'off',
    LOG_REQUESTS: 'off',
    ...settings,
  };
  const program = stage.launch([MAIN, 'start'], env, cap);
  await program.ready('/health/ready');
  await stage.watch(program, variant);
  return { ...seeded, env, program, ...workOf(port, seeded) };
}
