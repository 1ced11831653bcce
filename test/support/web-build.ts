import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { packagePath } from '../../src/platform/paths.js';

/** The server reads dist/web when it starts, so call this first. */
export async function buildWeb(): Promise<void> {
  await promisify(execFile)(process.execPath, [packagePath('web', 'build.js')]);
}
