import { createRemoteJWKSet, type CryptoKey, type JWSHeaderParameters } from 'jose';
import { TokenError } from './token-error.js';

/** How long a revoked key may go on being trusted. */
const MAX_AGE_MS = 120_000;

/** Made-up key IDs, or an outage, must not turn into a stream of fetches. */
const PAUSE_MS = 5000;

/** With no keys nothing works, so a service that started before Matric asks again sooner. */
const FIRST_PAUSE_MS = 1000;

const TIMEOUT_MS = 5000;

/** A clock that is set back must not stop the renewals. */
const since = (time: number) => Math.abs(Date.now() - time);

/** Matric's public keys, cached. jose's own renewal is off, because it fails in an outage. */
export class Keys {
  private readonly remote;
  private fetchedAt?: number;
  private triedAt = -Infinity;
  /** Set while the latest attempt has failed. */
  private failure?: { cause: unknown };
  private fetching?: Promise<void>;

  constructor(url: URL) {
    this.remote = createRemoteJWKSet(url, {
      timeoutDuration: TIMEOUT_MS,
      cacheMaxAge: Infinity,
      cooldownDuration: Infinity,
    });
  }

  async find(header: JWSHeaderParameters): Promise<CryptoKey> {
    if (since(this.fetchedAt ?? -Infinity) >= MAX_AGE_MS) {
      const renewed = this.renew();
      // Once Matric is known to be away, nobody whose key is cached waits for it.
      if (!this.failure) await renewed;
    }
    let key = await this.cached(header);
    if (!key) {
      await this.renew();
      key = await this.cached(header);
    }
    if (key) return key;
    throw new TokenError(this.failure ? 'KEYS_UNAVAILABLE' : 'INVALID', this.failure);
  }

  private async cached(header: JWSHeaderParameters): Promise<CryptoKey | undefined> {
    return this.fetchedAt === undefined ? undefined : this.remote(header).catch(() => undefined);
  }

  private async renew(): Promise<void> {
    const pause = this.fetchedAt === undefined ? FIRST_PAUSE_MS : PAUSE_MS;
    if (since(this.triedAt) >= pause) this.fetching ??= this.fetch();
    await this.fetching;
  }

  private async fetch(): Promise<void> {
    try {
      await this.remote.reload();
      this.fetchedAt = Date.now();
      this.failure = undefined;
    } catch (cause) {
      this.failure = { cause };
    }
    this.triedAt = Date.now();
    this.fetching = undefined;
  }
}
