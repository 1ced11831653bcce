import type { Log } from '../platform/log.js';
import { LEASE_SECONDS, type Outbox } from './outbox.js';
import type { OutboxMail } from './outbox-mail.js';

/** Carries the outbox rows of one channel. */
export interface Courier {
  /** Resolves to whether the row is worth keeping as sent. */
  deliver(item: OutboxMail): Promise<boolean>;
  /** Whether trying again would be no use. */
  isPermanent(error: unknown): boolean;
}

/** A spam filter's refusal may quote the link that it disliked. */
const withoutTokens = (text: string) => text.replace(/[\w-]{43,}/g, '…').replaceAll('\0', '');

/** Takes one row from the outbox to its courier, and records how that went. */
export class Sender {
  constructor(
    private readonly outbox: Outbox,
    private readonly courier: Courier,
    private readonly log: Log,
  ) {}

  async send(id: string): Promise<void> {
    const item = await this.outbox.claim(id);
    if (!item) return;
    try {
      const keep = await this.whileClaimed(item, () => this.courier.deliver(item));
      await (keep ? this.outbox.recordSent(item) : this.outbox.discard(item));
    } catch (error) {
      const reason = withoutTokens(error instanceof Error ? error.message : String(error));
      const again = await this.outbox.recordFailure(item, reason, this.courier.isPermanent(error));
      const details = { id, kind: item.kind, attempts: item.attempts, reason };
      if (again) this.log.warn(details, `A ${item.channel} was not sent, and will be tried again`);
      else this.log.error(details, `A ${item.channel} has failed for good`);
    }
  }

  private async whileClaimed<T>(item: OutboxMail, work: () => Promise<T>): Promise<T> {
    // A renewal that fails risks a duplicate, whose link works as well as the first.
    const renew = () => void this.outbox.renewClaim(item).catch(() => undefined);
    const timer = setInterval(renew, (LEASE_SECONDS * 1000) / 3).unref();
    try {
      return await work();
    } finally {
      clearInterval(timer);
    }
  }
}
