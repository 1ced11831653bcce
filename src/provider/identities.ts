import { randomUUID } from 'node:crypto';
import { Not } from 'typeorm';
import type { Accounts } from '../accounts/accounts.js';
import { User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import { Refusal } from '../api/errors.js';
import type { Audit } from '../audit/audit.js';
import type { SecurityNotices } from '../audit/security-notices.js';
import type { Clock } from '../platform/clock.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { isUuid } from '../platform/database/failures.js';
import type { Settings } from '../platform/settings/settings.js';
import { AccountStatus, ErrorCode, UserKind } from '../rules/vocabulary.js';
import { sessionHasEnded, type Viewer } from '../sessions/authenticator.js';
import type { Sessions } from '../sessions/sessions.js';
import { requireRecentProof, suspended } from '../sessions/standing.js';
import type { Person, VerifiedPerson } from './claims.js';
import { Identity } from './identity.js';

/** Which account is whose at the provider. */
export class Identities {
  constructor(
    private readonly settings: Settings,
    private readonly db: Database,
    private readonly accounts: Accounts,
    private readonly sessions: Sessions,
    private readonly notices: SecurityNotices,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  list(userId: string): Promise<Identity[]> {
    return this.db.manager.find(Identity, { where: { userId }, order: { createdAt: 'ASC' } });
  }

  /** The ID of the person's account, which is linked now if need be. Null for a newcomer. */
  async findOrLink(transaction: Transaction, person: Person, caller: Caller) {
    const { issuer, subject, email } = person;
    const { manager } = transaction;
    // Callbacks for one person take turns, so the second finds what the first has made.
    await transaction.lock(`identity ${issuer} ${subject}`);
    const known = await manager.findOneBy(Identity, { issuer, subject });
    if (known) return known.userId;
    if (!email) return null;
    const lock = { mode: 'for_no_key_update' } as const;
    const user = await manager.findOne(User, { where: { email }, lock });
    if (user) await this.link(transaction, user, { ...person, email }, caller);
    return user?.id ?? null;
  }

  async add({ manager }: Transaction, user: User, { issuer, subject, email }: VerifiedPerson) {
    const row = { id: randomUUID(), userId: user.id, createdAt: this.clock.now() };
    await manager.insert(Identity, { ...row, issuer, subject, email });
  }

  /** False when the identity has been unlinked meanwhile. */
  async recordUse({ manager }: Transaction, user: User, { issuer, subject }: Person) {
    const where = { userId: user.id, issuer, subject };
    const { affected } = await manager.update(Identity, where, { lastUsedAt: this.clock.now() });
    return Boolean(affected);
  }

  async unlink(viewer: Viewer, id: string): Promise<void> {
    requireRecentProof(viewer);
    await this.db.transaction(async (transaction) => {
      const user = await this.accounts.lock(transaction, viewer.user.id);
      if (!user) throw sessionHasEnded();
      const where = { id, userId: user.id };
      if (!isUuid(id) || !(await transaction.manager.existsBy(Identity, where))) {
        throw Refusal.of('id', ErrorCode.NOT_FOUND, 'You have no such linked identity.');
      }
      // A passkey doesn't count: not every one can log in by itself.
      if (!user.hasPassword) {
        const message = 'Set a password first, so that you can still log in.';
        throw Refusal.of(null, ErrorCode.LAST_WAY_IN, message);
      }
      await transaction.manager.delete(Identity, where);
      await this.sessions.end(transaction, user.id, { id: Not(viewer.sessionId) });
      const change = `It is no longer linked to ${this.settings.OIDC_NAME}.`;
      await this.notices.tell(transaction, viewer, user, 'identity.unlinked', change);
    });
  }

  private async link(transaction: Transaction, user: User, person: VerifiedPerson, caller: Caller) {
    const { OIDC_NAME: name } = this.settings;
    if (user.status === AccountStatus.SUSPENDED) throw suspended();
    // Institutions hand a leaver's address to someone new, who must not inherit the account.
    if (await transaction.manager.existsBy(Identity, { userId: user.id, issuer: person.issuer })) {
      const message = `The account with your address is linked to someone else at ${name}. Log in with your password, or ask your department's staff.`;
      throw Refusal.of(null, ErrorCode.TAKEN, message);
    }
    const actor = { ...caller, user };
    let change = `It is now linked to ${name}, and you can log in that way.`;
    if (!user.confirmedAt) {
      if (user.hasPassword) change += ' The password chosen at sign-up no longer works.';
      if (user.kind === UserKind.STUDENT)
        change += " If that isn't your matriculation number, tell your department's staff.";
      await this.takeOver(transaction, user, person);
      const entry = { action: 'account.confirmed', subjectId: user.id } as const;
      await this.audit.record(transaction, actor, entry);
    }
    await this.add(transaction, user, person);
    await this.notices.tell(transaction, actor, user, 'identity.linked', change);
  }

  /** Anyone can sign up with an address, so what they chose goes. What staff entered stays. */
  private async takeOver(transaction: Transaction, user: User, { firstName, lastName }: Person) {
    if (user.holdExpiresAt || user.hasPassword) {
      const rank = user.kind === UserKind.STUDENT ? { level: null } : { title: null };
      await this.accounts.update(transaction, user, { firstName, lastName, gender: null, ...rank });
    }
    await this.accounts.setPassword(transaction, user, null);
    await this.sessions.end(transaction, user.id);
    await this.accounts.confirm(transaction, user);
  }
}
