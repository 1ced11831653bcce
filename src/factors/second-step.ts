import type { Accounts } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import { Refusal } from '../api/errors.js';
import type { Audit } from '../audit/audit.js';
import type { SecurityNotices } from '../audit/security-notices.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { ErrorCode } from '../rules/vocabulary.js';
import type { Viewer } from '../sessions/authenticator.js';
import type { Challenges } from '../sessions/challenges.js';
import { type Gate, SECOND_STEP } from '../sessions/gate.js';
import type { OwnerProof } from '../sessions/owner-proof.js';
import type { Grant, Sessions } from '../sessions/sessions.js';
import { requireRecentProof } from '../sessions/standing.js';
import type { Throttle } from '../throttling/throttle.js';
import type { CompleteLoginInput, FactorInput, ProveIdentityInput } from './inputs.js';
import { redeemRecoveryCode } from './recovery-codes.js';
import { asTotpCode, type Totp } from './totp.js';
import { passkeyRefused, type WebAuthn } from './webauthn.js';

/** After this many tries the person gives the password again. */
const TRIES_PER_CHALLENGE = 5;

export const wrongCode = () =>
  Refusal.of('code', ErrorCode.INVALID_CREDENTIALS, "That code isn't right, or was used already.");

const canProve = (user: User) => user.hasSecondFactor || user.hasPassword;

type Then<T> = (transaction: Transaction, user: User) => Promise<T>;

/** Checks a second factor: to finish a login, or as fresh proof within a session. */
export class SecondStep {
  constructor(
    private readonly db: Database,
    private readonly accounts: Accounts,
    private readonly challenges: Challenges,
    private readonly gate: Gate,
    private readonly sessions: Sessions,
    private readonly totp: Totp,
    private readonly webAuthn: WebAuthn,
    private readonly passwordProof: OwnerProof,
    private readonly notices: SecurityNotices,
    private readonly audit: Audit,
    private readonly throttle: Throttle,
  ) {}

  async completeLogin(input: CompleteLoginInput, caller: Caller): Promise<Grant> {
    const { userId, data } = await this.challenged(input.challenge, caller);
    await this.challenges.countAttempt(SECOND_STEP, input.challenge, TRIES_PER_CHALLENGE);
    return this.withFactor(userId, input, caller, async (transaction, user) => {
      await this.challenges.consume(transaction, SECOND_STEP, input.challenge);
      if (user.credentialsVersion !== data.credentialsVersion) {
        throw Refusal.of(
          'challenge',
          ErrorCode.TOKEN_INVALID,
          'The password has changed. Start again.',
        );
      }
      return this.gate.enterFully(transaction, user, data, caller);
    });
  }

  /** For the second step of a login or, with no challenge, for a login by passkey alone. */
  async passkeyOptions(challenge: string | null | undefined, caller: Caller): Promise<string> {
    if (challenge)
      return this.webAuthn.assertionOptions((await this.challenged(challenge, caller)).userId);
    await this.throttle.spendRequest(caller);
    return this.webAuthn.assertionOptions(null);
  }

  async proofOptions({ user }: Viewer, caller: Caller): Promise<string> {
    await this.throttle.spendRequest(caller);
    return this.webAuthn.assertionOptions(user.id);
  }

  async logInWithPasskey(answer: string, remembered: boolean, caller: Caller): Promise<Grant> {
    await this.throttle.spendRequest(caller);
    const passkey = await this.webAuthn.verifyAssertion(null, answer);
    return this.db.transaction(async (transaction) => {
      const user = await this.accounts.lock(transaction, passkey.userId);
      if (!user || !(await this.webAuthn.recordUse(transaction, passkey))) throw passkeyRefused();
      return this.gate.enterFully(transaction, user, { method: 'passkey', remembered }, caller);
    });
  }

  async reauthenticate(viewer: Viewer, input: ProveIdentityInput, caller: Caller): Promise<Grant> {
    if (!canProve(viewer.user)) {
      const message = 'This account has no password or second factor to check. Log in again.';
      throw Refusal.of(null, ErrorCode.PROOF_REQUIRED, message);
    }
    return this.withProof(viewer, input, caller, (transaction, user) =>
      this.sessions.replace(transaction, user, viewer),
    );
  }

  async proveInPlace(viewer: Viewer, input: ProveIdentityInput, caller: Caller): Promise<void> {
    // With nothing to check, a proof must not prolong itself.
    if (!canProve(viewer.user)) return requireRecentProof(viewer);
    await this.withProof(viewer, input, caller, (transaction) =>
      this.sessions.recordProof(transaction, viewer),
    );
  }

  /** By the second factor where there is one, since a password may be all that a thief has. */
  private async withProof<T>(
    viewer: Viewer,
    input: ProveIdentityInput,
    caller: Caller,
    then: Then<T>,
  ) {
    if (viewer.user.hasSecondFactor) return this.withFactor(viewer.user.id, input, caller, then);
    const given = { password: input.password ?? '' };
    const proof = await this.passwordProof.check(viewer, given, 'password', caller);
    Refusal.ifAny(proof.problems);
    return this.db.transaction(async (transaction) =>
      then(transaction, await proof.lock(transaction)),
    );
  }

  private async challenged(token: string, caller: Caller) {
    await this.throttle.spendRequest(caller);
    const { userId, data } = await this.challenges.peek(SECOND_STEP, token);
    return { userId: userId!, data };
  }

  /** Uses the factor up in the same transaction as what it allows. */
  private async withFactor<T>(userId: string, factor: FactorInput, caller: Caller, then: Then<T>) {
    const { code, passkey: answer } = factor;
    if (!code && !answer) {
      throw Refusal.of('code', ErrorCode.REQUIRED, 'Enter a code, or use a passkey.');
    }
    // Only six digits can be guessed. A thief who uses up this limit leaves the owner the others.
    const guessable = !answer && asTotpCode(code ?? '');
    if (guessable) await this.throttle.spend('LIMIT_CODES', userId);
    try {
      const passkey = answer && (await this.webAuthn.verifyAssertion(userId, answer));
      const result = await this.db.transaction(async (transaction) => {
        const user = await this.accounts.lock(transaction, userId);
        if (passkey) {
          if (!user || !(await this.webAuthn.recordUse(transaction, passkey)))
            throw passkeyRefused();
        } else if (!user || !(await this.redeem(transaction, user, code ?? '', caller)))
          throw wrongCode();
        return then(transaction, user);
      });
      if (guessable) await this.throttle.refund('LIMIT_CODES', userId);
      return result;
    } catch (error) {
      if (error instanceof Refusal) {
        await this.audit.recordAttempt(caller, { action: 'factor.refused', subjectId: userId });
      }
      throw error;
    }
  }

  private async redeem(transaction: Transaction, user: User, code: string, caller: Caller) {
    if (asTotpCode(code)) return this.totp.redeem(transaction, user.id, code);
    if (!(await redeemRecoveryCode(transaction, user.id, code))) return false;
    const actor = { ...caller, user };
    await this.notices.tell(
      transaction,
      actor,
      user,
      'factor.code_used',
      'One of its recovery codes was used.',
    );
    return true;
  }
}
