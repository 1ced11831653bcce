import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { unavailable } from '../api/errors.js';
import { threadPoolSize } from '../platform/threads.js';

/** One thread stays free for name look-ups and files, which share the pool. */
const THREADS = Math.max(1, Math.min(availableParallelism(), threadPoolSize - 1));

/** An event loop that is this busy gets a core back, so that a rush of logins holds up nobody else. */
const BUSY_LOOP = 0.8;
const BUSY_FOR_MS = 100;

/**
 * Each hash sweeps the processor's caches, so the code that follows it runs several times slower
 * than usual. While others wait anyway, this many go on together, and share that cost.
 */
const GROUP = 6;

/** Lets as many hashes run as there are cores, and a bounded number wait. */
export class HashQueue {
  private readonly threads = pLimit(THREADS);
  private readonly finished: (() => void)[] = [];
  private secondsPerHash = 0;
  private lastLook = performance.eventLoopUtilization();

  constructor(private readonly mostWaiting: number) {}

  get waiting(): number {
    return this.threads.pendingCount;
  }

  /** Throws UNAVAILABLE when the queue is full. In a rush, ask before doing any other work. */
  requireRoom(): void {
    if (this.waiting < this.mostWaiting) return;
    const seconds = (this.waiting * this.secondsPerHash) / this.threads.concurrency;
    throw unavailable(Math.max(1, Math.ceil(seconds)));
  }

  async run<T>(hash: () => Promise<T>): Promise<T> {
    this.requireRoom();
    return this.threads(() => this.measure(hash)).finally(() => this.joinGroup());
  }

  private async measure<T>(hash: () => Promise<T>): Promise<T> {
    const started = performance.now();
    const result = await hash();
    this.secondsPerHash = (performance.now() - started) / 1000;
    this.spareEventLoop();
    return result;
  }

  private spareEventLoop(): void {
    const { idle, active, utilization } = performance.eventLoopUtilization(this.lastLook);
    if (idle + active < BUSY_FOR_MS) return;
    this.lastLook = performance.eventLoopUtilization();
    this.threads.concurrency = utilization > BUSY_LOOP ? Math.max(1, THREADS - 1) : THREADS;
  }

  /** The group goes on at once when the queue runs low, so it never waits for a hash to come. */
  private joinGroup(): Promise<void> {
    return new Promise((goOn) => {
      this.finished.push(goOn);
      if (this.finished.length < GROUP && this.waiting >= THREADS) return;
      for (const release of this.finished.splice(0)) release();
    });
  }
}
