import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Redis } from 'ioredis';
import pg from 'pg';
import { Daemon, freePort } from '../../dist/src/platform/embedded/daemon.js';
import { startPostgres } from '../../dist/src/platform/embedded/postgres.js';
import { isRunning, signal } from '../../dist/src/platform/embedded/processes.js';
import { startRedis } from '../../dist/src/platform/embedded/redis.js';
import { Smtp } from './smtp.js';
import { until } from './waiting.js';

const MAIN = fileURLToPath(new URL('../../dist/src/cli/main.js', import.meta.url));
const KEPT_OUTPUT = 4000;

export const REFRESH_GRACE_SECONDS = 10;
export const GUESSES = 10;

const SERVICES = {
  // The machine stays up, so a commit that reached its cache survives without fsync.
  PostgreSQL: (folder) => startPostgres(folder, { fsync: 'off', synchronous_commit: 'on' }),
  Redis: startRedis,
};

/** One `matric` command. Nothing starts it again but a call of `start`. */
class Instance {
  output = '';
  starts = 0;

  constructor(name, launch, ports) {
    Object.assign(this, { name, launch, ...ports });
  }

  get running() {
    return this.child.exitCode === null && this.child.signalCode === null;
  }

  async start() {
    this.starts++;
    this.child = this.launch();
    this.status = once(this.child, 'close').then(([status]) => status);
    let ready = false;
    this.child.stdout.on('data', (text) => (ready ||= String(text).includes('is running')));
    this.child.stderr.on('data', (text) => {
      this.output = (this.output + text).slice(-KEPT_OUTPUT);
    });
    await until(`${this.name} to start`, () => ready || !this.running);
    if (!ready) throw new Error(`${this.name} did not start:\n${this.output}`);
    return this;
  }

  kill(name) {
    this.child.kill(name);
    return this.status;
  }

  async seesRedis() {
    const response = await fetch(`http://127.0.0.1:${this.metricsPort}/metrics`);
    return /^matric_redis_up(\{.*\})? 1$/m.test(await response.text());
  }
}

/** Matric's processes with a PostgreSQL, a Redis and an SMTP server of their own, on loopback. */
export class Site {
  smtp = new Smtp();
  #folder = mkdtempSync(join(tmpdir(), 'matric-drill-'));
  #secret = randomBytes(32).toString('hex');
  #urls = {};
  #children = [];
  #starting = [];
  #closing;

  async open() {
    await this.smtp.listen();
    await Promise.all(Object.keys(SERVICES).map((title) => this.startService(title)));
  }

  async startService(title) {
    this.#requireOpen();
    const starting = SERVICES[title](this.#folder);
    this.#starting.push(starting);
    const url = await starting;
    if (!url) throw new Error(`${title} is not installed`);
    if (url !== (this.#urls[title] ??= url)) throw new Error(`${title} has lost its port`);
  }

  signalService(title, name) {
    const state = new Daemon(this.#folder, title).state();
    if (state) signal(state, name);
    return state;
  }

  async endService(title, name) {
    const state = this.signalService(title, name);
    await until(`${title} to end`, () => !isRunning(state));
  }

  async flushRedis() {
    const redis = new Redis(this.#urls.Redis);
    await redis.flushall().finally(() => redis.disconnect());
  }

  async sql(text, values) {
    const client = new pg.Client(this.#urls.PostgreSQL);
    await client.connect();
    return (await client.query(text, values).finally(() => client.end())).rows;
  }

  async mailOwed() {
    return (await this.sql(`SELECT count(*)::int AS n FROM outbox WHERE status <> 'SENT'`))[0].n;
  }

  /** `command` is `start` or `worker`. The name is also how it greets the SMTP server. */
  async start(command, name) {
    const ports = { port: await freePort(), metricsPort: await freePort() };
    const variables = {
      PORT: ports.port,
      METRICS_PORT: ports.metricsPort,
      SMTP_URL: `${this.smtp.url}?name=${name}`,
    };
    return new Instance(name, () => this.#spawn([command], variables), ports).start();
  }

  async command(...args) {
    const child = this.#spawn(args, { SMTP_URL: this.smtp.url });
    for (const stream of [child.stdout, child.stderr]) stream.resume();
    const [status] = await once(child, 'close');
    if (status !== 0) throw new Error(`matric ${args.join(' ')} ended with ${status}`);
  }

  close() {
    return (this.#closing ??= this.#remove());
  }

  async #remove() {
    for (const { child } of this.#children) child.kill('SIGKILL');
    await Promise.allSettled([...this.#starting, ...this.#children.map(({ ended }) => ended)]);
    this.signalService('Redis', 'SIGCONT');
    await Promise.all(Object.keys(SERVICES).map((title) => new Daemon(this.#folder, title).stop()));
    await this.smtp.close();
    rmSync(this.#folder, { recursive: true, force: true });
  }

  #requireOpen() {
    if (this.#closing) throw new Error('the site is closed');
  }

  #spawn(args, variables) {
    this.#requireOpen();
    const env = {
      PATH: process.env.PATH,
      NODE_ENV: 'production',
      HOST: '127.0.0.1',
      PUBLIC_URL: 'https://127.0.0.1',
      DATABASE_URL: this.#urls.PostgreSQL,
      REDIS_URL: this.#urls.Redis,
      SECRET: this.#secret,
      MAIL_WORKER: 'false',
      LOG_REQUESTS: 'false',
      TRUSTED_PROXIES: '127.0.0.1',
      ARGON2_MEMORY: '1024',
      ARGON2_ITERATIONS: '1',
      // No token may expire within a drill, or a refusal would not show that its session ended.
      ACCESS_TOKEN_TTL: '1h',
      REFRESH_GRACE: REFRESH_GRACE_SECONDS,
      LIMIT_GUESSES: `${GUESSES}/15m`,
      ...variables,
    };
    const child = spawn(process.execPath, [MAIN, ...args], { cwd: this.#folder, env });
    this.#children.push({ child, ended: once(child, 'close') });
    return child;
  }
}
