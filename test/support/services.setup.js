import { fork } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { build } from 'esbuild';

/** Gives the tests TEST_DATABASE_URL, a superuser's, and TEST_REDIS_URL. */
export default async function startServices({ rootDir }) {
  // Jest maps no imports in a global set-up, and dist may be stale or missing.
  const program = join(rootDir, 'node_modules', '.cache', 'matric', `services-${process.pid}.mjs`);
  await build({
    entryPoints: [join(rootDir, 'test', 'support', 'services.ts')],
    outfile: program,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });

  const holder = fork(program, { detached: true, execArgv: [] });
  const ended = once(holder, 'exit');
  globalThis.stopServices = async () => {
    if (holder.connected) holder.disconnect();
    await ended;
  };

  const [{ urls, problem }] = await Promise.race([
    once(holder, 'message'),
    ended.then(() => [{ problem: 'their process ended' }]),
  ]);
  rmSync(program);
  if (problem) {
    await globalThis.stopServices();
    throw new Error(`The test services did not start: ${problem}`);
  }
  Object.assign(process.env, urls);
}
