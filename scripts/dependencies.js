import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { fail, root, run, say } from './steps.js';

/** npm writes this last, so an interrupted installation has none. */
const RECEIPT = join(root, 'node_modules', '.package-lock.json');

const packagesIn = (lockFile) => JSON.parse(readFileSync(lockFile, 'utf8')).packages;

function isInstalled() {
  const installed = packagesIn(RECEIPT);
  return Object.entries(packagesIn(join(root, 'package-lock.json'))).every(
    ([path, { version, optional }]) =>
      path === '' ||
      (optional && !installed[path]) ||
      (installed[path]?.version === version && existsSync(join(root, path))),
  );
}

/** Installs what the lock file names, unless it is there already. */
export async function ensureDependencies() {
  const fresh = !existsSync(RECEIPT);
  if (!fresh && isInstalled()) return;
  say('Installing dependencies…');
  // `npm ci` empties node_modules first, under the feet of whatever else is running from it.
  const command = fresh ? ['ci'] : ['install', '--no-save'];
  // An outer `npm pack --dry-run` or `npm install --global` hands its options down.
  const local = ['--no-dry-run', '--no-global', '--prefix', '.'];
  const wanted = ['--include=dev', '--include=optional', '--no-audit', '--no-fund'];
  const status = await run('npm', [...command, ...local, ...wanted], {
    env: { ...process.env, MATRIC_INSTALLING: 'true' },
    shell: process.platform === 'win32',
  });
  if (status !== 0) fail('The dependencies could not be installed. See the lines above.');
}
