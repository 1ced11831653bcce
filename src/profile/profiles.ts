import type { Accounts } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import { problemsOf } from '../api/constraints.js';
import { Refusal } from '../api/errors.js';
import type { Database } from '../platform/database/database.js';
import type { Rules } from '../rules/rules.js';
import type { UpdateProfileInput } from './inputs.js';

export class Profiles {
  constructor(
    private readonly db: Database,
    private readonly rules: Rules,
    private readonly accounts: Accounts,
  ) {}

  async update(user: User, input: UpdateProfileInput): Promise<User> {
    Refusal.ifAny(problemsOf(input, this.rules, { kind: user.kind }));
    const changes = this.rules.normaliseProfile(input);
    return this.db.transaction((transaction) => this.accounts.update(transaction, user, changes));
  }
}
