import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type RateLimiterAbstract, RateLimiterRes } from 'rate-limiter-flexible';

/** Keys are hashed: people type passwords into the username box, and of any length. */
const keyOf = (subject: string) => createHash('sha256').update(subject).digest('base64url');

interface Uses {
  count: number;
  counted: Promise<RateLimiterRes>;
}

/**
 * One limit's counts. A campus is one address, so the uses that a subject makes in one turn of
 * the event loop go to Redis as one. Each is still judged by its own place in the count.
 */
export class Counter {
  private readonly gathering = new Map<string, Uses>();

  constructor(private readonly limiter: RateLimiterAbstract) {}

  /** Counts one use, and returns the seconds to wait: zero within the limit. */
  async add(subject: string): Promise<number> {
    const uses = this.gathering.get(subject) ?? this.gather(subject);
    const place = ++uses.count;
    const { consumedPoints, msBeforeNext } = await uses.counted;
    if (consumedPoints - uses.count + place <= this.limiter.points) return 0;
    return Math.max(1, Math.ceil(msBeforeNext / 1000));
  }

  async takeBack(subject: string): Promise<void> {
    await this.limiter.reward(keyOf(subject));
  }

  private gather(subject: string): Uses {
    const counted = nextTurn().then(() => {
      this.gathering.delete(subject);
      return this.limiter.consume(keyOf(subject), uses.count).catch((refusal: unknown) => {
        if (refusal instanceof RateLimiterRes) return refusal;
        throw refusal;
      });
    });
    const uses: Uses = { count: 0, counted };
    this.gathering.set(subject, uses);
    return uses;
  }
}
