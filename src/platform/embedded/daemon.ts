import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { OperatorError } from '../errors.js';
import { readIfPresent, writeWhole } from './data-folder.js';
import { childEnvironment, identify, isRunning, type ProcessId, signal } from './processes.js';

export interface Launch extends Pick<SpawnOptions, 'cwd' | 'uid' | 'gid' | 'env'> {
  program: string;
  args: string[];
  /** Goes to standard input, which unlike the arguments no other user can see. */
  input?: string;
}

interface State extends ProcessId {
  port: number;
  /** False while it starts or stops, so that one abandoned half-way is never adopted. */
  ready: boolean;
}

/** Another program may take the free port first, and a killed server's children linger briefly. */
const ATTEMPTS = 4;
/** Recovery after a crash may be slow on a slow disk. */
const START_PATIENCE = 120_000;
const STOP_PATIENCE = 30_000;
/** PostgreSQL, Redis and Valkey all log these words. */
const READY = /ready to accept connections/i;

/**
 * A server on a loopback port that any Matric process can start, adopt or stop, through its state
 * file. The caller holds the folder's lock.
 */
export class Daemon {
  private readonly stateFile: string;
  private readonly logFile: string;

  constructor(
    folder: string,
    private readonly title: string,
  ) {
    this.stateFile = join(folder, `${title.toLowerCase()}.json`);
    this.logFile = join(folder, `${title.toLowerCase()}.log`);
  }

  /** What was last started, whether or not it still runs. */
  state(): State | undefined {
    const text = readIfPresent(this.stateFile);
    return text ? (JSON.parse(text) as State) : undefined;
  }

  /** The port of the server, if it is up. */
  port(): number | undefined {
    const state = this.state();
    return state?.ready && isRunning(state) ? state.port : undefined;
  }

  async start(plan: (port: number) => Launch): Promise<number> {
    await this.end();
    // Processes that used a crashed server find its successor where they expect it.
    const formerPort = this.state()?.port;
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      const port = (attempt === 1 && formerPort) || (await freePort());
      if (await this.launch(plan(port), port)) return port;
      await sleep(attempt * 200);
    }
    const lastWords = readIfPresent(this.logFile).trim().split('\n').slice(-3).join('\n  ');
    throw new OperatorError(
      `The embedded ${this.title} did not start. ${this.logFile} ends:\n  ${lastWords}`,
    );
  }

  async stop(): Promise<void> {
    await this.end();
    rmSync(this.stateFile, { force: true });
  }

  private async launch({ program, args, input, env, ...options }: Launch, port: number) {
    const log = openSync(this.logFile, 'w', 0o600);
    // In its own process group, Ctrl-C doesn't reach it before its clients have finished.
    const child = spawn(program, args, {
      ...options,
      env: { ...childEnvironment(), ...env },
      detached: true,
      stdio: ['pipe', log, log],
    });
    closeSync(log);
    if (child.pid === undefined) {
      const [error] = (await once(child, 'error')) as [Error];
      throw new OperatorError(`The embedded ${this.title} did not start: ${error.message}`);
    }
    const state = { ...identify(child.pid), port, ready: false };
    this.record(state);
    child.unref();
    // A server that exits without reading has said why in its log.
    child.stdin?.on('error', () => {}).end(input);

    const isReady = () => READY.test(readIfPresent(this.logFile));
    if (!(await until(() => isReady() || !isRunning(state), START_PATIENCE))) {
      await this.end();
      throw new OperatorError(`The embedded ${this.title} is not ready. See ${this.logFile}`);
    }
    if (!isRunning(state)) return false;
    this.record({ ...state, ready: true });
    return true;
  }

  private async end(): Promise<void> {
    const state = this.state();
    if (!state || !isRunning(state)) return;
    this.record({ ...state, ready: false });
    for (const name of ['SIGINT', 'SIGQUIT', 'SIGKILL'] as const) {
      signal(state, name);
      if (await until(() => !isRunning(state), STOP_PATIENCE)) return;
    }
  }

  private record(state: State): void {
    writeWhole(this.stateFile, JSON.stringify(state), 0o644);
  }
}

async function until(condition: () => boolean, patience: number): Promise<boolean> {
  const deadline = performance.now() + patience;
  while (!condition()) {
    if (performance.now() > deadline) return false;
    await sleep(20);
  }
  return true;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
