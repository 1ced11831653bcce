import { once } from 'node:events';
import { Redis, type RedisOptions } from 'ioredis';
import type { Log } from './log.js';

/** A Redis that is silent for this long counts as away, and is not asked until it reconnects. */
const PATIENCE_MS = 1000;

const reconnectDelay = (attempt: number) => Math.min(attempt * 100, 1000);

/** Opens connections to Redis, and closes them all in the end. */
export class RedisConnections {
  private readonly opened: Redis[] = [];

  /** Fails at once while Redis is away, where ioredis would queue the command. */
  readonly commands: Redis;

  constructor(
    private readonly url: string,
    readonly prefix: string,
    log: Log,
  ) {
    this.commands = this.open({
      enableOfflineQueue: false,
      enableAutoPipelining: true,
      maxRetriesPerRequest: 0,
      commandTimeout: PATIENCE_MS,
      socketTimeout: PATIENCE_MS,
      connectTimeout: PATIENCE_MS,
    });
    let away = false;
    this.commands.on('reconnecting', () => {
      if (!away) log.warn('Redis is away: events, counters and mail stay within this process');
      away = true;
    });
    const causes = new Set<string>();
    this.commands.on('error', ({ message, code }: NodeJS.ErrnoException) => {
      if (!causes.has(code ?? message))
        log.warn({ reason: message, code }, "Redis can't be reached");
      causes.add(code ?? message);
    });
    this.commands.on('ready', () => {
      causes.clear();
      if (away) log.info('Redis is back');
      away = false;
    });
  }

  get available(): boolean {
    return this.commands.status === 'ready';
  }

  open(options: RedisOptions): Redis {
    const connection = new Redis(this.url, {
      retryStrategy: reconnectDelay,
      disconnectTimeout: 0,
      ...options,
    });
    // The outage is logged once, above, and not at each attempt of each connection.
    connection.on('error', () => undefined);
    this.opened.push(connection);
    return connection;
  }

  async close(): Promise<void> {
    // Replies come in order, so this one follows every event that is still on its way out.
    await this.commands.ping().catch(() => undefined);
    for (const connection of this.opened) connection.disconnect();
  }
}

/** Resolves when the first attempt to connect has ended, either way. */
export async function firstAttempt(connection: Redis): Promise<void> {
  if (connection.status === 'ready') return;
  await once(connection, 'ready', { signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => null);
}
