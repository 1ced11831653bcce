import { randomInt, randomUUID } from 'node:crypto';
import { IsNull, LessThanOrEqual, Not } from 'typeorm';
import { Refusal } from '../api/errors.js';
import type { Clock } from '../platform/clock.js';
import type { Database, Prepared, Transaction } from '../platform/database/database.js';
import { isStorable, isUniqueViolation } from '../platform/database/failures.js';
import type { Events } from '../platform/events.js';
import { normaliseEmail } from '../rules/email.js';
import type { Profile } from '../rules/rules.js';
import { lecturerUsername, usernameKey } from '../rules/username.js';
import { AccountStatus, ErrorCode, UserKind } from '../rules/vocabulary.js';
import type { Target } from '../throttling/guesses.js';
import { type AccountEvents, eventsOf } from './account-events.js';
import { topicsOf } from './topics.js';
import { classOf, User } from './user.js';

export type NewAccount = Pick<User, 'kind' | 'username' | 'email'> &
  Partial<Pick<User, 'passwordHash' | 'holdExpiresAt' | 'awaitingApproval' | 'superuser'>> &
  Profile;

type Standing = Partial<Pick<User, 'confirmedAt' | 'awaitingApproval'>> & { suspended?: boolean };

/** A row selected with `Accounts.columns`. */
export type UserRow = Pick<User, 'kind'>;

export const toUser = (row: UserRow): User => Object.assign(new (classOf(row.kind))(), row);

/** All that a login needs to know before the password is checked. */
export type Credentials = Pick<
  User,
  'id' | 'passwordHash' | 'credentialsVersion' | 'hasSecondFactor' | 'lastLoginAddress'
>;

const byIdentifier = (name: string, columns: string) => ({
  name: `${name} by identifier`,
  text: `SELECT ${columns} FROM users u WHERE u.email = $1 OR u.username_key = $2
         ORDER BY u.email = $1 DESC LIMIT 1`,
});

const CREDENTIALS = byIdentifier(
  'credentials',
  `id, password_hash AS "passwordHash", credentials_version AS "credentialsVersion",
   has_second_factor AS "hasSecondFactor", last_login_address AS "lastLoginAddress"`,
);

const firstUser = ([row]: UserRow[]) => (row ? toUser(row) : null);

/** A new password starts a new count, so the owner can always get past a stranger's guesses. */
export const guessTarget = (user: Credentials): Target => ({
  account: `${user.id} ${user.credentialsVersion}`,
  familiarAddress: user.lastLoginAddress,
});

/** What every mail knows of its recipient. */
export const mailVariables = ({ firstName, username, email }: User) => ({
  name: firstName,
  username,
  email,
});

/** Finds and stores accounts. */
export class Accounts {
  /** The select list that turns the table, aliased `u`, into a UserRow. */
  readonly columns: string;
  private readonly byIdentifier: Prepared;
  private readonly byId: Prepared;
  private readonly locked: Prepared;

  constructor(
    private readonly db: Database,
    private readonly accountEvents: AccountEvents,
    private readonly events: Events,
    private readonly clock: Clock,
  ) {
    this.columns = db.source
      .getMetadata(User)
      .columns.map(({ databaseName, propertyName, query }) => {
        const value = query ? `(${query('u')})` : `u.${databaseName}`;
        return `${value} AS "${propertyName}"`;
      })
      .join(', ');
    const byId = `SELECT ${this.columns} FROM users u WHERE u.id = $1`;
    this.byId = { name: 'user by id', text: byId };
    this.locked = { name: 'user, locked', text: `${byId} FOR NO KEY UPDATE` };
    this.byIdentifier = byIdentifier('user', this.columns);
  }

  async findById(id: string, within: Pick<Transaction, 'run'> = this.db): Promise<User | null> {
    return firstUser(await within.run<UserRow>(this.byId, [id]));
  }

  /** The address must be normalised. */
  findByEmail(email: string): Promise<User | null> {
    return this.db.manager.findOneBy(User, { email });
  }

  /** By username or email, however it is spelt. */
  async findByIdentifier(identifier: string): Promise<User | null> {
    return firstUser(await this.identify<UserRow>(this.byIdentifier, identifier));
  }

  async findCredentials(identifier: string): Promise<Credentials | undefined> {
    return (await this.identify<Credentials>(CREDENTIALS, identifier))[0];
  }

  /** Whatever changes an account locks it first, and its links and sessions after that. */
  async lock(transaction: Transaction, id: string): Promise<User | null> {
    return firstUser(await transaction.run<UserRow>(this.locked, [id]));
  }

  /** Null when another account holds the username or email: the unique indexes decide. */
  async create(transaction: Transaction, account: NewAccount): Promise<User | null> {
    const entity = classOf(account.kind);
    const user = Object.assign(new entity(), {
      id: randomUUID(),
      usernameKey: usernameKey(account.username),
      status: AccountStatus.PENDING,
      credentialsVersion: 0,
      awaitingApproval: false,
      superuser: false,
      hasSecondFactor: false,
      roles: [],
      directPermissions: [],
      createdAt: this.clock.now(),
      ...account,
    });
    const inserted = await transaction.manager
      .createQueryBuilder()
      .insert()
      .into(entity)
      .values(user)
      .orIgnore()
      .returning('id')
      .updateEntity(false)
      .execute();
    if ((inserted.raw as unknown[]).length === 0) return null;
    this.events.announce(transaction, topicsOf(user));
    return user;
  }

