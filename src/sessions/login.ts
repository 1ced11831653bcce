import { type Accounts, guessTarget } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import { Refusal } from '../api/errors.js';
import type { Audit } from '../audit/audit.js';
import type { PasswordHasher } from '../hashing/hasher.js';
import type { Database } from '../platform/database/database.js';
import { normaliseEmail } from '../rules/email.js';
import { usernameKey } from '../rules/username.js';
import { AccountStatus, ErrorCode } from '../rules/vocabulary.js';
import type { Guesses, Target } from '../throttling/guesses.js';
import type { LoginInput } from './inputs.js';
import type { Grant, Sessions } from './sessions.js';

const wrongCredentials = () =>
  Refusal.of(
    null,
    ErrorCode.INVALID_CREDENTIALS,
    "That username or email and that password don't match.",
  );

/** Spellings share a count exactly when they would share an account, or the count would tell. */
const unknownTarget = (identifier: string): Target => ({
  account: identifier.includes('@') ? normaliseEmail(identifier) : usernameKey(identifier),
});

/** Call this only for someone who has proved to be the owner: it tells the account's status. */
export function requireActive({ status, confirmedAt }: User): void {
  if (status === AccountStatus.PENDING && confirmedAt) {
    const message = 'Staff have yet to approve your account. We will mail you when they do.';
    throw Refusal.of(null, ErrorCode.NOT_APPROVED, message);
  }
  if (status === AccountStatus.PENDING) {
    const message = 'Confirm your email address first, with the link that we sent to it.';
    throw Refusal.of(null, ErrorCode.NOT_ACTIVATED, message);
  }
  if (status === AccountStatus.SUSPENDED) throw suspended();
}

export const suspended = () =>
  Refusal.of(null, ErrorCode.SUSPENDED, "This account is suspended. Ask your department's staff.");

export class Login {
  constructor(
    private readonly db: Database,
    private readonly accounts: Accounts,
    private readonly hasher: PasswordHasher,
    private readonly guesses: Guesses,
    private readonly sessions: Sessions,
    private readonly audit: Audit,
  ) {}

  async logIn({ identifier, password, rememberMe }: LoginInput, caller: Caller): Promise<Grant> {
    const found = await this.accounts.findByIdentifier(identifier);
    const target = found ? guessTarget(found) : unknownTarget(identifier);
    const right = await this.guesses.attempt(target, caller, () =>
      this.hasher.verify(found?.passwordHash, password),
    );
    if (!right || !found?.passwordHash) {
      // An unknown account gets its event too, so that both take the same time.
      await this.audit.recordAttempt(caller, { action: 'login.failed', subjectId: found?.id });
      throw wrongCredentials();
    }
    const renewedHash = this.hasher.isOutdated(found.passwordHash)
      ? await this.hasher.hash(password)
      : undefined;

    return this.db.transaction(async (transaction) => {
      // A reset or a suspension may have come in while the password was being checked.
      const user = await this.accounts.lock(transaction, found.id);
      if (user?.credentialsVersion !== found.credentialsVersion) throw wrongCredentials();
      requireActive(user);
      if (renewedHash) await this.accounts.update(transaction, user, { passwordHash: renewedHash });
      return this.sessions.start(transaction, user, rememberMe ?? false, caller);
    });
  }
}
