import { type Accounts, mailVariables } from '../accounts/accounts.js';
import { User } from '../accounts/user.js';
import { problemsOf } from '../api/constraints.js';
import { forbidden, Refusal } from '../api/errors.js';
import type { Audit, Entry } from '../audit/audit.js';
import type { Outbox } from '../mail/outbox.js';
import { describeTime } from '../mail/wording.js';
import type { Clock } from '../platform/clock.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { normaliseEmail } from '../rules/email.js';
import type { Rules } from '../rules/rules.js';
import { normaliseUsername, usernameKey } from '../rules/username.js';
import { ErrorCode } from '../rules/vocabulary.js';
import type { Viewer } from '../sessions/authenticator.js';
import { INVITATION_MAIL } from '../signup/activation.js';
import { type Authority, requireSuperuser } from './authority.js';
import type { CreateUserInput, UpdateUserInput } from './user-inputs.js';

/** Creates and edits accounts for staff. */
export class UserEditor {
  constructor(
    private readonly db: Database,
    private readonly rules: Rules,
    private readonly accounts: Accounts,
    private readonly authority: Authority,
    private readonly outbox: Outbox,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  async create(viewer: Viewer, input: CreateUserInput): Promise<User> {
    Refusal.ifAny(problemsOf(input, this.rules));
    const { kind } = input;
    const username = input.username ? normaliseUsername(input.username, kind) : undefined;
    const account = { email: normaliseEmail(input.email), ...this.rules.normaliseProfile(input) };

    return this.db.transaction(async (transaction) => {
      await this.accounts.removeLapsed(transaction, { username, email: account.email });
      const user = username
        ? await this.accounts.create(transaction, { ...account, kind, username })
        : await this.accounts.createLecturer(transaction, account);
      if (!user) throw await takenRefusal(transaction, username, account.email);
      await this.outbox.add(transaction, INVITATION_MAIL, user.email);
      await this.audit.record(transaction, viewer, {
        action: 'account.created',
        subjectId: user.id,
      });
      return user;
    });
  }

  update(viewer: Viewer, input: UpdateUserInput): Promise<User> {
    return this.authority.over(viewer, input.id, async (transaction, user) => {
      // A form sends back what it was shown, and an imported account may predate the rules.
      for (const field of [
        'username',
        'email',
        'firstName',
        'lastName',
        'level',
        'title',
      ] as const) {
        if (input[field] === Reflect.get(user, field)) input[field] = null;
      }
      if (typeof input.username === 'string') requireSuperuser(viewer, 'change a username');
      if (typeof input.email === 'string') requireMayReaddress(viewer, user);
      Refusal.ifAny(problemsOf(input, this.rules, { kind: user.kind }));

      const profile = this.rules.normaliseProfile(input);
      const fields = Object.keys(profile).filter(
        (f) => Reflect.get(profile, f) !== Reflect.get(user, f),
      );
      await this.accounts.update(transaction, user, profile);
      const username = normaliseUsername(input.username ?? '', user.kind);
      if (username && username !== user.username) {
        await this.accounts.rename(transaction, user, 'username', username);
        fields.push('username');
      }
      const email = normaliseEmail(input.email ?? '');
      if (email && email !== user.email) {
        await this.readdress(transaction, user, email);
        fields.push('email');
      }
      const entry: Entry = { action: 'account.edited', subjectId: user.id, details: { fields } };
      if (fields.length > 0) await this.audit.record(transaction, viewer, entry);
      return user;
    });
  }

  private async readdress(transaction: Transaction, user: User, email: string): Promise<void> {
    if (user.confirmedAt) {
      const changedAt = describeTime(this.clock.now());
      const variables = { ...mailVariables(user), newEmail: email, changedAt };
      await this.outbox.add(transaction, 'email-changed', user.email, variables);
    } else await this.outbox.add(transaction, INVITATION_MAIL, email);
    await this.outbox.attribute(transaction, user.email, user.id);
    await this.accounts.rename(transaction, user, 'email', email);
  }
}

/** Whoever sets an account's address can reset its password, and so take its permissions. */
function requireMayReaddress({ user: actor }: Viewer, user: User): void {
  if (actor.id === user.id) throw forbidden('Change your own address with changeEmail.');
  if (!actor.holdsAllOf(user)) {
    throw forbidden("You can't change the address of an account that holds more than you do.");
  }
}

async function takenRefusal({ manager }: Transaction, username: string | undefined, email: string) {
  const holders = await manager.findBy(User, [
    { usernameKey: usernameKey(username ?? '') },
    { email },
  ]);
  const fields = [
    ...(holders.some((it) => it.usernameKey === usernameKey(username ?? '')) ? ['username'] : []),
    ...(holders.some((it) => it.email === email) ? ['email'] : []),
  ];
  return new Refusal(
    fields.map((field) => ({
      field,
      code: ErrorCode.TAKEN,
      message: `Another account has this ${field}.`,
    })),
  );
}
