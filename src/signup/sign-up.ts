import { randomInt, randomUUID } from 'node:crypto';
import { LessThanOrEqual, IsNull, Not } from 'typeorm';
import { type Accounts, mailVariables, type NewAccount } from '../accounts/accounts.js';
import { User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import { problemsOf } from '../api/constraints.js';
import { Refusal } from '../api/errors.js';
import type { UserError } from '../api/payloads.js';
import type { PasswordHasher } from '../hashing/hasher.js';
import type { Outbox } from '../mail/outbox.js';
import { addSeconds, type Clock } from '../platform/clock.js';
import type { Database, Transaction } from '../platform/database/database.js';
import type { Settings } from '../platform/settings/settings.js';
import { normaliseEmail } from '../rules/email.js';
import type { Details, Rules } from '../rules/rules.js';
import { lecturerUsername, usernameKey } from '../rules/username.js';
import { UserKind } from '../rules/vocabulary.js';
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

function taken(field: UniqueField): UserError {
  const { code, message } = availabilityRule(field, false);
  return { field, code, message };
}

export class SignUp {
  constructor(
    private readonly settings: Settings,
    private readonly db: Database,
    private readonly rules: Rules,
    private readonly accounts: Accounts,
    private readonly availability: Availability,
    private readonly hasher: PasswordHasher,
    private readonly outbox: Outbox,
    private readonly receipts: Receipts,
    private readonly throttle: Throttle,
    private readonly clock: Clock,
  ) {}

  /** Returns the receipt. */
  async student(input: SignUpStudentInput, caller: Caller): Promise<string> {
    const corrects = await this.vet(UserKind.STUDENT, input, caller);
    const account = {
      kind: UserKind.STUDENT,
      username: usernameKey(input.username),
      email: normaliseEmail(input.email),
      passwordHash: await this.hasher.hash(input.password),
      ...this.rules.normaliseProfile(input),
    };
    return this.register(() => account, corrects);
  }

  /** Returns the receipt. */
  async lecturer(input: SignUpLecturerInput, caller: Caller): Promise<string> {
    await this.vet(UserKind.LECTURER, input, caller);
    const email = normaliseEmail(input.email);
    // Each clash of the generated username adds a digit to the next try.
    return this.register((clashes) => ({
      kind: UserKind.LECTURER,
      username: lecturerUsername(email, randomInt(100 * 10 ** clashes, 1000 * 10 ** clashes)),
      email,
    }));
  }

  /** Refuses a form with all of its problems. Returns the earlier sign-up that it corrects. */
  private async vet(kind: UserKind, form: Details, caller: Caller): Promise<User | undefined> {
    await this.throttle.spendRequest(caller);
    const problems = problemsOf(form, this.rules, { kind });
    const standings = await this.availability.of(form, new Set(problems.map(({ field }) => field)));
    const held = UNIQUE_FIELDS.filter((field) => standings[field]?.available === false);
    Refusal.ifAny([...held.map(taken), ...problems]);
    return standings.corrects;
  }

  private register(describe: (clashes: number) => NewAccount, corrects?: User): Promise<string> {
    // A correction doesn't renew the hold.
    const holdExpiresAt =
      corrects?.holdExpiresAt ?? addSeconds(this.clock.now(), this.settings.PENDING_HOLD);
    return this.db.transaction(async (transaction) => {
      for (let clashes = 0; ; clashes++) {
        const account = describe(clashes);
        await this.removeReplaced(transaction, account, corrects);
        const user = await this.accounts.create(transaction, { ...account, holdExpiresAt });
        if (user) {
          await this.outbox.add(transaction, ACTIVATION_MAIL, user.email);
          return this.receipts.issue(user.id);
        }
        const owner = await this.refuseIfTaken(transaction, account);
        if (owner) {
          await this.outbox.add(transaction, 'account-exists', owner.email, mailVariables(owner));
          return this.receipts.issue(randomUUID());
        }
      }
    });
  }

  /** Makes way: sign-ups whose hold has lapsed go, and so does the one being corrected. */
  private async removeReplaced(
    transaction: Transaction,
    { username, email }: NewAccount,
    corrects?: User,
  ): Promise<void> {
    const lapsed = { holdExpiresAt: LessThanOrEqual(this.clock.now()) };
    const replaced = await transaction.manager.find(User, {
      where: [
        { usernameKey: usernameKey(username), ...lapsed },
        { email, ...lapsed },
        ...(corrects ? [{ id: corrects.id, holdExpiresAt: Not(IsNull()) }] : []),
      ],
      order: { id: 'ASC' },
      lock: { mode: 'pessimistic_write' },
    });
    await this.accounts.remove(transaction, replaced);
  }

  /** After a failed insert. Returns the address's owner where that must not be told. */
  private async refuseIfTaken({ manager }: Transaction, account: NewAccount): Promise<User | null> {
    const owner = await manager.findOneBy(User, { email: account.email });
    const held = {
      username:
        account.kind === UserKind.STUDENT &&
        (await manager.existsBy(User, { usernameKey: account.username })),
      email: owner !== null && this.availability.tells('email'),
    };
    Refusal.ifAny(UNIQUE_FIELDS.filter((field) => held[field]).map(taken));
    return owner;
  }
}
