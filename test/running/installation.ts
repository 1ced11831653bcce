import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach } from '@jest/globals';
import type { StoredMail } from '../../src/mail/mailbox.js';
import { Daemon, freePort } from '../../src/platform/embedded/daemon.js';
import { isRunning, type ProcessId } from '../../src/platform/embedded/processes.js';
import { packagePath } from '../../src/platform/paths.js';

/** Each of these tests starts whole servers, perhaps several times, on a busy machine. */
export const PATIENCE = 120_000;

const MAIN = packagePath('dist', 'src', 'cli', 'main.js');

type Variables = Record<string, string>;

export async function eventually<T>(look: () => T | Promise<T>): Promise<NonNullable<T>> {
  const deadline = Date.now() + PATIENCE / 2;
  while (Date.now() < deadline) {
    const found = await look();
    if (found) return found;
    await sleep(25);
  }
  throw new Error(`Never came true: ${look.toString()}`);
}

/** A process in a group of its own, as a terminal would start it. */
export class Command {
  output = '';
  private closed = false;
  /** The exit status, once every process that shares its output has gone. */
  readonly status: Promise<number | null>;

  constructor(readonly child: ChildProcess) {
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding('utf8').on('data', (text: string) => (this.output += text));
    }
    this.status = once(child, 'close').then(() => {
      this.closed = true;
      return child.exitCode;
    });
  }

  async says(text: string): Promise<this> {
    await eventually(() => this.output.includes(text) || this.closed);
    if (!this.output.includes(text)) throw new Error(`Ended without "${text}":\n${this.output}`);
    return this;
  }

  ctrlC(): Promise<number | null> {
    if (!this.closed) process.kill(-this.child.pid!, 'SIGINT');
    return this.status;
  }

  kill(signal: NodeJS.Signals): Promise<number | null> {
    this.child.kill(signal);
    return this.status;
  }
}

const installations: Installation[] = [];

afterEach(async () => {
  await Promise.all(installations.splice(0).map((installation) => installation.remove()));
}, PATIENCE);

/** The built command in a private folder of its own, whose name holds a space. */
export class Installation {
  readonly folder = mkdtempSync(join(tmpdir(), 'matric é '));
  readonly data = join(this.folder, '.data');
  private readonly commands: Command[] = [];

  private constructor(
    readonly port: number,
    private readonly variables: Variables,
  ) {}

  static async create(variables: Variables = {}): Promise<Installation> {
    if (!existsSync(MAIN)) throw new Error('These tests need a build. Run them with `npm test`.');
    const installation = new Installation(await freePort(), variables);
    installations.push(installation);
    return installation;
  }

  get url(): string {
    return `http://127.0.0.1:${this.port}`;
  }

  spawn(program: string, args: string[], variables: Variables = {}): Command {
    const env = {
      PATH: process.env.PATH,
      PORT: String(this.port),
      ...this.variables,
      ...variables,
    };
    const command = new Command(spawn(program, args, { cwd: this.folder, env, detached: true }));
    this.commands.push(command);
    return command;
  }

  matric(args: string[] = [], variables: Variables = {}): Command {
    return this.spawn(process.execPath, [MAIN, ...args], variables);
  }

  start(variables: Variables = {}): Promise<Command> {
    return this.matric([], variables).says('Matric is running');
  }

  read(file: string): string {
    return readFileSync(join(this.data, file), 'utf8');
  }

  /** PostgreSQL and Redis, as far as they have been started. */
  services(): ProcessId[] {
    return this.daemons().flatMap((daemon) => daemon.state() ?? []);
  }

  async signUp(email: string): Promise<{ code: string }[]> {
    const response = await fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({
        query: `mutation { signUpLecturer(input: { email: "${email}" }) { errors { code } } }`,
      }),
    });
    const body = (await response.json()) as {
      data: { signUpLecturer: { errors: { code: string }[] } };
    };
    return body.data.signUpLecturer.errors;
  }

  async mailTo(email: string): Promise<StoredMail | undefined> {
    const headers = { accept: 'application/json' };
    const response = await fetch(`${this.url}/dev/mail`, { headers });
    return ((await response.json()) as StoredMail[]).find(({ to }) => to.includes(email));
  }

  async remove(): Promise<void> {
    await Promise.all(this.commands.map((command) => command.ctrlC()));
    await Promise.all(this.daemons().map((daemon) => daemon.stop()));
    rmSync(this.folder, { recursive: true, force: true });
  }

  private daemons(): Daemon[] {
    return ['PostgreSQL', 'Redis'].map((title) => new Daemon(this.data, title));
  }
}

export const survivors = (processes: ProcessId[]) => processes.filter(isRunning);

/** An npm project that has the built command as a dependency's. */
export function linkCommand(installation: Installation): void {
  const bin = join(installation.folder, 'node_modules', '.bin');
  mkdirSync(bin, { recursive: true });
  symlinkSync(MAIN, join(bin, 'matric'));
  writeFileSync(join(installation.folder, 'package.json'), '{"scripts":{"start":"matric"}}');
}
