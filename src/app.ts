import 'reflect-metadata';
import { buildCore } from './core/core.js';
import { features } from './features.js';
import { CleanUp } from './operations/clean-up.js';
import { Chores } from './platform/chores.js';
import { type Clock, systemClock } from './platform/clock.js';
import { Database } from './platform/database/database.js';
import { Events } from './platform/events.js';
import { createLog, type Log } from './platform/log.js';
import { RedisConnections } from './platform/redis.js';
import type { RunningSettings } from './platform/settings/settings.js';

export interface AppOptions {
  clock?: Clock;
  log?: Log;
  /** Shows the links of mail that lands in the local mailbox. */
  print?: (line: string) => void;
}

export type App = Awaited<ReturnType<typeof createApp>>;

/** Connects and builds the services. It neither listens nor sends mail until it is told to. */
export async function createApp(settings: RunningSettings, options: AppOptions = {}) {
  const { clock = systemClock, log = createLog(settings), print = console.log } = options;
  const entities = features.flatMap((feature) => feature.entities ?? []);
  const db = await Database.connect(settings, log, entities);
  const redis = settings.REDIS_URL
    ? new RedisConnections(settings.REDIS_URL, settings.REDIS_PREFIX, log)
    : undefined;
  let chores: Chores | undefined;
  let stopMailWorker: (() => Promise<void>) | undefined;

  async function close(): Promise<void> {
    await Promise.all([stopMailWorker?.(), chores?.stop()]);
    await redis?.close();
    await db.close();
  }

  try {
    await (settings.MIGRATE_ON_START ? db.migrate() : db.requireMigrated());
    const events = await Events.connect(redis);
    const core = await buildCore({ settings, db, redis, events, clock, log });
    const built = features.map((feature) => feature.build(core));
    const composers = Object.fromEntries(built.flatMap((it) => Object.entries(it.composers ?? {})));
    const routes = built.flatMap((it) => it.routes ?? []);
    const resolvers = new Map<unknown, object>(
      built.flatMap((it) => it.resolvers).map((resolver) => [resolver.constructor, resolver]),
    );

    const metrics = settings.METRICS_PORT
      ? new (await import('./operations/metrics.js')).Metrics(core)
      : undefined;
    const cleanUp = new CleanUp(settings, db, core.accounts, clock);
    chores = new Chores(
      { 'signing keys': () => core.signingKeys.upkeep(), 'clean-up': () => cleanUp.run() },
      log,
    );
    chores.start();

    async function startMailWorker(): Promise<void> {
      // A process that sends no mail doesn't load Bull, nodemailer or the templates.
      const { startWorker } = await import('./worker.js');
      stopMailWorker = await startWorker(core, composers, print);
    }
    return { ...core, resolvers, routes, chores, metrics, startMailWorker, close };
  } catch (error) {
    await close();
    throw error;
  }
}
