import { type Accounts, mailVariables } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import { problemsOf } from '../api/constraints.js';
import { Refusal } from '../api/errors.js';
import type { UserError } from '../api/payloads.js';
import type { Audit } from '../audit/audit.js';
import { Link, LinkPurpose } from '../links/link.js';
import { addressFor, type Links } from '../links/links.js';
import type { Composer } from '../mail/composer.js';
import type { Outbox } from '../mail/outbox.js';
import { describeTime } from '../mail/wording.js';
import type { Clock } from '../platform/clock.js';
import type { Database, Transaction } from '../platform/database/database.js';
import type { Settings } from '../platform/settings/settings.js';
import { normaliseEmail } from '../rules/email.js';
import type { Rules } from '../rules/rules.js';
import { ErrorCode } from '../rules/vocabulary.js';
import { sessionHasEnded, type Viewer } from '../sessions/authenticator.js';
import type { OwnerProof } from '../sessions/owner-proof.js';
import { requireActive } from '../sessions/standing.js';
import type { Throttle } from '../throttling/throttle.js';
import type { ChangeEmailInput } from './inputs.js';

export const EMAIL_CHANGE_MAIL = 'email-change';

const PURPOSE = LinkPurpose.EMAIL_CHANGE;

const taken = (message: string): UserError[] => [
  { field: 'email', code: ErrorCode.TAKEN, message },
];

/** A pending address holds nothing: whoever first confirms an address has it. */
export class EmailChange {
  constructor(
    private readonly settings: Settings,
    private readonly db: Database,
    private readonly rules: Rules,
    private readonly accounts: Accounts,
    private readonly links: Links,
    private readonly proof: OwnerProof,
    private readonly outbox: Outbox,
    private readonly audit: Audit,
    private readonly throttle: Throttle,
    private readonly clock: Clock,
  ) {}

  /** Nothing is owed once the change is withdrawn, or to an address that has an account. */
  readonly composeMail: Composer = async ({ recipient, variables }) => {
    const user = await this.accounts.findById(String(variables.userId));
    if (user?.pendingEmail !== recipient || (await this.isHeld(recipient))) return null;
    // The footer prints `email`, and a mistyped address must not learn the old one.
    return { ...(await this.links.mint(user, PURPOSE)), email: recipient, newEmail: recipient };
  };

  async request(viewer: Viewer, input: ChangeEmailInput, caller: Caller): Promise<User> {
    const proof = await this.proof.check(viewer, input, 'password', caller);
    Refusal.ifAny([...(await this.problemsOfAddress(viewer.user, input)), ...proof.problems]);
    await this.throttle.spend('LIMIT_OWN_ACCOUNT', `email ${viewer.user.id}`);
    const email = normaliseEmail(input.email);

    return this.db.transaction(async (transaction) => {
      const user = await proof.lock(transaction);
      await this.setPending(transaction, user, email);
      await this.outbox.add(transaction, EMAIL_CHANGE_MAIL, email, { userId: user.id });
      await this.audit.record(transaction, viewer, {
        action: 'email.change_requested',
        subjectId: user.id,
      });
      return user;
    });
  }

  cancel(viewer: Viewer): Promise<User> {
    return this.db.transaction(async (transaction) => {
      const user = await this.accounts.lock(transaction, viewer.user.id);
      if (!user) throw sessionHasEnded();
      if (!user.pendingEmail) return user;
      await this.setPending(transaction, user, null);
      await this.audit.record(transaction, viewer, {
        action: 'email.change_cancelled',
        subjectId: user.id,
      });
      return user;
    });
  }

  async confirm(token: string, caller: Caller): Promise<void> {
    const { id } = await this.links.inspect(token, PURPOSE, caller);
    await this.db.transaction(async (transaction) => {
      const user = await this.links.consume(transaction, token, PURPOSE, id);
      requireActive(user);
      const newEmail = addressFor(user, PURPOSE);
      await this.outbox.add(transaction, 'email-changed', user.email, {
        ...mailVariables(user),
        newEmail,
        changedAt: describeTime(this.clock.now()),
      });
      await this.outbox.attribute(transaction, user.email, id);
      await this.accounts.rename(transaction, user, 'email', newEmail);
      await this.audit.record(
        transaction,
        { ...caller, user },
        { action: 'email.changed', subjectId: id },
      );
    });
  }

  private async problemsOfAddress(user: User, input: ChangeEmailInput): Promise<UserError[]> {
    const problems = problemsOf(input, this.rules, { kind: user.kind });
    if (problems.length > 0) return problems;
    const email = normaliseEmail(input.email);
    if (email === user.email) return taken('This is your address already.');
    if (this.settings.CONCEAL_EMAILS || !(await this.isHeld(email))) return [];
    return taken('Another account has this address.');
  }

  private async isHeld(email: string): Promise<boolean> {
    const holder = await this.accounts.findByEmail(email);
    if (!holder) return false;
    return !holder.holdExpiresAt || holder.holdExpiresAt > this.clock.now();
  }

  /** Links to another address are deleted, or asking for it again would bring them back to life. */
  private async setPending(
    transaction: Transaction,
    user: User,
    pendingEmail: string | null,
  ): Promise<void> {
    if (user.pendingEmail === pendingEmail) return;
    await transaction.manager.delete(Link, { userId: user.id, purpose: PURPOSE });
    await this.accounts.update(transaction, user, { pendingEmail });
  }
}
