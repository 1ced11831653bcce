import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { dirname } from 'node:path';
import process from 'node:process';
import { fileURLToPath } from 'node:url';

export const root = dirname(dirname(fileURLToPath(import.meta.url)));

export const say = (line) => process.stderr.write(`${line}\n`);

export function fail(line) {
  say(line);
  process.exit(1);
}

export function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Matric needs Node 20.19 or later, and this is ${process.version}.`);
  }
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * Runs a program in the checkout and gives its exit status. Its output goes to standard error,
 * which leaves standard output to the command that was asked for. A signal is passed on, and ends
 * this process once the program has gone.
 */
export async function run(program, args, options = {}) {
  const child = spawn(program, args, { cwd: root, stdio: ['inherit', 2, 2], ...options });
  let received;
  const passOn = (signal) => child.kill((received = signal));
  for (const signal of SIGNALS) process.on(signal, passOn);
  try {
    const [status] = await once(child, 'exit');
    if (received) process.exit(128 + constants.signals[received]);
    return status ?? 1;
  } finally {
    for (const signal of SIGNALS) process.off(signal, passOn);
  }
}

export const runNode = (args, options) => run(process.execPath, args, options);
