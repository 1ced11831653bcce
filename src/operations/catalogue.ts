import pg from 'pg';
import type { EntityManager } from 'typeorm';

export const quoted = pg.escapeIdentifier;

/** TypeORM's record of what is applied. A backup holds it as a list, and not as rows. */
export const MIGRATIONS_TABLE = 'migrations';

export interface Table {
  name: string;
  /** Without those that PostgreSQL computes. */
  columns: { name: string; type: string }[];
  /** The tables that its foreign keys point at. */
  parents: string[];
}

/** The tables of the current schema that belong to no extension, each after its parents. */
export async function tablesOf(manager: EntityManager): Promise<Table[]> {
  let waiting = await manager.query<Table[]>(`
    SELECT relname AS name,
      (SELECT coalesce(json_agg(json_build_object(
         'name', attname, 'type', format_type(atttypid, atttypmod)) ORDER BY attnum), '[]')
       FROM pg_attribute
       WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '') AS columns,
      ARRAY(SELECT parent.relname::text FROM pg_constraint JOIN pg_class parent ON parent.oid = confrelid
            WHERE conrelid = t.oid) AS parents
    FROM pg_class t
    WHERE relkind = 'r' AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
      AND NOT EXISTS (
        SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = t.oid AND deptype = 'e')
    ORDER BY relname`);

  const ordered: Table[] = [];
  while (waiting.length > 0) {
    const names = waiting.map(({ name }) => name);
    const ready = waiting.filter(({ parents }) => !parents.some((it) => names.includes(it)));
    if (ready.length === 0) throw new Error(`Foreign keys form a circle among ${names.join(', ')}`);
    ordered.push(...ready);
    waiting = waiting.filter((table) => !ready.includes(table));
  }
  return ordered;
}

export const listOf = (items: { name: string }[]) => items.map(({ name }) => quoted(name)).join();

export async function appliedMigrations(manager: EntityManager): Promise<string[]> {
  const rows = await manager.query<{ name: string }[]>(
    `SELECT name FROM ${MIGRATIONS_TABLE} ORDER BY id`,
  );
  return rows.map(({ name }) => name);
}

/** Whether this is Matric's table of migrations, and not another program's of the same name. */
export const isMigrationsTable = ({ name, columns }: Table) =>
  name === MIGRATIONS_TABLE && columns.map((it) => it.name).join() === 'id,timestamp,name';

/** Makes the text of a value exact, and the same on every server, for this transaction. */
export const PORTABLE_TEXT = `
  SET LOCAL TimeZone = 'UTC'; SET LOCAL DateStyle = 'ISO'; SET LOCAL IntervalStyle = 'postgres';
  SET LOCAL extra_float_digits = 3; SET LOCAL bytea_output = 'hex';
  SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0`;
