import { Not } from 'typeorm';
import type { Accounts } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import { Refusal } from '../api/errors.js';
import type { Actor } from '../audit/audit.js';
import type { SecurityNotices } from '../audit/security-notices.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { isUuid } from '../platform/database/failures.js';
import type { Settings } from '../platform/settings/settings.js';
import { checkLabel, normaliseName } from '../rules/profile.js';
import { ErrorCode } from '../rules/vocabulary.js';
import { sessionHasEnded, type Viewer } from '../sessions/authenticator.js';
import { Challenge } from '../sessions/challenges.js';
import { Session } from '../sessions/session.js';
import type { Sessions } from '../sessions/sessions.js';
import { needsSecondFactor, requireRecentProof } from '../sessions/standing.js';
import type { Throttle } from '../throttling/throttle.js';
import { AuthenticatorApp, Passkey, RecoveryCode } from './entities.js';
import { issueRecoveryCodes } from './recovery-codes.js';
import { wrongCode } from './second-step.js';
import type { Totp } from './totp.js';
import type { WebAuthn } from './webauthn.js';

const MOST_PASSKEYS = 20;

const noSuchPasskey = () => Refusal.of('id', ErrorCode.NOT_FOUND, 'You have no such passkey.');

function passkeyName(text: string): string {
  const name = normaliseName(text);
  Refusal.ifAny(checkLabel(name, 'passkey').problems.map((it) => ({ field: 'name', ...it })));
  return name;
}

/** Adds and removes second factors. Adding the first returns the account's recovery codes. */
export class Enrolment {
  constructor(
    private readonly settings: Settings,
    private readonly db: Database,
    private readonly accounts: Accounts,
    private readonly sessions: Sessions,
    private readonly totp: Totp,
    private readonly webAuthn: WebAuthn,
    private readonly notices: SecurityNotices,
    private readonly throttle: Throttle,
  ) {}

  async summary({ id: userId }: User) {
    return {
      authenticatorApp: await this.totp.isEnrolled(this.db, userId),
      passkeys: await this.webAuthn.passkeysOf(userId),
      recoveryCodesLeft: await this.db.manager.countBy(RecoveryCode, { userId }),
    };
  }

  startApp(viewer: Viewer) {
    return this.change(viewer, async (transaction, user) => {
      if (await this.totp.isEnrolled(transaction, user.id)) {
        throw Refusal.of(null, ErrorCode.TAKEN, 'You have an authenticator app. Remove it first.');
      }
      return this.totp.begin(transaction, user);
    });
  }

  confirmApp(viewer: Viewer, code: string): Promise<string[]> {
    return this.change(viewer, async (transaction, user) => {
      if (!(await this.totp.redeem(transaction, user.id, code, true))) throw wrongCode();
      await this.notices.tell(
        transaction,
        viewer,
        user,
        'factor.app_added',
        'An authenticator app was added.',
      );
      return this.afterAdding(transaction, viewer, user);
    });
  }

  removeApp(viewer: Viewer): Promise<void> {
    return this.change(viewer, async (transaction, user) => {
      if (!(await this.totp.isEnrolled(transaction, user.id))) {
        throw Refusal.of(null, ErrorCode.NOT_FOUND, 'You have no authenticator app.');
      }
      await transaction.manager.delete(AuthenticatorApp, { userId: user.id });
      await this.notices.tell(
        transaction,
        viewer,
        user,
        'factor.app_removed',
        'Its authenticator app was removed.',
      );
      await this.afterRemoving(transaction, user);
    });
  }

  async startPasskey(viewer: Viewer): Promise<string> {
    await this.admit(viewer);
    return this.webAuthn.registrationOptions(viewer.user);
  }

