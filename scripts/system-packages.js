import { spawnSync } from 'node:child_process';
import process from 'node:process';
import { findChromium, findProgram, findRedis } from './programs.js';
import { fail, run, say } from './steps.js';

// prettier-ignore
const MANAGERS = [
  { program: 'apt-get', refresh: ['update'], install: ['install', '-y', '--no-install-recommends'], Redis: 'redis-server', Chromium: 'chromium' },
  { program: 'dnf', install: ['install', '-y'], Redis: 'redis', Chromium: 'chromium' },
  { program: 'pacman', install: ['-S', '--needed', '--noconfirm'], Redis: 'valkey', Chromium: 'chromium' },
  { program: 'zypper', install: ['--non-interactive', 'install'], Redis: 'redis', Chromium: 'chromium' },
  { program: 'brew', asUser: true, install: ['install'], Redis: 'redis', Chromium: 'google-chrome' },
];

const FINDERS = { Redis: findRedis, Chromium: findChromium };

/** The words before a command that needs root, or undefined when root would take a password. */
function elevation(manager) {
  if (manager.asUser || process.getuid?.() === 0) return [];
  const allowed = spawnSync('sudo', ['-n', 'true'], { stdio: 'ignore' }).status === 0;
  return allowed ? ['sudo', '-n'] : undefined;
}

/** Gets the real Redis and Chromium that the tests need, or says how to and exits. */
export async function ensureTestPrograms(wanted = Object.keys(FINDERS)) {
  const missing = () => wanted.filter((name) => !FINDERS[name]());
  if (process.env.CHROMIUM_PATH && !findChromium()) fail('CHROMIUM_PATH names no program.');
  const names = missing();
  if (names.length === 0) return;
  const need = `The tests need ${names.join(' and ')}.`;
  const manager = MANAGERS.find(({ program }) => findProgram(program));
  if (!manager) fail(`${need} Install with your package manager, then run the tests again.`);

  const commands = [manager.refresh, [...manager.install, ...names.map((name) => manager[name])]]
    .filter(Boolean)
    .map((args) => [manager.program, ...args]);
  const spelled = (prefix) => commands.map((words) => [...prefix, ...words].join(' ')).join(' && ');

  const prefix = elevation(manager);
  if (prefix) {
    say(`${need} Installing with the system's package manager:\n  ${spelled(prefix)}`);
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    // A failed refresh of one source need not stop the installation; what counts is the result.
    for (const [program, ...args] of commands.map((words) => [...prefix, ...words])) {
      await run(program, args, { env });
    }
    if (missing().length === 0) return;
  }
  fail(
    `${need} Run this, then the tests again:\n  ${spelled(prefix?.length === 0 ? [] : ['sudo'])}`,
  );
}
