import { createHash } from 'node:crypto';
import ipaddr from 'ipaddr.js';
import {
  type RateLimiterAbstract,
  RateLimiterMemory,
  RateLimiterRedis,
  RateLimiterRes,
} from 'rate-limiter-flexible';
import type { Caller } from '../api/caller.js';
import { rateLimited } from '../api/errors.js';
import type { RedisConnections } from '../platform/redis.js';
import type { Settings } from '../platform/settings/settings.js';

export type Limit = Extract<keyof Settings, `LIMIT_${string}`>;

/** One IPv6 customer holds a whole /64, so that is what counts as one address. */
export function networkOf({ address }: Pick<Caller, 'address'>): string {
  if (!address.includes(':')) return address;
  return ipaddr.IPv6.parse(address).parts.slice(0, 4).join(':');
}

/** Keys are hashed: people type passwords into the username box, and of any length. */
const keyOf = (subject: string) => createHash('sha256').update(subject).digest('base64url');

/** Counts in Redis, for all instances together, and in this process while Redis is away. */
export class Throttle {
  private readonly limiters = new Map<Limit, RateLimiterAbstract>();

  constructor(
    private readonly settings: Settings,
    private readonly redis?: RedisConnections,
  ) {}

  /** Counts one use, and throws RATE_LIMITED if that is one too many. */
  async spend(limit: Limit, subject: string): Promise<void> {
    const retryAfter = await this.secondsToWait(limit, subject);
    if (retryAfter > 0) throw rateLimited(retryAfter);
  }

  /** Counts one use. Zero means that it is within the limit. */
  async secondsToWait(limit: Limit, subject: string): Promise<number> {
    if (!this.settings.RATE_LIMITS) return 0;
    try {
      await this.limiter(limit).consume(keyOf(subject));
      return 0;
    } catch (refusal) {
      if (!(refusal instanceof RateLimiterRes)) throw refusal;
      return Math.max(1, Math.ceil(refusal.msBeforeNext / 1000));
    }
  }

  async refund(limit: Limit, subject: string): Promise<void> {
    if (this.settings.RATE_LIMITS) await this.limiter(limit).reward(keyOf(subject));
  }

  /** Counts a request that anyone may make and that writes or sends something. */
  spendRequest(caller: Caller): Promise<void> {
    return this.spend('LIMIT_REQUESTS_PER_ADDRESS', networkOf(caller));
  }

  private limiter(limit: Limit): RateLimiterAbstract {
    const limiter = this.limiters.get(limit) ?? this.createLimiter(limit);
    this.limiters.set(limit, limiter);
    return limiter;
  }

  private createLimiter(limit: Limit): RateLimiterAbstract {
    const rate = { points: this.settings[limit].count, duration: this.settings[limit].seconds };
    const inProcess = new RateLimiterMemory(rate);
    if (!this.redis) return inProcess;
    return new RateLimiterRedis({
      ...rate,
      storeClient: this.redis.commands,
      keyPrefix: `${this.redis.prefix}:${limit}`,
      rejectIfRedisNotReady: true,
      insuranceLimiter: inProcess,
    });
  }
}
