import ipaddr from 'ipaddr.js';
import {
  type RateLimiterAbstract,
  RateLimiterMemory,
  RateLimiterRedis,
} from 'rate-limiter-flexible';
import type { Caller } from '../api/caller.js';
import { rateLimited } from '../api/errors.js';
import type { RedisConnections } from '../platform/redis.js';
import type { Settings } from '../platform/settings/settings.js';
import { Counter } from './counter.js';

export type Limit = Extract<keyof Settings, `LIMIT_${string}`>;

/** One IPv6 customer holds a whole /64, so that is what counts as one address. */
export function networkOf({ address }: Pick<Caller, 'address'>): string {
  if (!address.includes(':')) return address;
  return ipaddr.IPv6.parse(address).parts.slice(0, 4).join(':');
}

/** Counts in Redis, for all instances together, and in this process while Redis is away. */
export class Throttle {
  private readonly counters = new Map<Limit, Counter>();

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
    return this.settings.RATE_LIMITS ? this.counter(limit).add(subject) : 0;
  }

  async refund(limit: Limit, subject: string): Promise<void> {
    if (this.settings.RATE_LIMITS) await this.counter(limit).takeBack(subject);
  }

  /** Counts a request that anyone may make and that writes or sends something. */
  spendRequest(caller: Caller): Promise<void> {
    return this.spend('LIMIT_REQUESTS_PER_ADDRESS', networkOf(caller));
  }

  private counter(limit: Limit): Counter {
    const counter = this.counters.get(limit) ?? new Counter(this.createLimiter(limit));
    this.counters.set(limit, counter);
    return counter;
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
