import { randomUUID } from 'node:crypto';
import type { Clock } from '../platform/clock.js';
import type { Database, Prepared, Transaction } from '../platform/database/database.js';
import { isStorable } from '../platform/database/failures.js';
import type { Events } from '../platform/events.js';
import { normaliseEmail } from '../rules/email.js';
import type { Profile } from '../rules/rules.js';
import { usernameKey } from '../rules/username.js';
import { AccountStatus } from '../rules/vocabulary.js';
import type { Target } from '../throttling/guesses.js';
import { topicsOf } from './topics.js';
import { classOf, User } from './user.js';

export type NewAccount = Pick<User, 'kind' | 'username' | 'email'> &
  Partial<Pick<User, 'passwordHash' | 'holdExpiresAt'>> &
  Profile;

/** A row selected with `Accounts.columns`. */
export type UserRow = Pick<User, 'kind'>;

export const toUser = (row: UserRow): User => Object.assign(new (classOf(row.kind))(), row);

/** A new password starts a new count, so the owner can always get past a stranger's guesses. */
export const guessTarget = (user: User): Target => ({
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

  constructor(
    private readonly db: Database,
    private readonly events: Events,
    private readonly clock: Clock,
  ) {
    this.columns = db.source
      .getMetadata(User)
      .columns.map(({ databaseName, propertyName }) => `u.${databaseName} AS "${propertyName}"`)
      .join(', ');
    this.byIdentifier = {
      name: 'user by identifier',
      text: `SELECT ${this.columns} FROM users u WHERE u.email = $1 OR u.username_key = $2
             ORDER BY u.email = $1 DESC LIMIT 1`,
    };
  }

  findById(id: string): Promise<User | null> {
    return this.db.manager.findOneBy(User, { id });
  }

  /** The address must be normalised. */
  findByEmail(email: string): Promise<User | null> {
    return this.db.manager.findOneBy(User, { email });
  }

  /** By username or email, however it is spelt. */
  async findByIdentifier(identifier: string): Promise<User | null> {
    if (!isStorable(identifier)) return null;
    const values = [normaliseEmail(identifier), usernameKey(identifier)];
    const [row] = await this.db.run<UserRow>(this.byIdentifier, values);
    return row ? toUser(row) : null;
  }

  /** Whatever changes an account locks it first, and its links and sessions after that. */
  lock({ manager }: Transaction, id: string): Promise<User | null> {
    return manager.findOne(User, { where: { id }, lock: { mode: 'for_no_key_update' } });
  }

  /** Null when another account holds the username or email: the unique indexes decide. */
  async create(transaction: Transaction, account: NewAccount): Promise<User | null> {
    const entity = classOf(account.kind);
    const user = Object.assign(new entity(), {
      id: randomUUID(),
      usernameKey: usernameKey(account.username),
      status: AccountStatus.PENDING,
      credentialsVersion: 0,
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

  /** Changes the row, and `user` with it. */
  async update(
    { manager }: Transaction,
    user: User,
    changes: Partial<User> | Profile,
  ): Promise<User> {
    if (Object.keys(changes).length > 0) {
      await manager.update<User>(classOf(user.kind), { id: user.id }, changes);
    }
    return Object.assign(user, changes);
  }

  /** Also kills every link that was sent under the old password. */
  setPassword(transaction: Transaction, user: User, passwordHash: string | null): Promise<User> {
    const credentialsVersion = user.credentialsVersion + 1;
    return this.update(transaction, user, { passwordHash, credentialsVersion });
  }

  /** The person has shown that the address is theirs. That never lifts a suspension. */
  async confirm(transaction: Transaction, user: User): Promise<void> {
    if (user.confirmedAt) return;
    await this.update(transaction, user, {
      status: user.status === AccountStatus.PENDING ? AccountStatus.ACTIVE : user.status,
      confirmedAt: this.clock.now(),
      holdExpiresAt: null,
    });
    this.events.announce(transaction, topicsOf(user));
  }

  /** The accounts must be locked. Their links and sessions go with them. */
  async remove(transaction: Transaction, users: User[]): Promise<void> {
    if (users.length === 0) return;
    await transaction.manager.delete(
      User,
      users.map(({ id }) => id),
    );
    this.events.announce(transaction, users.flatMap(topicsOf));
  }
}
