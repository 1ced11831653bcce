import { Not } from 'typeorm';
import { type Accounts, mailVariables } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import { problemsOf } from '../api/constraints.js';
import { Refusal } from '../api/errors.js';
import type { Audit } from '../audit/audit.js';
import type { Breaches } from '../hashing/breaches.js';
import type { PasswordHasher } from '../hashing/hasher.js';
import { LinkPurpose } from '../links/link.js';
import type { Links } from '../links/links.js';
import type { Composer } from '../mail/composer.js';
import type { Outbox } from '../mail/outbox.js';
import { describeTime } from '../mail/wording.js';
import type { Clock } from '../platform/clock.js';
import type { Database, Transaction } from '../platform/database/database.js';
import type { Rules } from '../rules/rules.js';
import type { Viewer } from '../sessions/authenticator.js';
import type { OwnerProof } from '../sessions/owner-proof.js';
import type { Sessions } from '../sessions/sessions.js';
import type { ChangePasswordInput, ResetPasswordInput } from './inputs.js';

export const RESET_MAIL = 'password-reset';

/** The two ways to a new password: by a mailed link, and by the old one. */
export class Passwords {
  constructor(
    private readonly db: Database,
    private readonly rules: Rules,
    private readonly accounts: Accounts,
    private readonly links: Links,
    private readonly hasher: PasswordHasher,
    private readonly breaches: Breaches,
    private readonly proof: OwnerProof,
    private readonly sessions: Sessions,
    private readonly outbox: Outbox,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  readonly composeResetMail: Composer = async ({ recipient }) => {
    const user = await this.accounts.findByEmail(recipient);
    return user && this.links.mint(user, LinkPurpose.PASSWORD_RESET);
  };

  async reset(input: ResetPasswordInput, caller: Caller): Promise<void> {
    const { token, password } = input;
    const found = await this.links.inspect(token, LinkPurpose.PASSWORD_RESET, caller);
    const problems = problemsOf(input, this.rules, found);
    Refusal.ifAny(await this.breaches.addTo(problems, 'password', password));
    const hash = await this.hasher.hash(password);

    await this.db.transaction(async (transaction) => {
      const user = await this.links.consume(
        transaction,
        token,
        LinkPurpose.PASSWORD_RESET,
        found.id,
      );
      await this.replace(transaction, user, hash);
      await this.accounts.confirm(transaction, user);
      await this.sessions.end(transaction, user.id);
      await this.audit.record(
        transaction,
        { ...caller, user },
        { action: 'password.reset', subjectId: user.id },
      );
    });
  }

  async change(viewer: Viewer, input: ChangePasswordInput, caller: Caller): Promise<void> {
    const { user: found, sessionId } = viewer;
    const proof = await this.proof.check(viewer, input, 'currentPassword', caller);
    const problems = [...proof.problems, ...problemsOf(input, this.rules, found)];
    Refusal.ifAny(await this.breaches.addTo(problems, 'newPassword', input.newPassword));
    const hash = await this.hasher.hash(input.newPassword);

    await this.db.transaction(async (transaction) => {
      const user = await proof.lock(transaction);
      await this.replace(transaction, user, hash);
      await this.sessions.end(transaction, user.id, { id: Not(sessionId) });
      await this.audit.record(transaction, viewer, {
        action: 'password.changed',
        subjectId: user.id,
      });
    });
  }

  private async replace(transaction: Transaction, user: User, hash: string): Promise<void> {
    await this.accounts.setPassword(transaction, user, hash);
    await this.outbox.add(transaction, 'password-changed', user.email, {
      ...mailVariables(user),
      changedAt: describeTime(this.clock.now()),
    });
  }
}
