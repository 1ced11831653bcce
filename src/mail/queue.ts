import Bull from 'bull';
import type { RedisConnections } from '../platform/redis.js';
import { within } from '../platform/within.js';
import type { Channel } from './outbox-mail.js';
import type { DueMail } from './outbox.js';

/** Bull's commands wait for as long as Redis is away. */
const PATIENCE_MS = 1500;

/** Shares one channel's due rows among all workers, most urgent first. A job holds only an outbox ID. */
export class Queue {
  private readonly bull: Bull.Queue<{ id: string }>;

  constructor(
    channel: Channel,
    private readonly redis: RedisConnections,
  ) {
    this.bull = new Bull(channel, {
      prefix: redis.prefix,
      createClient: () => redis.open({ maxRetriesPerRequest: null, enableReadyCheck: false }),
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      settings: { lockDuration: 10_000, stalledInterval: 5000, retryProcessDelay: 1000 },
    });
  }

  process(concurrency: number, send: (id: string) => Promise<void>): void {
    // This promise settles only when the queue closes.
    this.bull.process(concurrency, (job) => send(job.data.id)).catch(() => undefined);
  }

  /** False when Redis didn't take them. An attempt that is queued already isn't queued twice. */
  async offer(mails: DueMail[]): Promise<boolean> {
    if (!this.redis.available) return false;
    const jobs = mails.map(({ id, attempts, priority }) => ({
      data: { id },
      opts: { jobId: `${id}.${attempts}`, priority },
    }));
    return within(PATIENCE_MS, this.bull.addBulk(jobs));
  }

  async close(): Promise<void> {
    await within(this.redis.available ? PATIENCE_MS : 0, this.bull.close(true));
  }
}
