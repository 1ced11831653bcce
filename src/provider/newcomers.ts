import type { Accounts } from '../accounts/accounts.js';
import { User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import { problemsOf } from '../api/constraints.js';
import { Refusal, unavailable } from '../api/errors.js';
import type { Audit } from '../audit/audit.js';
import type { Database, Transaction } from '../platform/database/database.js';
import type { Rules } from '../rules/rules.js';
import { usernameKey } from '../rules/username.js';
import { ErrorCode, SignUpPolicy, UserKind } from '../rules/vocabulary.js';
import type { ChallengeKind, Challenges } from '../sessions/challenges.js';
import { signUpClosed, taken } from '../signup/sign-up.js';
import type { VerifiedPerson } from './claims.js';
import type { Identities } from './identities.js';
import type { SignUpWithProviderInput } from './inputs.js';
import type { Newcomer } from './payloads.js';

const TICKET: ChallengeKind<VerifiedPerson> = {
  purpose: 'provider sign-up',
  seconds: 15 * 60,
  field: 'ticket',
};

/** Makes accounts for people whom the provider knows and Matric doesn't. */
export class Newcomers {
  constructor(
    private readonly db: Database,
    private readonly rules: Rules,
    private readonly accounts: Accounts,
    private readonly challenges: Challenges,
    private readonly identities: Identities,
    private readonly audit: Audit,
  ) {}

  async welcome(person: VerifiedPerson): Promise<Newcomer> {
    const { email, firstName, lastName } = person;
    const kinds = this.kindsFor(email);
    const { token, expiresAt } = await this.challenges.issue(this.db, TICKET, null, person);
    return { ticket: token, expiresAt, email, firstName, lastName, kinds };
  }

  /** A refused form leaves the ticket good, so that it can be put right. */
  async signUp(input: SignUpWithProviderInput, caller: Caller) {
    const { data: person } = await this.challenges.peek(TICKET, input.ticket);
    if (this.rules.policy(input.kind) === SignUpPolicy.INVITATION) throw signUpClosed();
    if (!this.kindsFor(person.email).includes(input.kind)) {
      const message = "Your address can't have an account of this kind.";
      throw Refusal.of('kind', ErrorCode.WRONG_DOMAIN, message);
    }
    Refusal.ifAny(problemsOf(input, this.rules));

    return this.db.transaction(async (transaction) => {
      await this.challenges.consume(transaction, TICKET, input.ticket);
      // Another tab may have made the account since the ticket was issued.
      const userId =
        (await this.identities.findOrLink(transaction, person, caller)) ??
        (await this.create(transaction, person, input, caller));
      return { userId, person };
    });
  }

  /** Refuses when there is none. */
  private kindsFor(email: string): UserKind[] {
    const fitting = Object.values(UserKind).filter(
      (kind) => this.rules.check('email', { kind, email }).problems.length === 0,
    );
    if (fitting.length === 0) {
      const message = `${email} isn't one of the institution's addresses. Log in with the one that is.`;
      throw Refusal.of(null, ErrorCode.WRONG_DOMAIN, message);
    }
    const open = fitting.filter((kind) => this.rules.policy(kind) !== SignUpPolicy.INVITATION);
    if (open.length === 0) throw signUpClosed();
    return open;
  }

  private async create(
    transaction: Transaction,
    person: VerifiedPerson,
    input: SignUpWithProviderInput,
    caller: Caller,
  ): Promise<string> {
    const { kind } = input;
    const username = kind === UserKind.STUDENT ? usernameKey(input.username ?? '') : undefined;
    const account = {
      email: person.email,
      awaitingApproval: this.rules.policy(kind) === SignUpPolicy.APPROVAL,
      ...this.rules.normaliseProfile(person),
      ...this.rules.normaliseProfile(input),
    };
    await this.accounts.removeLapsed(transaction, { username });
    const user = username
      ? await this.accounts.create(transaction, { ...account, kind, username })
      : await this.accounts.createLecturer(transaction, account);
    if (!user) {
      const held =
        username && (await transaction.manager.existsBy(User, { usernameKey: username }));
      // Otherwise the address was signed up just now, and a second try links to that account.
      throw held ? new Refusal([taken('username')]) : unavailable(1);
    }
    await this.accounts.confirm(transaction, user);
    await this.identities.add(transaction, user, person);
    await this.audit.record(transaction, { ...caller, user }, [
      { action: 'account.signed_up', subjectId: user.id, details: { method: 'provider' } },
      { action: 'identity.linked', subjectId: user.id },
    ]);
    return user.id;
  }
}
