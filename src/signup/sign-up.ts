import { randomUUID } from 'node:crypto';
import { type Accounts, mailVariables, type NewAccount } from '../accounts/accounts.js';
import { User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import { problemsOf } from '../api/constraints.js';
import { Refusal, unavailable } from '../api/errors.js';
import type { UserError } from '../api/payloads.js';
import type { Audit } from '../audit/audit.js';
import type { Breaches } from '../hashing/breaches.js';
import type { PasswordHasher } from '../hashing/hasher.js';
import type { Outbox } from '../mail/outbox.js';
import { addSeconds, type Clock } from '../platform/clock.js';
import type { Database, Transaction } from '../platform/database/database.js';
import type { Settings } from '../platform/settings/settings.js';
import { normaliseEmail } from '../rules/email.js';
import type { Details, Rules } from '../rules/rules.js';
import { usernameKey } from '../rules/username.js';
import { ErrorCode, SignUpPolicy, UserKind } from '../rules/vocabulary.js';
import type { Throttle } from '../throttling/throttle.js';
import { ACTIVATION_MAIL } from './activation.js';
import {
  type Availability,
  availabilityRule,
  UNIQUE_FIELDS,
  type UniqueField,
} from './availability.js';
import type { SignUpLecturerInput, SignUpStudentInput } from './inputs.js';
import type { Receipts } from './receipts.js';

/** A lecturer has no username yet. */
type Applicant = Omit<NewAccount, 'kind' | 'username'> & { username?: string };

export function taken(field: UniqueField): UserError {
  const { code, message } = availabilityRule(field, false);
  return { field, code, message };
}

export function signUpClosed(): Refusal {
  const message = "These accounts are made by invitation. Ask your department's staff for one.";
  return Refusal.of(null, ErrorCode.SIGN_UP_CLOSED, message);
}

export class SignUp {
  constructor(
    private readonly settings: Settings,
    private readonly db: Database,
    private readonly rules: Rules,
    private readonly accounts: Accounts,
    private readonly availability: Availability,
    private readonly hasher: PasswordHasher,
    private readonly breaches: Breaches,
    private readonly outbox: Outbox,
    private readonly audit: Audit,
    private readonly receipts: Receipts,
    private readonly throttle: Throttle,
    private readonly clock: Clock,
  ) {}

  /** Returns the receipt. */
  async student(input: SignUpStudentInput, caller: Caller): Promise<string> {
    const corrects = await this.vet(UserKind.STUDENT, input, caller);
    const applicant = {
      username: usernameKey(input.username),
      email: normaliseEmail(input.email),
      passwordHash: await this.hasher.hash(input.password),
      ...this.rules.normaliseProfile(input),
    };
    return this.register(applicant, caller, corrects);
  }

  /** Returns the receipt. */
  async lecturer(input: SignUpLecturerInput, caller: Caller): Promise<string> {
    await this.vet(UserKind.LECTURER, input, caller);
    return this.register({ email: normaliseEmail(input.email) }, caller);
  }

  /** Refuses a form with all of its problems. Returns the earlier sign-up that it corrects. */
  private async vet(kind: UserKind, form: Details, caller: Caller): Promise<User | undefined> {
    await this.throttle.spendRequest(caller);
    if (this.rules.policy(kind) === SignUpPolicy.INVITATION) throw signUpClosed();
    const broken = problemsOf(form, this.rules, { kind });
    const problems = await this.breaches.addTo(broken, 'password', form.password);
    const standings = await this.availability.of(form, new Set(problems.map(({ field }) => field)));
    const held = UNIQUE_FIELDS.filter((field) => standings[field]?.available === false);
    Refusal.ifAny([...held.map(taken), ...problems]);
    return standings.corrects;
  }

  private register(applicant: Applicant, caller: Caller, corrects?: User): Promise<string> {
    const { username, email } = applicant;
    const kind = username ? UserKind.STUDENT : UserKind.LECTURER;
    const account = {
      ...applicant,
      awaitingApproval: this.rules.policy(kind) === SignUpPolicy.APPROVAL,
      // A correction doesn't renew the hold.
      holdExpiresAt:
        corrects?.holdExpiresAt ?? addSeconds(this.clock.now(), this.settings.PENDING_HOLD),
    };
    return this.db.transaction(async (transaction) => {
      await this.accounts.removeLapsed(transaction, applicant, corrects);
      const user = username
        ? await this.accounts.create(transaction, { ...account, kind, username })
        : await this.accounts.createLecturer(transaction, account);
      if (!user) {
        const owner = await this.concealedOwner(transaction, applicant);
        await this.outbox.add(transaction, 'account-exists', email, mailVariables(owner));
        return this.receipts.issue(randomUUID());
      }
      await this.outbox.add(transaction, ACTIVATION_MAIL, email);
      await this.audit.record(transaction, caller, {
        action: 'account.signed_up',
        subjectId: user.id,
      });
      return this.receipts.issue(user.id);
    });
  }

  /** After a failed insert: refuses with what is taken, unless that must not be told. */
  private async concealedOwner(
    { manager }: Transaction,
    { username, email }: Applicant,
  ): Promise<User> {
    const owner = await manager.findOneBy(User, { email });
    const held = {
      username: username && (await manager.existsBy(User, { usernameKey: username })),
      email: owner && this.availability.tells('email'),
    };
    Refusal.ifAny(UNIQUE_FIELDS.filter((field) => held[field]).map(taken));
    // The account that was in the way has gone since, so a second try will do.
    if (!owner) throw unavailable(1);
    return owner;
  }
}
