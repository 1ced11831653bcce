import { availableParallelism } from 'node:os';
import argon2 from 'argon2';
import pLimit from 'p-limit';
import { unavailable } from '../api/errors.js';
import { newToken } from '../platform/secrets.js';
import type { Settings } from '../platform/settings/settings.js';
import { threadPoolSize } from '../platform/threads.js';
import { normalisePassword } from '../rules/password.js';
import { isImported, verifyImported } from './django.js';

/** One thread stays free for name look-ups and files, which share the pool. */
const THREADS = Math.max(1, Math.min(availableParallelism(), threadPoolSize - 1));

/** An event loop that is this busy gets a core back, so that a rush of logins holds up nobody else. */
const BUSY_LOOP = 0.9;

/** Hashes on libuv's threads, never on the event loop. */
export class PasswordHasher {
  private readonly queue = pLimit(THREADS);
  private readonly cost;
  private decoy = '';
  private secondsPerHash = 0;

  private constructor(private readonly settings: Settings) {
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
    return this.inTurn(() =>
      argon2.hash(normalisePassword(password), { ...this.cost, type: argon2.argon2id }),
    );
  }

  /** With no hash it verifies a decoy, so that time doesn't tell whether an account exists. */
  async verify(hash: string | null | undefined, password: string): Promise<boolean> {
    const matches = await this.inTurn(() =>
      hash && isImported(hash)
        ? verifyImported(hash, password)
        : argon2.verify(hash ?? this.decoy, normalisePassword(password)),
    );
    return matches && password.isWellFormed();
  }

  get waiting(): number {
    return this.queue.pendingCount;
  }

  isOutdated(hash: string): boolean {
    return isImported(hash) || argon2.needsRehash(hash, this.cost);
  }

  /** Throws UNAVAILABLE when the queue is full. In a rush, ask before doing any other work. */
  requireRoom(): void {
    const { pendingCount, concurrency } = this.queue;
    if (pendingCount >= this.settings.HASH_QUEUE_LIMIT) {
      throw unavailable(Math.max(1, Math.ceil((pendingCount * this.secondsPerHash) / concurrency)));
    }
  }

  private async inTurn<T>(work: () => Promise<T>): Promise<T> {
    this.requireRoom();
    return this.queue(async () => {
      const started = performance.now();
      const loop = performance.eventLoopUtilization();
      const result = await work();
      const busy = performance.eventLoopUtilization(loop).utilization > BUSY_LOOP;
      this.queue.concurrency = busy ? Math.max(1, THREADS - 1) : THREADS;
      this.secondsPerHash = (performance.now() - started) / 1000;
      return result;
    });
  }
}
