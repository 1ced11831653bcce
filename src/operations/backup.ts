import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { rename, rm, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { EntityManager } from 'typeorm';
import type { Database } from '../platform/database/database.js';
import { OperatorError } from '../platform/errors.js';
import {
  type Ending,
  type Entry,
  fileProblem,
  FORMAT,
  type Header,
  type Row,
  VERSION,
} from './backup-file.js';
import {
  appliedMigrations,
  isMigrationsTable,
  listOf,
  MIGRATIONS_TABLE,
  PORTABLE_TEXT,
  quoted,
  tablesOf,
} from './catalogue.js';

/** A few megabytes, when the rows are avatars. */
const BATCH = 500;

const line = (value: Header | Entry) => `${JSON.stringify(value)}\n`;

/** One snapshot of the database, which gets the file's name only when it is whole and on disk. */
export class Backup {
  private readonly draft: string;
  private rows = 0;

  constructor(
    private readonly db: Database,
    private readonly file: string,
  ) {
    this.draft = `${file}.${randomUUID().slice(0, 8)}.partial`;
  }

  /** Returns the number of rows. */
  async write(now: Date): Promise<number> {
    const existing = await stat(this.file).catch(() => undefined);
    if (existing && !existing.isFile())
      throw new OperatorError(`Can't write ${this.file}: it is not an ordinary file.`);
    const tables = await tablesOf(this.db.manager);
    if (!tables.some(isMigrationsTable))
      throw new OperatorError(
        'Matric has never run on this database: there is nothing to back up.',
      );

    try {
      await this.db.source.transaction('REPEATABLE READ', async (manager) => {
        // Before the first query takes the snapshot, so that no migration can come between.
        await manager.query(`${PORTABLE_TEXT}; LOCK ${listOf(tables)} IN ACCESS SHARE MODE`);
        const output = createWriteStream(this.draft, { flags: 'wx', mode: 0o600, flush: true });
        await pipeline(this.lines(manager, now), createGzip(), output);
      });
      await rename(this.draft, this.file);
      return this.rows;
    } catch (error) {
      await this.discardDraft();
      const failure = error as NodeJS.ErrnoException;
      if (!failure.path && failure.code !== 'ENOSPC') throw error;
      throw new OperatorError(`Can't write ${this.file}: ${fileProblem(failure)}.`);
    }
  }

  discardDraft(): Promise<void> {
    return rm(this.draft).catch(() => undefined);
  }

  private async *lines(manager: EntityManager, now: Date): AsyncGenerator<string> {
    const migrations = await appliedMigrations(manager);
    yield line({ format: FORMAT, version: VERSION, createdAt: now.toISOString(), migrations });

    for (const { name, columns } of await tablesOf(manager)) {
      if (name === MIGRATIONS_TABLE) continue;
      yield line({ table: name, columns: columns.map((column) => column.name) });
      const values = columns.map((column) => `${quoted(column.name)}::text`).join();
      await manager.query(
        `DECLARE backup NO SCROLL CURSOR FOR SELECT ARRAY[${values}] AS row FROM ${quoted(name)}`,
      );
      for (;;) {
        const batch = await manager.query<{ row: Row }[]>(`FETCH ${BATCH} FROM backup`);
        if (batch.length === 0) break;
        this.rows += batch.length;
        yield batch.map(({ row }) => line(row)).join('');
      }
      await manager.query('CLOSE backup');
    }

    const sequences = await manager.query<Ending['sequences']>(`
      SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
      WHERE schemaname = current_schema() AND last_value IS NOT NULL
        AND sequencename <> '${MIGRATIONS_TABLE}_id_seq'`);
    yield line({ rows: this.rows, sequences });
  }
}
