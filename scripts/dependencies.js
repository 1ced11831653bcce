import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { fail, root, run, say } from './steps.js';

/** npm writes this last, so an interrupted installation has none. */
const receiptIn = (folder) => join(folder, 'node_modules', '.package-lock.json');

const packagesIn = (lockFile) => JSON.parse(readFileSync(lockFile, 'utf8')).packages;

function isInstalled(folder) {
  const installed = packagesIn(receiptIn(folder));
  return Object.entries(packagesIn(join(folder, 'package-lock.json'))).every(
    ([path, { version, optional }]) =>
      path === '' ||
      (optional && !installed[path]) ||
      (installed[path]?.version === version && existsSync(join(folder, path))),
  );
}

/** Installs what the folder's lock file names, unless it is there already. */
export async function ensureDependencies(folder = root) {
  const fresh = !existsSync(receiptIn(folder));
  if (!fresh && isInstalled(folder)) return;
  say('Installing dependencies…');
  // `npm ci` empties node_modules first, under the feet of whatever else is running from it.
  const command = fresh ? ['ci'] : ['install', '--no-save'];
  // An outer `npm pack --dry-run` or `npm install --global` hands its options down.
  const local = ['--no-dry-run', '--no-global', '--prefix', '.'];
  const wanted = ['--include=dev', '--include=optional', '--no-audit', '--no-fund'];
  const status = await run('npm', [...command, ...local, ...wanted], {
    cwd: folder,
    env: { ...process.env, MATRIC_INSTALLING: 'true' },
    shell: process.platform === 'win32',
  });
  if (status !== 0) fail('The dependencies could not be installed. See the lines above.');
}
