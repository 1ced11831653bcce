import type { Transaction } from '../platform/database/database.js';
import { usernameKey } from '../rules/username.js';
import { type Holder, PROVISIONAL } from './holders.js';
import type { Step } from './plan.js';

/** Someone changed an account between the plan and the write. */
export class Overtaken extends Error {}

const PROFILE = '"firstName" text, "lastName" text, gender text, level text, title text';

const INSERT = `
  INSERT INTO users (id, kind, username, username_key, email, first_name, last_name, gender, level,
    title, status, password_hash, credentials_version, confirmed_at, created_at, last_login_at,
    superuser, direct_permissions, biography)
  SELECT id, kind, username, key, email, "firstName", "lastName", gender, level, title,
    coalesce(status, 'PENDING'), "passwordHash", 0,
    CASE WHEN status <> 'PENDING' THEN coalesce("joinedAt", $2) END, coalesce("joinedAt", $2),
    "lastLoginAt", coalesce(superuser, false), coalesce("directPermissions", '{}'), biography
  FROM json_to_recordset($1) AS r(id uuid, kind text, username text, key text, email text,
    ${PROFILE}, status text, "passwordHash" text, "joinedAt" timestamptz,
    "lastLoginAt" timestamptz, superuser boolean, "directPermissions" text[], biography text)
  ON CONFLICT DO NOTHING`;

const UPDATE = `
  UPDATE users u SET first_name = r."firstName", last_name = r."lastName", gender = r.gender,
    level = r.level, title = r.title
  FROM json_to_recordset($1) AS r(id uuid, ${PROFILE}, was jsonb)
  WHERE u.id = r.id AND u.id = ANY($2) AND r.was = jsonb_build_array(
    u.email, u.first_name, u.last_name, u.gender, u.level, u.title, u.superuser)`;

/**
 * Planning locks no account, so that people can log in meanwhile. Instead each statement touches
 * only rows that are still as the plan saw them.
 */
async function changeExactly(
  { manager }: Transaction,
  expected: number,
  statement: string,
  values: unknown[],
): Promise<void> {
  const [result] = await manager.query<{ count: number }[]>(
    `WITH changed AS (${statement} RETURNING 1) SELECT count(*)::int FROM changed`,
    values,
  );
  if (result?.count !== expected) throw new Overtaken();
}

export function removeSignUps(transaction: Transaction, holders: Holder[]) {
  const statement = `DELETE FROM users WHERE id = ANY($1) AND ${PROVISIONAL}`;
  return changeExactly(transaction, holders.length, statement, [holders.map(({ id }) => id)]);
}

export function insertAccounts(transaction: Transaction, steps: Step[], now: Date) {
  const rows = steps.map(({ past, ...step }) => ({
    ...past,
    ...step,
    key: usernameKey(step.username ?? ''),
    groups: undefined,
    displaces: undefined,
  }));
  return changeExactly(transaction, rows.length, INSERT, [JSON.stringify(rows), now]);
}

export function updateAccounts(transaction: Transaction, steps: Step[]) {
  const rows = steps.map(({ before: it, ...step }) => ({
    ...step,
    was: it && [it.email, it.firstName, it.lastName, it.gender, it.level, it.title, it.superuser],
  }));
  const ids = steps.map(({ id }) => id);
  return changeExactly(transaction, rows.length, UPDATE, [JSON.stringify(rows), ids]);
}
