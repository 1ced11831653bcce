import { stringify } from 'csv-stringify/sync';
import type { Database } from '../platform/database/database.js';
import { BATCH_SIZE } from './candidate.js';
import { escapeCell } from './spellings.js';

const COLUMNS = {
  Username: 'username',
  Surname: 'last_name',
  'First Name': 'first_name',
  Email: 'email',
  Level: 'level',
  Gender: 'gender',
  Title: 'title',
  Kind: 'kind',
  Status: 'status',
};

/** Unconfirmed sign-ups stay out: imported again, anyone's claim to a name would become good. */
const CURSOR = `
  DECLARE people NO SCROLL CURSOR FOR SELECT ${Object.values(COLUMNS).join(', ')}
  FROM users WHERE hold_expires_at IS NULL ORDER BY kind DESC, username_key`;

// Quoted, so that a spreadsheet that splits at semicolons finds no new cell to run.
const FORMAT = { record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ } as const;

/** Writes the accounts of one moment as a roster. Returns how many. */
export function exportRoster(db: Database, write: (text: string) => Promise<void>) {
  return db.transaction(async ({ manager }) => {
    await manager.query(CURSOR);
    // Without the mark, Excel reads UTF-8 as the local code page.
    await write(stringify([Object.keys(COLUMNS)], { ...FORMAT, bom: true }));
    for (let count = 0; ;) {
      const rows = await manager.query<Record<string, string | null>[]>(
        `FETCH ${BATCH_SIZE} FROM people`,
      );
      if (rows.length === 0) return count;
      const cells = rows.map((row) => Object.values(row).map((value) => escapeCell(value ?? '')));
      await write(stringify(cells, FORMAT));
      count += rows.length;
    }
  });
}
