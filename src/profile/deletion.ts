import type { Accounts } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import type { Actor, Audit } from '../audit/audit.js';
import type { Outbox } from '../mail/outbox.js';
import type { Transaction } from '../platform/database/database.js';

/** Deletes an account, for its owner or for staff. */
export class Deletion {
  constructor(
    private readonly accounts: Accounts,
    private readonly outbox: Outbox,
    private readonly audit: Audit,
  ) {}

  /** The account must be locked. Its sessions, links and avatar go with its row. */
  async delete(transaction: Transaction, user: User, actor: Actor): Promise<void> {
    await this.accounts.requireAnotherSuperuser(transaction, user);
    await this.outbox.forget(transaction, user);
    await this.accounts.remove(transaction, [user]);
    await this.audit.record(transaction, actor, {
      action: 'account.deleted',
      subjectId: user.id,
    });
  }
}
