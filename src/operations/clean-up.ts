import type { Accounts } from '../accounts/accounts.js';
import { User } from '../accounts/user.js';
import { addSeconds, type Clock } from '../platform/clock.js';
import type { Database } from '../platform/database/database.js';
import type { Settings } from '../platform/settings/settings.js';

/** Small enough to hold no lock for long, and to catch up by millions in a day. */
const BATCH = 2000;

/** For this long, a dead link or session is still told apart from one that never was. */
const EXPIRED_SECONDS = 7 * 86_400;

/** Deletes what is no longer needed, a batch of each at a time. */
export class CleanUp {
  constructor(
    private readonly settings: Settings,
    private readonly db: Database,
    private readonly accounts: Accounts,
    private readonly clock: Clock,
  ) {}

  async run(): Promise<void> {
    const { KEEP_MAIL, LIMIT_MAILS, KEEP_AUDIT } = this.settings;
    await this.delete('links', 'expires_at < $1', EXPIRED_SECONDS);
    await this.delete('sessions', 'expires_at < $1', EXPIRED_SECONDS);
    await this.delete('challenges', 'expires_at < $1', 3600);
    // The cap on mails counts the sent ones.
    const mailSeconds = Math.max(KEEP_MAIL, LIMIT_MAILS.seconds);
    await this.delete('outbox', `status <> 'PENDING' AND due_at < $1`, mailSeconds);
    if (KEEP_AUDIT) await this.delete('audit_events', 'created_at < $1', KEEP_AUDIT);
    await this.removeAbandonedSignUps();
  }

  private async delete(table: string, condition: string, secondsAgo: number): Promise<void> {
    await this.db.manager.query(
      `DELETE FROM ${table} WHERE ctid = ANY(ARRAY(
         SELECT ctid FROM ${table} WHERE ${condition} LIMIT ${BATCH} FOR UPDATE SKIP LOCKED))`,
      [this.ago(secondsAgo)],
    );
  }

  /** Someone who has asked for a new link has not abandoned anything. */
  private removeAbandonedSignUps(): Promise<void> {
    return this.db.transaction(async (transaction) => {
      const abandoned = await transaction.manager
        .createQueryBuilder(User, 'u')
        .where('u.hold_expires_at < :lapsed', { lapsed: this.ago(this.settings.KEEP_SIGN_UPS) })
        .andWhere('NOT EXISTS (SELECT FROM links WHERE user_id = u.id AND expires_at > :now)', {
          now: this.clock.now(),
        })
        .limit(BATCH / 10)
        .setLock('pessimistic_write')
        .setOnLocked('skip_locked')
        .getMany();
      await this.accounts.remove(transaction, abandoned);
    });
  }

  private ago(seconds: number): Date {
    return addSeconds(this.clock.now(), -seconds);
  }
}
