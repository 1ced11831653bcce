import { type Accounts, guessTarget } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import { Refusal } from '../api/errors.js';
import type { UserError } from '../api/payloads.js';
import type { PasswordHasher } from '../hashing/hasher.js';
import type { Transaction } from '../platform/database/database.js';
import { ErrorCode } from '../rules/vocabulary.js';
import type { Guesses } from '../throttling/guesses.js';
import type { Viewer } from './authenticator.js';
import { requireActive, requireRecentProof } from './standing.js';

export interface Proof {
  /** Empty when the password is right. */
  problems: UserError[];
  /** Locks the account, and refuses unless the proof holds at that moment. */
  lock(transaction: Transaction): Promise<User>;
}

/** A session alone is not enough for a change that could take an account from its owner. */
export class OwnerProof {
  constructor(
    private readonly accounts: Accounts,
    private readonly hasher: PasswordHasher,
    private readonly guesses: Guesses,
  ) {}

  /** `field` names the input's current password. A wrong one counts as a guess, as at login. */
  async check<Field extends string>(
    viewer: Viewer,
    input: Record<NoInfer<Field>, string>,
    field: Field,
    caller: Caller,
  ): Promise<Proof> {
    const found = viewer.user;
    // A password alone is not enough beside a second factor, and some accounts have none.
    if (found.hasSecondFactor || !found.passwordHash) requireRecentProof(viewer);
    const wrong: UserError = {
      field,
      code: ErrorCode.INVALID_CREDENTIALS,
      message: "That isn't your current password.",
    };
    const right =
      !found.passwordHash ||
      (await this.guesses.attempt(guessTarget(found), caller, () =>
        this.hasher.verify(found.passwordHash, input[field]),
      ));
    return {
      problems: right ? [] : [wrong],
      lock: async (transaction) => {
        // A reset or a suspension may have come in while the password was being checked.
        const user = await this.accounts.lock(transaction, found.id);
        if (!right || user?.credentialsVersion !== found.credentialsVersion)
          throw new Refusal([wrong]);
        requireActive(user);
        return user;
      },
    };
  }
}
