import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from '@jest/globals';
import pg from 'pg';
import { type App, createApp } from '../../src/app.js';
import { freePort } from '../../src/platform/embedded/daemon.js';
import { createLog } from '../../src/platform/log.js';
import {
  type Environment,
  parseSettings,
  type RunningSettings,
} from '../../src/platform/settings/settings.js';
import { startServer } from '../../src/server/server.js';
import { Client } from './client.js';
import { eventually } from './eventually.js';
import { Inbox } from './inbox.js';
import { Socket } from './socket.js';
import { TestClock } from './test-clock.js';

async function administer(statement: string): Promise<void> {
  const client = new pg.Client(process.env.TEST_DATABASE_URL);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** A real instance on loopback, with a database, a Redis prefix and an SMTP server of its own. */
export class Matric {
  app!: App;
  url!: string;
  api!: Client;
  inbox!: Inbox;
  /** The settings it runs on, fit for a `matric` command that should work on the same data. */
  environment!: Environment;
  clock = new TestClock();
  /** Every line that it has logged, at any level. */
  readonly logs: string[] = [];
  private readonly cleanUps: (() => unknown)[] = [];

  /** A setting that is given as '' is unset. */
  async start(environment: Environment = {}): Promise<this> {
    const name = `matric_${randomBytes(6).toString('hex')}`;
    await administer(`CREATE DATABASE ${name}`);
    this.cleanUps.push(() => administer(`DROP DATABASE ${name} WITH (FORCE)`));
    const folder = mkdtempSync(join(tmpdir(), 'matric-test-'));
    this.cleanUps.push(() => rmSync(folder, { recursive: true }));
    this.inbox = await Inbox.open();
    this.cleanUps.push(() => this.inbox.close());

    return this.boot({
      DATABASE_URL: new URL(`/${name}`, process.env.TEST_DATABASE_URL).href,
      REDIS_URL: process.env.TEST_REDIS_URL,
      REDIS_PREFIX: name,
      SMTP_URL: this.inbox.url,
      SECRET: randomBytes(32).toString('hex'),
      DATA_DIR: folder,
      LOG_LEVEL: 'debug',
      ...environment,
    });
  }

  /** A further instance on the same database, Redis, inbox and clock. It stops with this one. */
  async sibling(environment: Environment = {}): Promise<Matric> {
    const sibling = Object.assign(new Matric(), { inbox: this.inbox, clock: this.clock });
    this.cleanUps.push(() => sibling.stop());
    const { PUBLIC_URL } = this.app.settings;
    return sibling.boot({ ...this.environment, PUBLIC_URL, PORT: undefined, ...environment });
  }

  socket(accessToken?: string): Socket {
    const socket = new Socket(this.api.url, accessToken);
    this.cleanUps.push(() => socket.close());
    return socket;
  }

  sql<Row = Record<string, unknown>>(text: string, values?: unknown[]): Promise<Row[]> {
    return this.app.db.manager.query(text, values);
  }

  /** Waits until the worker has dealt with all that is owed, so that a test can count mails. */
  async mailSettled(): Promise<void> {
    await eventually(async () =>
      expect(await this.sql(`SELECT kind FROM outbox WHERE status = 'PENDING'`)).toEqual([]),
    );
  }

  async stop(): Promise<void> {
    for (const cleanUp of this.cleanUps.splice(0).reverse()) await cleanUp();
  }

  private async boot(environment: Environment): Promise<this> {
    this.environment = { ...environment, PORT: environment.PORT ?? String(await freePort()) };
    const settings = parseSettings(this.environment) as RunningSettings;
    const log = createLog(settings, { write: (line) => this.logs.push(line) });
    this.app = await createApp(settings, { clock: this.clock, log, print: () => undefined });
    this.cleanUps.push(() => this.app.close());
    if (settings.MAIL_WORKER) await this.app.startMailWorker();
    const server = await startServer(this.app);
    this.cleanUps.push(() => server.close());
    this.url = `http://127.0.0.1:${settings.PORT}`;
    this.api = new Client(`${this.url}/graphql`);
    return this;
  }
}

/** An instance for the tests of a file or a `describe`. Each test brings its own people. */
export function useMatric(environment: Environment = {}): Matric {
  const matric = new Matric();
  beforeAll(() => matric.start(environment));
  afterAll(() => matric.stop());
  return matric;
}
