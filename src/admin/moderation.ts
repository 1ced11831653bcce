import { type Accounts, mailVariables } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import { forbidden, Refusal } from '../api/errors.js';
import type { Audit, Entry } from '../audit/audit.js';
import type { Enrolment } from '../factors/enrolment.js';
import type { Outbox } from '../mail/outbox.js';
import { RESET_MAIL } from '../passwords/passwords.js';
import type { Clock } from '../platform/clock.js';
import type { Database, Transaction } from '../platform/database/database.js';
import type { Deletion } from '../profile/deletion.js';
import { AccountStatus, ErrorCode } from '../rules/vocabulary.js';
import type { Viewer } from '../sessions/authenticator.js';
import type { Sessions } from '../sessions/sessions.js';
import { INVITATION_MAIL } from '../signup/activation.js';
import type { Authority } from './authority.js';
import { MOST_AT_ONCE } from './user-inputs.js';

/** Returns whether it changed anything, and so whether there is an event to record. */
type Act = (transaction: Transaction, user: User) => Promise<boolean>;

/** What staff do to an account's standing. Doing a thing twice is no error. */
export class Moderation {
  constructor(
    private readonly db: Database,
    private readonly accounts: Accounts,
    private readonly authority: Authority,
    private readonly sessions: Sessions,
    private readonly deletion: Deletion,
    private readonly enrolment: Enrolment,
    private readonly outbox: Outbox,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  approve(viewer: Viewer, ids: string[]): Promise<User[]> {
    return this.onEach(viewer, ids, 'account.approved', async (transaction, user) => {
      if (!user.awaitingApproval) return false;
      await this.admit(transaction, user, user.confirmedAt);
      return true;
    });
  }

  /** Staff vouch for the address, in place of its link. */
  activate(viewer: Viewer, ids: string[]): Promise<User[]> {
    return this.onEach(viewer, ids, 'account.activated', async (transaction, user) => {
      if (user.status !== AccountStatus.PENDING) return false;
      await this.admit(transaction, user, user.confirmedAt ?? this.clock.now());
      return true;
    });
  }

  suspend(viewer: Viewer, id: string): Promise<User> {
    return this.onOne(viewer, id, 'account.suspended', async (transaction, user) => {
      if (user.status === AccountStatus.SUSPENDED) return false;
      await this.accounts.requireAnotherSuperuser(transaction, user);
      await this.accounts.setStanding(transaction, user, { suspended: true });
      await this.sessions.end(transaction, user.id);
      return true;
    });
  }

  restore(viewer: Viewer, id: string): Promise<User> {
    return this.onOne(viewer, id, 'account.restored', async (transaction, user) => {
      if (user.status !== AccountStatus.SUSPENDED) return false;
      await this.accounts.setStanding(transaction, user, { suspended: false });
      return true;
    });
  }

  endSessions(viewer: Viewer, id: string): Promise<User> {
    return this.onOne(viewer, id, 'session.ended_by_staff', (transaction, user) =>
      this.sessions.end(transaction, user.id),
    );
  }

  sendReset(viewer: Viewer, id: string): Promise<User> {
    return this.onOne(viewer, id, 'password.reset_sent', async (transaction, user) => {
      await this.outbox.add(transaction, RESET_MAIL, user.email);
      return true;
    });
  }

  sendInvitation(viewer: Viewer, id: string): Promise<User> {
    return this.onOne(viewer, id, 'account.invited', async (transaction, user) => {
      if (!user.awaitsActivation) {
        const message = 'This account is in use or suspended. Send a reset link, or restore it.';
        throw Refusal.of('id', ErrorCode.NOT_AN_OPTION, message);
      }
      await this.outbox.add(transaction, INVITATION_MAIL, user.email);
      return true;
    });
  }

  clearSecondFactors(viewer: Viewer, id: string): Promise<User> {
    return this.authority.over(viewer, id, async (transaction, user) => {
      // Either would let a stolen session get round a factor.
      if (user.id === viewer.user.id) throw forbidden('Remove your own factors in your account.');
      if (!viewer.user.holdsAllOf(user)) throw forbidden('This account holds more than you do.');
      await this.enrolment.clear(transaction, viewer, user);
      return user;
    });
  }

  delete(viewer: Viewer, id: string): Promise<void> {
    return this.authority.over(viewer, id, (transaction, user) =>
      this.deletion.delete(transaction, user, viewer),
    );
  }

  private async admit(transaction: Transaction, user: User, confirmedAt: Date | null) {
    const waited = user.awaitingApproval;
    await this.accounts.setStanding(transaction, user, { confirmedAt, awaitingApproval: false });
    if (waited && user.status === AccountStatus.ACTIVE) {
      await this.outbox.add(transaction, 'account-approved', user.email, mailVariables(user));
    }
  }

  private onOne(viewer: Viewer, id: string, action: Entry['action'], act: Act): Promise<User> {
    return this.authority.over(viewer, id, async (transaction, user) => {
      const entry = { action, subjectId: user.id };
      if (await act(transaction, user)) await this.audit.record(transaction, viewer, entry);
      return user;
    });
  }

  private onEach(viewer: Viewer, ids: string[], action: Entry['action'], act: Act) {
    if (ids.length > MOST_AT_ONCE) {
      throw Refusal.of('ids', ErrorCode.TOO_LARGE, `Choose at most ${MOST_AT_ONCE} accounts.`);
    }
    return this.db.transaction(async (transaction) => {
      const changed: User[] = [];
      // In one order, so that two overlapping batches can't deadlock.
      for (const id of ids.map((text) => text.toLowerCase()).sort()) {
        const user = await this.authority.lock(transaction, viewer, id, 'ids');
        if (await act(transaction, user)) changed.push(user);
      }
      const entries = changed.map(({ id }) => ({ action, subjectId: id }));
      await this.audit.record(transaction, viewer, entries);
      return changed;
    });
  }
}
