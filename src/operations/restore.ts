import { type EntityManager, type Migration, MigrationExecutor } from 'typeorm';
import { migrations } from '../../migrations/index.js';
import type { Database } from '../platform/database/database.js';
import { OperatorError } from '../platform/errors.js';
import { PurposeKey } from '../platform/secrets.js';
import type { RunningSettings } from '../platform/settings/settings.js';
import { KEYS_PURPOSE } from '../sessions/signing-keys.js';
import {
  damaged,
  type Ending,
  type Entry,
  fromNewerRelease,
  readBackup,
  type Row,
} from './backup-file.js';
import {
  appliedMigrations,
  isMigrationsTable,
  listOf,
  MIGRATIONS_TABLE,
  PORTABLE_TEXT,
  quoted,
  type Table,
  tablesOf,
} from './catalogue.js';

const BATCH = 500;

/** All that a first start writes. */
const FILLED_BY_A_START = [MIGRATIONS_TABLE, 'signing_keys'];

const isKnown = (name: string) => migrations.some((migration) => migration.name === name);

/** Loads a backup into an empty database and brings it up to date, or changes nothing. */
export async function restore(db: Database, settings: RunningSettings, file: string) {
  const { header, entries } = await readBackup(file);
  try {
    if (!header.migrations.every(isKnown)) throw fromNewerRelease(file);
    return await db.transaction(async (transaction) => {
      const { manager } = transaction;
      await manager.query(PORTABLE_TEXT);
      await transaction.lock('migrations');
      await clearUnused(manager);
      await migrate(manager, (name) => header.migrations.includes(name));
      const rows = await load(manager, entries, file);
      const applied = await migrate(manager, () => true);
      await requireSecret(manager, settings);
      await manager.query(`ANALYZE ${listOf(await tablesOf(manager))}`);
      return { rows, applied, createdAt: header.createdAt };
    });
  } finally {
    await entries.return(undefined);
  }
}

async function migrate(manager: EntityManager, wanted: (name: string) => boolean) {
  class Chosen extends MigrationExecutor {
    protected override getMigrations(): Migration[] {
      return super.getMigrations().filter(({ name }) => wanted(name));
    }
  }
  const executor = new Chosen(manager.dataSource, manager.queryRunner);
  return (await executor.executePendingMigrations()).map(({ name }) => name);
}

/** A database that Matric has only started on counts as empty, and is taken back to nothing. */
async function clearUnused(manager: EntityManager): Promise<void> {
  const tables = await tablesOf(manager);
  if (tables.length === 0) return;
  const refuse = (why: string) =>
    new OperatorError(`The database is not empty: ${why}. Restore into a new one.`);
  const requireNoRows = async () => {
    for (const { name } of tables.filter((table) => !FILLED_BY_A_START.includes(table.name))) {
      const rows = await manager.query<unknown[]>(`SELECT FROM ${quoted(name)} LIMIT 1`);
      if (rows.length > 0) throw refuse(`${name} has rows`);
    }
  };

  const applied = tables.some(isMigrationsTable) ? await appliedMigrations(manager) : undefined;
  if (!applied?.every(isKnown)) throw refuse('it has tables that this release did not make');
  // First without the lock, which would hold up a service that was named by mistake.
  await requireNoRows();
  await manager.query(`LOCK ${listOf(tables)}`);
  await requireNoRows();
  for (const Step of migrations.filter(({ name }) => applied.includes(name)).reverse())
    await new Step().down(manager.queryRunner!);
  await manager.query(`DROP TABLE ${MIGRATIONS_TABLE}`);
}

/** The file has parents before children, so every foreign key stays in force. */
async function load(manager: EntityManager, entries: AsyncIterable<Entry>, file: string) {
  const tables = await tablesOf(manager);
  const batch: Row[] = [];
  let insert: string | undefined;
  let ending: Ending | undefined;
  let rows = 0;

  async function flush(): Promise<void> {
    if (batch.length === 0) return;
    if (!insert) throw damaged(file);
    rows += batch.length;
    await manager.query(insert, [JSON.stringify(batch.splice(0))]).catch((error: unknown) => {
      // SQLSTATE classes 22 and 23: a bad value, or a broken constraint. Their messages quote data.
      throw /^2[23]/.test((error as { code?: string }).code ?? '') ? damaged(file) : error;
    });
  }

  for await (const entry of entries) {
    if (ending || typeof entry !== 'object' || !entry) throw damaged(file);
    if (Array.isArray(entry)) {
      if (batch.push(entry) === BATCH) await flush();
      continue;
    }
    await flush();
    if ('table' in entry) insert = insertInto(tables, entry.table, entry.columns, file);
    else ending = entry;
  }
  if (ending?.rows !== rows) throw damaged(file);
  for (const { name, value } of ending.sequences)
    await manager.query('SELECT setval(to_regclass($1), $2)', [quoted(name), value]);
  return rows;
}

/** Names and types come from the catalogue, so that nothing in a file becomes SQL. */
function insertInto(tables: Table[], table: string, names: string[], file: string): string {
  const known = tables.find(({ name }) => name === table)?.columns ?? [];
  const columns = names.map((name) => {
    const column = known.find((it) => it.name === name);
    if (column) return column;
    throw new OperatorError(`${file} holds ${table}.${name}, which Matric did not make.`);
  });
  return `INSERT INTO ${quoted(table)} (${listOf(columns)}) OVERRIDING SYSTEM VALUE
    SELECT ${columns.map(({ type }, index) => `(item ->> ${index})::${type}`).join()}
    FROM jsonb_array_elements($1::jsonb) AS item`;
}

async function requireSecret(manager: EntityManager, settings: RunningSettings): Promise<void> {
  const key = new PurposeKey(settings.SECRET, KEYS_PURPOSE, settings.OTHER_SECRET);
  const rows = await manager.query<{ sealed: string }[]>(
    'SELECT sealed_private_key AS sealed FROM signing_keys',
  );
  if (rows.every(({ sealed }) => key.open(sealed))) return;
  throw new OperatorError(
    'SECRET is not the one that this backup was made under. ' +
      'An installation that had none set keeps it in the file `secret` in its DATA_DIR.',
  );
}
