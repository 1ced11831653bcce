import './ready.js';
import process from 'node:process';
import { runNode } from './steps.js';
import { ensureTestPrograms } from './system-packages.js';

await ensureTestPrograms();
process.exitCode = await runNode(
  [
    '--experimental-vm-modules',
    '--disable-warning=ExperimentalWarning',
    'node_modules/jest/bin/jest.js',
    ...process.argv.slice(2),
  ],
  { stdio: 'inherit', env: { ...process.env, NODE_ENV: 'test' } },
);
