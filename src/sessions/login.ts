import { type Accounts, guessTarget } from '../accounts/accounts.js';
import type { Caller } from '../api/caller.js';
import { Refusal } from '../api/errors.js';
import type { Audit } from '../audit/audit.js';
import type { PasswordHasher } from '../hashing/hasher.js';
import type { Database } from '../platform/database/database.js';
import { normaliseEmail } from '../rules/email.js';
import { usernameKey } from '../rules/username.js';
import { ErrorCode } from '../rules/vocabulary.js';
import type { Guesses, Target } from '../throttling/guesses.js';
import type { Admission, Gate } from './gate.js';
import type { LoginInput } from './inputs.js';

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

export class Login {
  constructor(
    private readonly db: Database,
    private readonly accounts: Accounts,
    private readonly hasher: PasswordHasher,
    private readonly guesses: Guesses,
    private readonly gate: Gate,
    private readonly audit: Audit,
  ) {}

  async logIn(
    { identifier, password, rememberMe }: LoginInput,
    caller: Caller,
  ): Promise<Admission> {
    this.hasher.queue.requireRoom();
    const found = await this.accounts.findCredentials(identifier);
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
    const arrival = { method: 'password', remembered: rememberMe ?? false } as const;
    const grant = !renewedHash && (await this.gate.enterAtOnce(found, arrival, caller));
    if (grant) return grant;

    return this.db.transaction(async (transaction) => {
      // A reset or a suspension may have come in while the password was being checked.
      const user = await this.accounts.lock(transaction, found.id);
      if (user?.credentialsVersion !== found.credentialsVersion) throw wrongCredentials();
      if (renewedHash) await this.accounts.update(transaction, user, { passwordHash: renewedHash });
      return this.gate.enter(transaction, user, arrival, caller);
    });
  }
}
