import type { Accounts } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import { forbidden, Refusal } from '../api/errors.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { isUuid } from '../platform/database/failures.js';
import { ErrorCode } from '../rules/vocabulary.js';
import type { Viewer } from '../sessions/authenticator.js';

export function requireSuperuser({ user }: Viewer, toDo: string): void {
  if (!user.superuser) throw forbidden(`Only a superuser may ${toDo}.`);
}

export function requireHeld({ user }: Viewer, permissions: string[]): void {
  const missing = permissions.find((permission) => !user.holds(permission));
  if (missing) throw forbidden(`You can't grant ${missing}, because you don't hold it.`);
}

/** The one way by which staff reach someone's account to change it. */
export class Authority {
  constructor(
    private readonly db: Database,
    private readonly accounts: Accounts,
  ) {}

  /** Runs `work` on the locked account, in a transaction. */
  over<T>(
    viewer: Viewer,
    id: string,
    work: (transaction: Transaction, user: User) => Promise<T>,
  ): Promise<T> {
    return this.db.transaction(async (transaction) =>
      work(transaction, await this.lock(transaction, viewer, id)),
    );
  }

  async lock(transaction: Transaction, viewer: Viewer, id: string, field = 'id'): Promise<User> {
    const user = isUuid(id) ? await this.accounts.lock(transaction, id) : null;
    if (!user) throw Refusal.of(field, ErrorCode.NOT_FOUND, 'There is no such account.');
    if (user.superuser) requireSuperuser(viewer, "change a superuser's account");
    return user;
  }
}
