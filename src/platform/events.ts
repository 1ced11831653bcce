import { randomUUID } from 'node:crypto';
import type { Transaction } from './database/database.js';
import { firstAttempt, type RedisConnections } from './redis.js';

export const EVERYTHING = '*';

const PROBE_MS = 5000;

/**
 * Tells those who watch a topic, in any process, that it has changed. An event carries no
 * data: a watcher reads the truth from PostgreSQL. So a lost event is made good by waking
 * everyone, which is what happens when Redis comes back.
 */
export class Events {
  private readonly listeners = new Map<string, Set<() => void>>();
  private readonly sender = randomUUID();
  private unsent = false;

  private constructor(private readonly redis?: RedisConnections) {}

  static async connect(redis?: RedisConnections): Promise<Events> {
    const events = new Events(redis);
    if (redis) await events.joinOtherProcesses(redis);
    return events;
  }

  get listenerCount(): number {
    return [...this.listeners.values()].reduce((sum, { size }) => sum + size, 0);
  }

  /** Returns the function that stops listening. */
  listen(topics: string[], listener: () => void): () => void {
    for (const topic of topics) {
      this.listeners.set(topic, (this.listeners.get(topic) ?? new Set()).add(listener));
    }
    return () => {
      for (const topic of topics) {
        const listeners = this.listeners.get(topic);
        listeners?.delete(listener);
        if (listeners?.size === 0) this.listeners.delete(topic);
      }
    };
  }

  /** Announces once the transaction has committed, so that watchers read the new state. */
  announce(transaction: Transaction, topics: string[]): void {
    if (topics.length === 0) return;
    transaction.afterCommit(() => {
      this.wake(topics);
      this.publish(topics);
    });
  }

  private wake(topics: string[]): void {
    const names = topics.includes(EVERYTHING) ? [...this.listeners.keys()] : topics;
    const listeners = new Set(names.flatMap((name) => [...(this.listeners.get(name) ?? [])]));
    for (const listener of listeners) listener();
  }

  /**
   * One channel serves all topics. Forms come and go with each keystroke and changes are rare,
   * so a channel for each would cost more round trips than it saved.
   */
  private get channel(): string {
    return `${this.redis?.prefix}:events`;
  }

  private publish(topics: string[]): void {
    this.redis?.commands.publish(this.channel, [this.sender, ...topics].join('\n')).catch(() => {
      this.unsent = true;
    });
  }

  private async joinOtherProcesses(redis: RedisConnections): Promise<void> {
    const subscriber = redis.open({
      autoResubscribe: false,
      maxRetriesPerRequest: 0,
      socketTimeout: PROBE_MS,
    });
    // A subscriber only listens, so it would never notice a connection that has died silently.
    const probe = setInterval(
      () => void subscriber.ping().catch(() => undefined),
      PROBE_MS,
    ).unref();
    subscriber.once('end', () => clearInterval(probe));
    subscriber.on('message', (_channel, message) => {
      const [sender, ...topics] = message.split('\n');
      if (sender !== this.sender) this.wake(topics);
    });
    subscriber.on('ready', () => {
      subscriber.subscribe(this.channel).then(
        () => this.wake([EVERYTHING]),
        () => undefined, // The connection dropped again, and its next 'ready' tries anew.
      );
    });
    redis.commands.on('ready', () => {
      if (!this.unsent) return;
      this.unsent = false;
      this.publish([EVERYTHING]);
    });
    await Promise.all([firstAttempt(redis.commands), firstAttempt(subscriber)]);
  }
}
