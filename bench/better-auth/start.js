import { fileURLToPath } from 'node:url';
import { freePort } from '../../dist/src/platform/embedded/daemon.js';
import { seedBetterAuth } from './seed.js';
import { workOf } from './work.js';

const SERVER = fileURLToPath(new URL('./server.js', import.meta.url));

export async function startBetterAuth(stage, { cookieCache, argon2Cost } = {}) {
  const seeded = await seedBetterAuth(stage, argon2Cost);
  const port = await freePort();
  const program = stage.launch([SERVER], {
    PORT: String(port),
    CONFIGURATION: JSON.stringify({ ...seeded.configuration, cookieCache }),
  });
  await program.ready('/api/auth/ok');
  return { program, ...workOf(port, seeded) };
}
