import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { packagePath } from '../../src/platform/paths.js';

// The prebuilt binary of argon2 0.45 crashes Node 20, which a machine with a compiler never shows.
test("argon2's prebuilt binary works, so that installing needs no compiler", () => {
  const { status } = spawnSync(process.execPath, ['-e', `require('argon2').hash('password')`], {
    cwd: packagePath(),
    env: { PREBUILDS_ONLY: '1' },
  });
  expect(status).toBe(0);
});

test('the lock file names no registry, so that it installs from any', () => {
  expect(readFileSync(packagePath('package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
