import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { OperatorError } from '../errors.js';
import { Daemon } from './daemon.js';
import { keptSecret, readIfPresent } from './data-folder.js';
import { type Account, handOver, pathFromWithin, postgresAccount } from './postgres-account.js';
import { postgresBinaries } from './postgres-binaries.js';
import { childEnvironment, describeProcess } from './processes.js';

const USER = 'matric';
const DRAFT_PREFIX = 'postgresql.new-';

const CONFIGURATION = {
  cluster_name: 'matric',
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  // Statements and the details of errors quote people's data.
  log_min_error_statement: 'panic',
  log_error_verbosity: 'terse',
  log_checkpoints: 'off',
};

/** The URL of the folder's PostgreSQL, created and started if need be. */
export async function startPostgres(
  folder: string,
  configuration: Record<string, string> = {},
): Promise<string> {
  const daemon = new Daemon(folder, 'PostgreSQL');
  const cluster = join(folder, 'postgresql');
  const passwordFile = join(folder, 'postgresql.password');
  if (fs.existsSync(cluster) && !fs.existsSync(passwordFile)) {
    throw new OperatorError(`${passwordFile} is missing. Restore it to open the database.`);
  }
  const password = keptSecret(passwordFile);
  const url = (port: number) => `postgres://${USER}:${password}@127.0.0.1:${port}/postgres`;

  const running = daemon.port();
  if (running) return url(running);

  const account = postgresAccount(cluster);
  const binaries = postgresBinaries(folder, account);
  if (!fs.existsSync(cluster)) await createCluster(folder, cluster, binaries, password, account);
  // A folder restored from a backup may come with another owner or mode.
  handOver(cluster, account);
  fs.chmodSync(cluster, 0o700);

  const flags = Object.entries({ ...CONFIGURATION, ...configuration }).map(
    ([name, value]) => `--${name}=${value}`,
  );
  const env = excuseStalePid(cluster, daemon.state()?.pid);
  return url(
    await daemon.start((port) => ({
      program: join(binaries, 'postgres'),
      args: ['-D', pathFromWithin(cluster, account), '-p', String(port), ...flags],
      cwd: cluster,
      env,
      ...account,
    })),
  );
}

export const stopPostgres = (folder: string) => new Daemon(folder, 'PostgreSQL').stop();

/** The cluster gets its name only when it is whole, so an interrupted first start does no harm. */
async function createCluster(
  folder: string,
  cluster: string,
  binaries: string,
  password: string,
  account: Account | undefined,
): Promise<void> {
  for (const name of fs.readdirSync(folder).filter((name) => name.startsWith(DRAFT_PREFIX))) {
    fs.rmSync(join(folder, name), { recursive: true, force: true, maxRetries: 10 });
  }
  const draft = fs.mkdtempSync(join(folder, DRAFT_PREFIX));
  const passwordFile = namelessFile(`${draft}.password`, password, account);
  try {
    handOver(draft, account);
    const initdb = spawn(
      join(binaries, 'initdb'),
      [
        `--pgdata=${pathFromWithin(draft, account)}`,
        '--pwfile=/dev/fd/3',
        `--username=${USER}`,
        '--auth=scram-sha-256',
        '--encoding=UTF8',
        // The built-in provider knows Unicode's letter case, whichever locales the machine has.
        '--locale=C',
        '--locale-provider=builtin',
        '--builtin-locale=C.UTF-8',
      ],
      {
        ...account,
        cwd: draft,
        env: childEnvironment(),
        detached: true,
        stdio: ['ignore', 'ignore', 'pipe', passwordFile],
      },
    );
    const [complaint] = await Promise.all([text(initdb.stderr!), once(initdb, 'close')]);
    if (initdb.exitCode !== 0) {
      throw new OperatorError(`The embedded database could not be created: ${complaint.trim()}`);
    }
    fs.renameSync(draft, cluster);
  } finally {
    fs.closeSync(passwordFile);
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

/** A descriptor from which the account can read this text, though it can't reach the folder. */
function namelessFile(path: string, content: string, account: Account | undefined): number {
  fs.writeFileSync(path, content, { mode: 0o600 });
  const descriptor = fs.openSync(path, 'r');
  fs.rmSync(path);
  if (account) fs.fchownSync(descriptor, account.uid, account.gid);
  return descriptor;
}

/**
 * PostgreSQL won't start while any process has the pid in its lock file, but for the one in this
 * variable. Deleting the file instead would also lose its guard against surviving backends.
 */
function excuseStalePid(cluster: string, lastStarted: number | undefined) {
  const pid = Number.parseInt(readIfPresent(join(cluster, 'postmaster.pid')));
  const stale = pid > 0 && (pid === lastStarted || describeProcess(pid)?.name !== 'postgres');
  return stale ? { PG_GRANDPARENT_PID: String(pid) } : {};
}