  /** Gives a lecturer a generated username. Null when another account holds the address. */
  async createLecturer(
    transaction: Transaction,
    account: Omit<NewAccount, 'kind' | 'username'>,
  ): Promise<User | null> {
    const { email } = account;
    // Each clash of the username adds a digit to the next try.
    for (let least = 100; ; least *= 10) {
      const username = lecturerUsername(email, randomInt(least, least * 10));
      const user = await this.create(transaction, {
        ...account,
        kind: UserKind.LECTURER,
        username,
      });
      if (user || (await transaction.manager.existsBy(User, { email }))) return user;
    }
  }

  /** Makes way for a username and an address: sign-ups whose hold on them has lapsed go. */
  async removeLapsed(
    transaction: Transaction,
    { username, email }: { username?: string; email?: string },
    alsoUnconfirmed?: User,
  ): Promise<void> {
    const lapsed = { holdExpiresAt: LessThanOrEqual(this.clock.now()) };
    const where = [
      ...(username ? [{ usernameKey: usernameKey(username), ...lapsed }] : []),
      ...(email ? [{ email, ...lapsed }] : []),
      ...(alsoUnconfirmed ? [{ id: alsoUnconfirmed.id, holdExpiresAt: Not(IsNull()) }] : []),
    ];
    if (where.length === 0) return;
    const lock = { mode: 'pessimistic_write' } as const;
    const users = await transaction.manager.find(User, { where, order: { id: 'ASC' }, lock });
    await this.remove(transaction, users);
  }

  /** Changes the row, and `user` with it. */
  async update(
    transaction: Transaction,
    user: User,
    changes: Partial<User> | Profile,
  ): Promise<User> {
    if (Object.keys(changes).length > 0) {
      await transaction.manager.update<User>(classOf(user.kind), { id: user.id }, changes);
    }
    for (const event of eventsOf(user, changes))
      this.accountEvents.note(transaction, event, user.id);
    return Object.assign(user, changes);
  }

  /** Also kills every link and change of address that the old password allowed. */
  setPassword(transaction: Transaction, user: User, passwordHash: string | null): Promise<User> {
    const credentialsVersion = user.credentialsVersion + 1;
    return this.update(transaction, user, { passwordHash, credentialsVersion, pendingEmail: null });
  }

  /** Sets the username or the address, or refuses when another account holds it. */
  async rename(
    transaction: Transaction,
    user: User,
    field: 'username' | 'email',
    value: string,
  ): Promise<void> {
    const before = topicsOf(user);
    const changes =
      field === 'username'
        ? { username: value, usernameKey: usernameKey(value) }
        : { email: value, pendingEmail: null, credentialsVersion: user.credentialsVersion + 1 };
    // The account is being looked after, and must not be swept away as its own lapsed sign-up.
    await this.update(transaction, user, { holdExpiresAt: null });
    await this.removeLapsed(transaction, { [field]: value });
    await this.update(transaction, user, changes).catch((error: unknown) => {
      if (!isUniqueViolation(error)) throw error;
      throw Refusal.of(field, ErrorCode.TAKEN, `Another account has this ${field}.`);
    });
    this.events.announce(transaction, [...before, ...topicsOf(user)]);
  }

  /** Changes what the status follows from. It stays SUSPENDED unless `suspended` says otherwise. */
  async setStanding(
    transaction: Transaction,
    user: User,
    { suspended = user.status === AccountStatus.SUSPENDED, ...changes }: Standing,
  ): Promise<void> {
    const { confirmedAt, awaitingApproval } = { ...user, ...changes };
    const unbarred =
      confirmedAt && !awaitingApproval ? AccountStatus.ACTIVE : AccountStatus.PENDING;
    const status = suspended ? AccountStatus.SUSPENDED : unbarred;
    await this.update(transaction, user, { ...changes, status, holdExpiresAt: null });
    this.events.announce(transaction, topicsOf(user));
  }

  /** Call this before an account is deleted, suspended or demoted. */
  async requireAnotherSuperuser(transaction: Transaction, user: User): Promise<void> {
    if (!user.superuser) return;
    // Without the lock, the last two could each remove the other.
    await transaction.lock('superusers');
    const others = { superuser: true, status: AccountStatus.ACTIVE, id: Not(user.id) };
    if (await transaction.manager.existsBy(User, others)) return;
    throw Refusal.of(
      null,
      ErrorCode.LAST_SUPERUSER,
      'This is the last superuser. Appoint another first.',
    );
  }

  /** The person has shown that the address is theirs. That never lifts a suspension. */
  async confirm(transaction: Transaction, user: User): Promise<void> {
    if (user.confirmedAt) return;
    await this.setStanding(transaction, user, { confirmedAt: this.clock.now() });
  }

  /** The accounts must be locked. Their links and sessions go with them. */
  async remove(transaction: Transaction, users: User[]): Promise<void> {
    if (users.length === 0) return;
    const ids = users.map(({ id }) => id);
    await this.accountEvents.write(transaction, 'account.deleted', ids);
    await transaction.manager.delete(User, ids);
    this.events.announce(transaction, users.flatMap(topicsOf));
  }

  private async identify<Row extends object>(statement: Prepared, identifier: string) {
    if (!isStorable(identifier)) return [];
    return this.db.run<Row>(statement, [normaliseEmail(identifier), usernameKey(identifier)]);
  }
}
