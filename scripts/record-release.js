// Records what this version promises, in test/promises/released. --replace records it again.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, root, runNode, say } from './steps.js';

const RELEASED = join(root, 'test', 'promises', 'released');
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const jest = (...args) =>
  runNode([
    '--experimental-vm-modules',
    '--disable-warning=ExperimentalWarning',
    'node_modules/jest/bin/jest.js',
    '--runInBand',
    ...args,
  ]);

if (existsSync(join(RELEASED, version))) {
  if (!process.argv.includes('--replace')) {
    fail(
      `${version} is recorded. Raise the version or, if it is not out yet, add \`-- --replace\`.`,
    );
  }
} else if (existsSync(RELEASED) && (await jest('test/promises')) !== 0) {
  fail('This version breaks an earlier promise, so nothing is recorded.');
}

if ((await jest('--testMatch', '**/test/promises/record.ts')) !== 0) fail('Nothing is recorded.');
say(`${version} is recorded in ${RELEASED}.`);
