import type { Transaction } from '../platform/database/database.js';
import { usernameKey } from '../rules/username.js';
import type { Past, Person } from './candidate.js';

/** An account that holds a username, address or ID which a row names. */
export interface Holder extends Person {
  id: string;
  usernameKey: string;
  email: string;
  superuser: boolean;
  confirmed: boolean;
  /** A sign-up that nobody has confirmed or vouched for, whether or not its hold has lapsed. */
  provisional: boolean;
}

export const PROVISIONAL =
  '(hold_expires_at IS NOT NULL AND confirmed_at IS NULL AND NOT superuser)';

// OFFSET 0 keeps each look-up on its index. Left to itself, the planner scans the table per batch.
const BY = (column: string, values: string) => `
  SELECT u.* FROM unnest(${values}) AS wanted(value), LATERAL (
    SELECT id, kind, username, username_key AS "usernameKey", email, first_name AS "firstName",
      last_name AS "lastName", gender, level, title, superuser,
      confirmed_at IS NOT NULL AS confirmed, ${PROVISIONAL} AS provisional
    FROM users WHERE ${column} = wanted.value OFFSET 0) u`;

const SELECT = [
  BY('username_key', '$1::text[]'),
  BY('email', '$2::text[]'),
  BY('id', '$3::uuid[]'),
].join(' UNION ');

export class Holders {
  constructor(private readonly transaction: Transaction) {}

  /** Each under "username KEY", "email ADDRESS" and "id ID". */
  async of(people: (Person & { past?: Past })[]): Promise<Map<string, Holder>> {
    const found = await this.transaction.manager.query<Holder[]>(SELECT, [
      people.flatMap(({ username }) => (username ? usernameKey(username) : [])),
      people.flatMap(({ email }) => email ?? []),
      people.flatMap(({ past }) => past?.id ?? []),
    ]);
    const holders = new Map<string, Holder>();
    for (const holder of found) {
      holders.set(`username ${holder.usernameKey}`, holder);
      holders.set(`email ${holder.email}`, holder);
      holders.set(`id ${holder.id}`, holder);
    }
    return holders;
  }
}