  async addPasskey(viewer: Viewer, name: string, answer: string): Promise<string[]> {
    const passkey = await this.webAuthn.verifyRegistration(
      viewer.user.id,
      passkeyName(name),
      answer,
    );
    return this.change(viewer, async (transaction, user) => {
      const { manager } = transaction;
      if (await manager.existsBy(Passkey, { credentialId: passkey.credentialId })) {
        throw Refusal.of('passkey', ErrorCode.TAKEN, 'This passkey is registered already.');
      }
      if ((await manager.countBy(Passkey, { userId: user.id })) >= MOST_PASSKEYS) {
        throw Refusal.of(
          null,
          ErrorCode.TOO_LARGE,
          `An account has at most ${MOST_PASSKEYS} passkeys.`,
        );
      }
      await manager.insert(Passkey, passkey);
      await this.notices.tell(
        transaction,
        viewer,
        user,
        'factor.passkey_added',
        'A passkey was added.',
      );
      return this.afterAdding(transaction, viewer, user);
    });
  }

  async renamePasskey({ user }: Viewer, id: string, text: string): Promise<void> {
    const name = passkeyName(text);
    const result =
      isUuid(id) && (await this.db.manager.update(Passkey, { id, userId: user.id }, { name }));
    if (!result || !result.affected) throw noSuchPasskey();
  }

  removePasskey(viewer: Viewer, id: string): Promise<void> {
    return this.change(viewer, async (transaction, user) => {
      const result =
        isUuid(id) && (await transaction.manager.delete(Passkey, { id, userId: user.id }));
      if (!result || !result.affected) throw noSuchPasskey();
      await this.notices.tell(
        transaction,
        viewer,
        user,
        'factor.passkey_removed',
        'A passkey was removed.',
      );
      await this.afterRemoving(transaction, user);
    });
  }

  renewRecoveryCodes(viewer: Viewer): Promise<string[]> {
    return this.change(viewer, async (transaction, user) => {
      if (!user.hasSecondFactor)
        throw Refusal.of(null, ErrorCode.REQUIRED, 'Add a second factor first.');
      const change = 'New recovery codes were made, and the old ones no longer work.';
      await this.notices.tell(transaction, viewer, user, 'factor.codes_renewed', change);
      return issueRecoveryCodes(transaction, user.id);
    });
  }

  /** For a lost factor. The account must be locked. Whoever found the device is logged out. */
  async clear(transaction: Transaction, actor: Actor, user: User): Promise<void> {
    if (!user.hasSecondFactor) return;
    for (const entity of [AuthenticatorApp, Passkey, RecoveryCode, Challenge]) {
      await transaction.manager.delete(entity, { userId: user.id });
    }
    await this.accounts.update(transaction, user, { hasSecondFactor: false });
    await this.sessions.end(transaction, user.id);
    const change = 'Staff removed its second factors, and logged it out everywhere.';
    await this.notices.tell(transaction, actor, user, 'factor.cleared', change);
  }

  private async admit(viewer: Viewer): Promise<void> {
    requireRecentProof(viewer);
    await this.throttle.spend('LIMIT_FACTOR_CHANGES', viewer.user.id);
  }

  private async change<T>(
    viewer: Viewer,
    work: (transaction: Transaction, user: User) => Promise<T>,
  ) {
    await this.admit(viewer);
    return this.db.transaction(async (transaction) => {
      const user = await this.accounts.lock(transaction, viewer.user.id);
      // A reset, or another session's first factor, may have ended this one just now.
      const live = await transaction.manager.existsBy(Session, { id: viewer.sessionId });
      if (!user || !live) throw sessionHasEnded();
      return work(transaction, user);
    });
  }

  private async afterAdding(
    transaction: Transaction,
    viewer: Viewer,
    user: User,
  ): Promise<string[]> {
    if (user.hasSecondFactor) return [];
    await this.accounts.update(transaction, user, { hasSecondFactor: true });
    await this.sessions.end(transaction, user.id, { id: Not(viewer.sessionId) });
    return issueRecoveryCodes(transaction, user.id);
  }

  private async afterRemoving(transaction: Transaction, user: User): Promise<void> {
    const { manager } = transaction;
    const userId = user.id;
    if (await this.totp.isEnrolled(transaction, userId)) return;
    if (await manager.existsBy(Passkey, { userId })) return;
    await this.accounts.update(transaction, user, { hasSecondFactor: false });
    if (needsSecondFactor(user, this.settings)) {
      const message =
        'This account must keep a second factor. Add another before you remove this one.';
      throw Refusal.of(null, ErrorCode.REQUIRED, message);
    }
    await manager.delete(RecoveryCode, { userId });
  }
}
