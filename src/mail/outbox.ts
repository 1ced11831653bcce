import { In, IsNull, LessThanOrEqual, MoreThan, Not } from 'typeorm';
import { addSeconds, type Clock } from '../platform/clock.js';
import type { Database, Transaction } from '../platform/database/database.js';
import type { Events } from '../platform/events.js';
import type { Settings } from '../platform/settings/settings.js';
import { type Channel, MailStatus, OutboxMail, type Variables } from './outbox-mail.js';

export const OUTBOX_TOPIC = 'outbox';

/** How long a mail stays with a worker that has stopped renewing its claim. */
export const LEASE_SECONDS = 20;

const LONGEST_BACKOFF_SECONDS = 30 * 60;

/** Someone is waiting for this mail. */
const URGENT = 1;
const BULK = 2;

export type DueMail = Pick<OutboxMail, 'id' | 'attempts' | 'priority'>;

/** The record of what is owed, tried and sent. Attempts live here, so Redis may lose its jobs. */
export class Outbox {
  constructor(
    private readonly settings: Settings,
    private readonly db: Database,
    private readonly events: Events,
    private readonly clock: Clock,
  ) {}

  async add(
    transaction: Transaction,
    kind: string,
    recipient: string,
    variables: Variables = {},
  ): Promise<void> {
    await this.insert(transaction, kind, [recipient], variables, URGENT);
  }

  /** Any number of mails of one kind, which go when no urgent mail is due. */
  addBulk(transaction: Transaction, kind: string, recipients: string[]): Promise<void> {
    return this.insert(transaction, kind, recipients, {}, BULK);
  }

  /** Marks the mail to an address as an account's, for `forget` to find after a change of address. */
  async attribute({ manager }: Transaction, recipient: string, userId: string): Promise<void> {
    await manager.query(
      `UPDATE outbox SET variables = $2::jsonb || variables WHERE recipient = $1`,
      [recipient, { userId }],
    );
  }

  /** Removes an account's mail, sent or not. */
  async forget(
    { manager }: Transaction,
    { id, email }: { id: string; email: string },
  ): Promise<void> {
    await manager.query(`DELETE FROM outbox WHERE recipient = $1 OR variables ->> 'userId' = $2`, [
      email,
      id,
    ]);
  }

  due(channel: Channel, most: number): Promise<DueMail[]> {
    return this.db.manager.find(OutboxMail, {
      select: { id: true, attempts: true, priority: true },
      where: { channel, ...this.isDue() },
      order: { priority: 'ASC', dueAt: 'ASC' },
      take: most,
    });
  }

  /** Null when another worker was first, so a mail may be offered any number of times. */
  async claim(id: string): Promise<OutboxMail | null> {
    const { affected } = await this.db.manager.update(
      OutboxMail,
      { id, ...this.isDue() },
      { attempts: () => 'attempts + 1', dueAt: addSeconds(this.clock.now(), LEASE_SECONDS) },
    );
    return affected ? this.db.manager.findOneBy(OutboxMail, { id }) : null;
  }

  async renewClaim({ id }: OutboxMail): Promise<void> {
    const dueAt = addSeconds(this.clock.now(), LEASE_SECONDS);
    await this.db.manager.update(OutboxMail, { id }, { dueAt });
  }

  /** Counts the mail against its recipient's cap; false when the cap is reached. */
  async admit({ id, recipient, kind, admittedAt }: OutboxMail): Promise<boolean> {
    if (admittedAt || !this.settings.RATE_LIMITS) return true;
    const { count, seconds } = this.settings.LIMIT_MAILS;
    return this.db.transaction(async (transaction) => {
      await transaction.lock(`mail ${recipient}`);
      const now = this.clock.now();
      const recent = { recipient, kind, admittedAt: MoreThan(addSeconds(now, -seconds)) };
      if ((await transaction.manager.countBy(OutboxMail, recent)) >= count) return false;
      await transaction.manager.update(OutboxMail, { id }, { admittedAt: now });
      return true;
    });
  }

  async discard({ id }: OutboxMail): Promise<void> {
    await this.db.manager.delete(OutboxMail, { id });
  }

  async recordSent({ id }: OutboxMail): Promise<void> {
    await this.db.manager.update(OutboxMail, { id }, { status: MailStatus.SENT, lastError: null });
  }

  /** Returns whether the mail will be tried again. */
  async recordFailure(mail: OutboxMail, lastError: string, permanent: boolean): Promise<boolean> {
    const again = !permanent && mail.attempts < this.settings.MAIL_ATTEMPTS;
    const backoff = Math.min(2 ** mail.attempts, LONGEST_BACKOFF_SECONDS);
    await this.db.manager.update(
      OutboxMail,
      { id: mail.id, status: MailStatus.PENDING },
      {
        status: again ? MailStatus.PENDING : MailStatus.FAILED,
        dueAt: addSeconds(this.clock.now(), backoff),
        lastError,
      },
    );
    return again;
  }

  /** Gives failed mail a fresh set of attempts. Returns how many it found. */
  async retry(transaction: Transaction, ids: string[]): Promise<number> {
    const { affected = 0 } = await transaction.manager.update(
      OutboxMail,
      { id: In(ids), lastError: Not(IsNull()) },
      { status: MailStatus.PENDING, attempts: 0, dueAt: this.clock.now(), lastError: null },
    );
    this.events.announce(transaction, [OUTBOX_TOPIC]);
    return affected;
  }

  private async insert(
    transaction: Transaction,
    kind: string,
    recipients: string[],
    variables: Variables,
    priority: number,
  ): Promise<void> {
    await transaction.manager.query(
      `INSERT INTO outbox (recipient, kind, variables, priority, status, attempts, due_at, created_at)
       SELECT unnest($1::text[]), $2, $3, $4, 'PENDING', 0, $5, $5`,
      [recipients, kind, variables, priority, this.clock.now()],
    );
    this.events.announce(transaction, [OUTBOX_TOPIC]);
  }

  private isDue() {
    return { status: MailStatus.PENDING, dueAt: LessThanOrEqual(this.clock.now()) };
  }
}
