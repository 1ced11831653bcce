import { TOTP_PURPOSE } from '../factors/totp.js';
import type { Database } from '../platform/database/database.js';
import { OperatorError } from '../platform/errors.js';
import { PurposeKey } from '../platform/secrets.js';
import type { RunningSettings } from '../platform/settings/settings.js';
import { KEYS_PURPOSE } from '../sessions/signing-keys.js';

const SEALED = [
  { table: 'signing_keys', id: 'id', column: 'sealed_private_key', purpose: KEYS_PURPOSE },
  { table: 'authenticator_apps', id: 'user_id', column: 'sealed_secret', purpose: TOTP_PURPOSE },
];

/** Encrypts anew, under SECRET, all that rests encrypted. Returns how many values there are. */
export function reseal(db: Database, settings: RunningSettings): Promise<number> {
  return db.transaction(async ({ manager }) => {
    let count = 0;
    for (const { table, id, column, purpose } of SEALED) {
      const key = new PurposeKey(settings.SECRET, purpose, settings.OTHER_SECRET);
      const rows = await manager.query<{ id: string; sealed: string }[]>(
        `SELECT ${id} AS id, ${column} AS sealed FROM ${table} FOR UPDATE`,
      );
      const values = rows.map(({ sealed }) => {
        const plain = key.open(sealed);
        if (!plain)
          throw new OperatorError(`Neither SECRET nor OTHER_SECRET opens a row of ${table}.`);
        return key.seal(plain);
      });
      await manager.query(
        `UPDATE ${table} SET ${column} = fresh.sealed
         FROM unnest($1::uuid[], $2::text[]) AS fresh(id, sealed) WHERE ${table}.${id} = fresh.id`,
        [rows.map((row) => row.id), values],
      );
      count += rows.length;
    }
    return count;
  });
}
