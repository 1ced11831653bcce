import { mailVariables } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import type { Outbox } from '../mail/outbox.js';
import { describeTime } from '../mail/wording.js';
import type { Clock } from '../platform/clock.js';
import type { Transaction } from '../platform/database/database.js';
import type { Actor, Audit, Entry } from './audit.js';

/** Records a change to the ways into an account, and tells its owner by mail. */
export class SecurityNotices {
  constructor(
    private readonly outbox: Outbox,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /** `change` is a sentence for the mail. */
  async tell(
    transaction: Transaction,
    actor: Actor,
    user: User,
    action: Entry['action'],
    change: string,
  ) {
    await this.audit.record(transaction, actor, { action, subjectId: user.id });
    const variables = { ...mailVariables(user), change, changedAt: describeTime(this.clock.now()) };
    await this.outbox.add(transaction, 'security-notice', user.email, variables);
  }
}
