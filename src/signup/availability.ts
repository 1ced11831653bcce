import type { Accounts } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import type { PasswordHasher } from '../hashing/hasher.js';
import type { Clock } from '../platform/clock.js';
import { Batch, inBatch } from '../platform/database/batch.js';
import type { Database } from '../platform/database/database.js';
import type { Settings } from '../platform/settings/settings.js';
import { normaliseEmail } from '../rules/email.js';
import type { Details } from '../rules/rules.js';
import { usernameKey } from '../rules/username.js';
import { type Outcome, rule } from '../rules/verdict.js';
import { ErrorCode } from '../rules/vocabulary.js';
import type { Throttle } from '../throttling/throttle.js';

export const UNIQUE_FIELDS = ['username', 'email'] as const;
export type UniqueField = (typeof UNIQUE_FIELDS)[number];

type Holds = Batch<{ key: string; until: Date | null }>;

const holdsOn = (db: Database, column: string): Holds =>
  new Batch(db, {
    name: `holds on ${column}`,
    text: `SELECT ${column} AS key, hold_expires_at AS until FROM users
           WHERE ${column} ${inBatch('text')}`,
  });

const KEY_OF = { username: usernameKey, email: normaliseEmail };

const WHEN_TAKEN = {
  username:
    'This matriculation number is registered already. If it is yours, log in, resend the confirmation mail or reset your password. If you mistyped your email, sign up again with the same password.',
  email:
    'This address is registered already. If it is yours, log in, resend the confirmation mail or reset your password.',
};

export const availabilityRule = (field: UniqueField, available: boolean): Outcome =>
  rule(ErrorCode.TAKEN, available, 'Not registered yet', WHEN_TAKEN[field]);

export interface Standing {
  available: boolean;
  /** When a value that is held by an unconfirmed sign-up comes free. */
  until?: Date | null;
}

/** A field is absent when it is malformed, or its availability concealed. */
export type Standings = Partial<Record<UniqueField, Standing>> & {
  /** The sender's own unconfirmed sign-up, which this form would replace. */
  corrects?: User;
};

/** Says whether a username and an address are free, to live checks and to sign-up alike. */
export class Availability {
  private readonly holds: Record<UniqueField, Holds>;

  constructor(
    private readonly settings: Settings,
    db: Database,
    private readonly accounts: Accounts,
    private readonly hasher: PasswordHasher,
    private readonly throttle: Throttle,
    private readonly clock: Clock,
  ) {
    this.holds = { username: holdsOn(db, 'username_key'), email: holdsOn(db, 'email') };
  }

  tells(field: UniqueField): boolean {
    return field === 'username' || !this.settings.CONCEAL_EMAILS;
  }

  /** `broken` names the fields of the form that are missing or break a rule. */
  async of(form: Details, broken: ReadonlySet<string | null>): Promise<Standings> {
    const [username, email] = await Promise.all(
      UNIQUE_FIELDS.map(async (field) => {
        const value = form[field];
        return value && !broken.has(field) && this.tells(field)
          ? this.standingOf(field, value)
          : undefined;
      }),
    );
    const mayCorrect = username?.until && email?.available !== false && broken.size === 0;
    const corrects = mayCorrect ? await this.ownEarlierSignUp(form) : undefined;
    return corrects ? { username: { available: true }, email, corrects } : { username, email };
  }

  private async standingOf(field: UniqueField, value: string): Promise<Standing> {
    const hold = await this.holds[field].find(KEY_OF[field](value));
    if (!hold || (hold.until && hold.until <= this.clock.now())) return { available: true };
    return { available: false, until: hold.until };
  }

  /** Someone who mistyped the address shows, by the password, that the held username is theirs. */
  private async ownEarlierSignUp({
    username,
    email,
    password,
  }: Details): Promise<User | undefined> {
    if (!username || !email || !password) return undefined;
    const holder = await this.accounts.findByIdentifier(username);
    if (!holder?.holdExpiresAt || holder.email === normaliseEmail(email)) return undefined;
    // This is a guess at a password. Past the limit the username is simply taken.
    if (await this.throttle.secondsToWait('LIMIT_CORRECTIONS', holder.id)) return undefined;
    if (!(await this.hasher.verify(holder.passwordHash, password))) return undefined;
    await this.throttle.refund('LIMIT_CORRECTIONS', holder.id);
    return holder;
  }
}
