import type { Caller } from '../api/caller.js';
import { problemsOf } from '../api/constraints.js';
import { Refusal } from '../api/errors.js';
import type { Outbox } from '../mail/outbox.js';
import type { Database } from '../platform/database/database.js';
import { normaliseEmail } from '../rules/email.js';
import type { Rules } from '../rules/rules.js';
import type { Throttle } from '../throttling/throttle.js';

/** Takes anyone's request for a link. */
export class LinkRequests {
  constructor(
    private readonly db: Database,
    private readonly rules: Rules,
    private readonly outbox: Outbox,
    private readonly throttle: Throttle,
  ) {}

  /** Does the same work for every address. Whether it has an account is the worker's business. */
  async submit(mailKind: string, input: { email: string }, caller: Caller): Promise<void> {
    await this.throttle.spendRequest(caller);
    Refusal.ifAny(problemsOf(input, this.rules));
    const email = normaliseEmail(input.email);
    await this.db.transaction((transaction) => this.outbox.add(transaction, mailKind, email));
  }
}
