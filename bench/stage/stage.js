import { randomBytes } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { startPostgres, stopPostgres } from '../../dist/src/platform/embedded/postgres.js';
import { startRedis, stopRedis } from '../../dist/src/platform/embedded/redis.js';
import { say } from '../../scripts/steps.js';
import { printProfile } from '../report/profile.js';
import { resultFile } from '../report/results.js';
import { query } from './database.js';
import { openInbox } from './inbox.js';
import { Program } from './program.js';

/** Neither product connects to it: it only names the issuer and the origin. */
export const ORIGIN = 'https://auth.example.edu';
export const POOL_SIZE = 10;

/** As on any real server, the accounts fit into PostgreSQL's cache. Its default is 128 MB. */
const BUFFERS = '1GB';

/** What the rows share, made on first use, and everything that must be stopped again. */
export class Stage {
  folder = mkdtempSync(join(tmpdir(), 'matric-bench-'));
  secret = randomBytes(32).toString('hex');
  #made = new Map();
  #programs = [];
  #afterRow = [];
  #closing;

  constructor(sizes, profile) {
    this.sizes = sizes;
    this.profile = profile;
  }

  once(name, make) {
    this.#requireOpen();
    if (!this.#made.has(name)) this.#made.set(name, make());
    return this.#made.get(name);
  }

  postgres = () =>
    this.once('postgres', async () => {
      await query(
        await startPostgres(this.folder),
        `ALTER SYSTEM SET shared_buffers = '${BUFFERS}'`,
      );
      await stopPostgres(this.folder);
      return startPostgres(this.folder);
    });

  inbox = () => this.once('inbox', openInbox);

  async redis() {
    const url = await this.once('redis', () => startRedis(this.folder));
    if (!url) throw new Error('Production mode needs redis-server or valkey-server on PATH');
    return url;
  }

  async createDatabase(name) {
    const url = await this.postgres();
    await query(url, `CREATE DATABASE ${name}`);
    return url.replace(/postgres$/, name);
  }

  /** Starts a process that lasts until the end of the row at most. */
  launch(args, env, cap) {
    this.#requireOpen();
    const program = new Program(args, this.folder, env, cap);
    this.#programs.push(program);
    return program;
  }

  /** With --profile, profiles a process from now until the end of the row. */
  async watch(program, variant) {
    if (!this.profile) return;
    const file = resultFile(`${[this.row, variant].filter(Boolean).join('-')}.cpuprofile`);
    await program.tell('startProfile');
    this.afterRow(() => program.tell('saveProfile', file).then(() => printProfile(file)));
  }

  afterRow(step) {
    this.#afterRow.push(step);
  }

  async play(row, measure) {
    this.row = row;
    try {
      return await measure();
    } finally {
      for (const step of this.#afterRow.splice(0))
        await step().catch(({ message }) => say(message));
      await this.#stopPrograms();
      this.#programs = [];
    }
  }

  async describe() {
    const [{ server_version }] = await query(await this.postgres(), 'SHOW server_version');
    const { dependencies } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url)));
    const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
    return {
      hardware: `${availableParallelism()} cores of ${cpus()[0].model}, ${memory}, ${type()}`,
      versions: `Node ${process.versions.node}, PostgreSQL ${server_version}, Better Auth ${dependencies['better-auth']}`,
      sizes: this.sizes,
    };
  }

  close() {
    return (this.#closing ??= this.#takeDown());
  }

  async #takeDown() {
    await this.#stopPrograms();
    // A service that is still starting can be stopped only once it has started.
    await Promise.allSettled(['postgres', 'redis'].map((name) => this.#made.get(name)));
    await Promise.all([stopPostgres(this.folder), stopRedis(this.folder)]);
    rmSync(this.folder, { recursive: true, force: true });
  }

  #stopPrograms() {
    return Promise.all(this.#programs.map((program) => program.stop()));
  }

  #requireOpen() {
    if (this.#closing) throw new Error('The run was interrupted');
  }
}
