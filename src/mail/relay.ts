import { setTimeout as sleep } from 'node:timers/promises';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Events } from '../platform/events.js';
import type { Log } from '../platform/log.js';
import { within } from '../platform/within.js';
import type { Channel } from './outbox-mail.js';
import { type Outbox, OUTBOX_TOPIC } from './outbox.js';
import type { Queue } from './queue.js';
import type { Sender } from './sender.js';

/** Only the head of the outbox is queued, so urgent mail never finds thousands before it. */
const WINDOW = 50;

/** Retries fall due, and events get lost, without anyone saying so. */
const POLL_MS = 1000;

/** Wake-ups closer together than this share one look at the outbox. */
const GAP_MS = 25;

/** How long a stop waits for mail in flight. What it leaves is sent by the next worker. */
const DRAIN_MS = 5000;

/** Moves one channel's due rows from the outbox to Bull or, without Redis, straight to the sender. */
export class Relay {
  private readonly slots: LimitFunction;
  private readonly sending = new Map<string, Promise<void>>();
  private stopped = false;
  private wake = () => {};
  private running?: Promise<void>;

  constructor(
    private readonly channel: Channel,
    private readonly outbox: Outbox,
    private readonly sender: Sender,
    private readonly queue: Queue | undefined,
    private readonly events: Events,
    private readonly log: Log,
    connections: number,
  ) {
    this.slots = pLimit(connections);
  }

  start(): void {
    this.queue?.process(this.slots.concurrency, (id) => this.send(id));
    this.running = this.run();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.wake();
    await this.queue?.close();
    await within(DRAIN_MS, Promise.all([this.running, ...this.sending.values()]));
  }

  private async run(): Promise<void> {
    const stopListening = this.events.listen([OUTBOX_TOPIC], () => this.wake());
    let failing = false;
    while (!this.stopped) {
      const woken = new Promise<void>((resolve) => (this.wake = resolve));
      try {
        await this.relay();
        failing = false;
      } catch (err) {
        if (!failing) this.log.warn({ err }, "The outbox can't be read");
        failing = true;
      }
      await within(POLL_MS, woken);
      await sleep(GAP_MS);
    }
    stopListening();
  }

  private async relay(): Promise<void> {
    const due = await this.outbox.due(this.channel, WINDOW);
    if (due.length === 0 || (await this.queue?.offer(due))) return;
    for (const { id } of due) void this.send(id);
  }

  private send(id: string): Promise<void> {
    const sending =
      this.sending.get(id) ??
      this.slots(() => (this.stopped ? undefined : this.sender.send(id)))
        .then(() => this.wake())
        .catch((err: unknown) => this.log.warn({ err, id }, "An outbox row's state was not saved"))
        .finally(() => this.sending.delete(id));
    this.sending.set(id, sending);
    return sending;
  }
}
