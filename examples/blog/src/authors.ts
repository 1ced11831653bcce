import type pg from 'pg';
import { accountDeleted, forbidden } from './errors.js';
import * as check from './input.js';
import type { Caller, Names } from './matric.js';

export interface Author {
  id: string;
  name: string | null;
  postCount: number;
}

/** SQL for the Author with this ID, or null. It keeps a whole page to one query. */
export const authorOf = (id: string) => `(
  SELECT json_build_object('id', a.id, 'name', a.name,
    'postCount', (SELECT count(*) FROM posts own WHERE own.author_id = a.id))
  FROM authors a WHERE a.id = ${id})`;

export function requireMayEdit(caller: Caller, { author }: { author: Author | null }): void {
  if (author?.id !== caller.id && !caller.can('posts.edit_any')) throw forbidden();
}

const displayName = ({ title, firstName, lastName }: Names) =>
  firstName || lastName ? [title, firstName, lastName].filter(Boolean).join(' ') : null;

/** The blog's copy of what it needs to know about Matric's accounts. */
export class Authors {
  constructor(private readonly db: pg.Pool) {}

  /** Webhooks tell of people who have never written here. Their names are not for readers. */
  async find(id: string): Promise<Author | null> {
    const { rows } = await this.db.query<{ author: Author | null }>(
      `SELECT ${authorOf('$1')} AS author
       WHERE EXISTS (SELECT FROM posts WHERE author_id = $1)
          OR EXISTS (SELECT FROM comments WHERE author_id = $1)`,
      [check.accountId(id)],
    );
    return rows[0]?.author ?? null;
  }

  /** Comes before every write. Only a person's first one needs Matric to answer. */
  async admit(caller: Caller): Promise<void> {
    const { rows } = await this.db.query<{ deleted: boolean }>(
      `SELECT false AS deleted FROM authors WHERE id = $1
       UNION ALL SELECT true FROM deleted_accounts WHERE id = $1`,
      [caller.id],
    );
    if (rows[0]?.deleted) throw accountDeleted();
    if (!rows[0]) await this.name(caller.id, await caller.fetchNames(), '-infinity');
  }

  /** The latest change wins, in whatever order and however often the news of it comes. */
  name(id: string, names: Names, changedAt: string): Promise<void> {
    return this.alone(
      id,
      `INSERT INTO authors (id, name, named_at)
       SELECT $1, $2, $3 WHERE NOT EXISTS (SELECT FROM deleted_accounts WHERE id = $1)
       ON CONFLICT (id) DO UPDATE SET name = excluded.name, named_at = excluded.named_at
       WHERE authors.named_at < excluded.named_at`,
      [displayName(names), changedAt],
    );
  }

  /** The foreign keys leave the posts and comments without an author, and drop the likes. */
  forget(id: string): Promise<void> {
    return this.alone(
      id,
      `WITH gone AS (DELETE FROM authors WHERE id = $1)
       INSERT INTO deleted_accounts VALUES ($1) ON CONFLICT DO NOTHING`,
    );
  }

  /** One statement about an account at a time, or a name could slip in beside its deletion. */
  private async alone(id: string, statement: string, values: unknown[] = []): Promise<void> {
    const client = await this.db.connect();
    try {
      await client.query('BEGIN');
      await client.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [id]);
      await client.query(statement, [id, ...values]);
      await client.query('COMMIT');
      client.release();
    } catch (error) {
      // Closing the connection rolls back, even when the connection is what failed.
      client.release(true);
      throw error;
    }
  }
}
