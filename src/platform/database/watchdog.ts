import type { Socket } from 'node:net';
import pg from 'pg';
import type { Log } from '../log.js';

/** A statement that has run this long makes us ask whether the server is there at all. */
const SUSPICION_MS = 1000;
const PROBE_MS = 3000;

const socketOf = (client: pg.ClientBase) =>
  (client as unknown as { connection: { stream: Socket } }).connection.stream;

/**
 * A frozen server or a cut cable closes no connection, and a timeout on statements can't tell
 * either from an import. So when work is slow, this tries a connection of its own. If that
 * hangs too it ends the busy ones, and has new work refused until the server answers again.
 */
export class Watchdog {
  away = false;
  private readonly busySince = new Map<pg.PoolClient, number>();
  private readonly timer = setInterval(() => void this.look(), SUSPICION_MS / 2).unref();
  private looking = false;
  private waitedBefore = false;

  constructor(
    private readonly pool: pg.Pool,
    private readonly url: string,
    private readonly log: Log,
  ) {
    pool.on('acquire', (client) => this.busySince.set(client, Date.now()));
    pool.on('release', (_error, client) => this.busySince.delete(client));
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private async look(): Promise<void> {
    const { totalCount, idleCount } = this.pool;
    const connecting = totalCount > idleCount + this.busySince.size;
    const slow = [...this.busySince.values()].some((since) => Date.now() - since > SUSPICION_MS);
    const suspicious = this.away || slow || (connecting && this.waitedBefore);
    this.waitedBefore = connecting;
    if (this.looking || !suspicious) return;

    this.looking = true;
    const hangs = await this.hangs();
    this.looking = false;
    if (hangs !== this.away)
      this.log.warn(hangs ? 'The database hangs' : 'The database answers again');
    this.away = hangs;
    if (hangs) for (const client of this.busySince.keys()) socketOf(client).destroy();
  }

  /** A slow answer is an answer, and so is a refusal: requests then fail by themselves. */
  private async hangs(): Promise<boolean> {
    const client = new pg.Client({ connectionString: this.url, connectionTimeoutMillis: PROBE_MS });
    client.on('error', () => undefined);
    try {
      await client.connect();
      void client.end();
      return false;
    } catch (error) {
      return /timeout/i.test((error as Error).message) && !socketOf(client).bytesRead;
    }
  }
}
