import 'reflect-metadata';
import type { Pool, PoolClient, QueryResultRow } from 'pg';
import { DataSource, type EntityManager, MigrationExecutor } from 'typeorm';
import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import { migrations } from '../../../migrations/index.js';
import { OperatorError } from '../errors.js';
import type { Log } from '../log.js';
import type { RunningSettings } from '../settings/settings.js';
import { SnakeCaseNames } from './naming.js';
import { Watchdog } from './watchdog.js';

/** Also bounds the wait for a free connection of the pool. */
const CONNECT_TIMEOUT_MS = 5000;

/** pg would drop a connection, and the statements prepared on it, after ten quiet seconds. */
const IDLE_MS = 300_000;

/**
 * Work inside a transaction must use its manager and never the pool: with every connection
 * held by a transaction, the wait for one more would not end.
 */
export interface Transaction {
  manager: EntityManager;
  run: Database['run'];
  /** Runs after the transaction's own work, once for each name. */
  beforeCommit(name: string, step: () => Promise<void>): void;
  afterCommit(effect: () => void): void;
  /** Waits for other transactions that hold the same name, and holds it to the end. */
  lock(name: string): Promise<void>;
}

/** A statement that each connection parses and plans once, under its name. */
export interface Prepared {
  name: string;
  text: string;
}

export class Database {
  private readonly pool: Pool;
  private readonly watchdog: Watchdog;

  private constructor(
    readonly source: DataSource,
    url: string,
    log: Log,
  ) {
    this.pool = (source.driver as PostgresDriver).master as Pool;
    this.watchdog = new Watchdog(this.pool, url, log);
  }

  static async connect(
    settings: RunningSettings,
    log: Log,
    entities: (abstract new () => object)[] = [],
  ): Promise<Database> {
    const source = new DataSource({
      type: 'postgres',
      url: settings.DATABASE_URL,
      poolSize: settings.DATABASE_POOL_SIZE,
      connectTimeoutMS: CONNECT_TIMEOUT_MS,
      applicationName: 'matric',
      // gen_random_uuid() is built in, so the role needs no right to install an extension.
      uuidExtension: 'pgcrypto',
      installExtensions: false,
      namingStrategy: new SnakeCaseNames(),
      poolErrorHandler: (err: unknown) => log.warn({ err }, 'A database connection was lost'),
      extra: { keepAlive: true, idleTimeoutMillis: IDLE_MS },
      entities,
      migrations,
    });
    return new Database(await source.initialize(), settings.DATABASE_URL, log);
  }

  get manager(): EntityManager {
    this.requireAnswering();
    return this.source.manager;
  }

  /** For hot paths, where TypeORM's query building would cost more than the query. */
  async run<Row extends QueryResultRow>(statement: Prepared, values: unknown[]): Promise<Row[]> {
    this.requireAnswering();
    return (await this.pool.query<Row>({ ...statement, values })).rows;
  }

  async transaction<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    this.requireAnswering();
    const effects: (() => void)[] = [];
    const lastSteps = new Map<string, () => Promise<void>>();
    const result = await this.source.transaction(async (manager) => {
      const value = await work({
        manager,
        run: async <Row extends QueryResultRow>(statement: Prepared, values: unknown[]) => {
          const client = (await manager.queryRunner!.connect()) as PoolClient;
          return (await client.query<Row>({ ...statement, values })).rows;
        },
        beforeCommit: (name, step) => lastSteps.set(name, step),
        afterCommit: (effect) => effects.push(effect),
        lock: (name) =>
          manager.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [name]),
      });
      for (const step of lastSteps.values()) await step();
      return value;
    });
    for (const effect of effects) effect();
    return result;
  }

  /** Applies all pending migrations or none. Processes that start together take turns. */
  migrate(): Promise<string[]> {
    return this.transaction(async (transaction) => {
      await transaction.lock('migrations');
      const executor = new MigrationExecutor(this.source, transaction.manager.queryRunner);
      return (await executor.executePendingMigrations()).map(({ name }) => name);
    });
  }

  async requireMigrated(): Promise<void> {
    const pending = await new MigrationExecutor(this.source).getPendingMigrations();
    if (pending.length > 0) {
      throw new OperatorError('The database is behind this release. Run `matric migrate` first.');
    }
  }

  close(): Promise<void> {
    this.watchdog.stop();
    return this.source.destroy();
  }

  private requireAnswering(): void {
    if (this.watchdog.away)
      throw Object.assign(new Error('The database hangs'), { code: 'ETIMEDOUT' });
  }
}
