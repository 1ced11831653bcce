import argon2 from 'argon2';
import { newToken } from '../platform/secrets.js';
import type { Settings } from '../platform/settings/settings.js';
import { normalisePassword } from '../rules/password.js';
import { isImported, verifyImported } from './django.js';
import { HashQueue } from './queue.js';

/** Hashes on libuv's threads, never on the event loop. */
export class PasswordHasher {
  readonly queue: HashQueue;
  private readonly cost;
  private decoy = '';

  private constructor(settings: Settings) {
    this.queue = new HashQueue(settings.HASH_QUEUE_LIMIT);
    this.cost = {
      memoryCost: settings.ARGON2_MEMORY,
      timeCost: settings.ARGON2_ITERATIONS,
      parallelism: settings.ARGON2_PARALLELISM,
    };
  }

  static async create(settings: Settings): Promise<PasswordHasher> {
    const hasher = new PasswordHasher(settings);
    hasher.decoy = await hasher.hash(newToken());
    return hasher;
  }

  hash(password: string): Promise<string> {
    return this.queue.run(() =>
      argon2.hash(normalisePassword(password), { ...this.cost, type: argon2.argon2id }),
    );
  }

  /** With no hash it verifies a decoy, so that time doesn't tell whether an account exists. */
  async verify(hash: string | null | undefined, password: string): Promise<boolean> {
    const matches = await this.queue.run(() =>
      hash && isImported(hash)
        ? verifyImported(hash, password)
        : argon2.verify(hash ?? this.decoy, normalisePassword(password)),
    );
    return matches && password.isWellFormed();
  }

  isOutdated(hash: string): boolean {
    return isImported(hash) || argon2.needsRehash(hash, this.cost);
  }
}
