import type pg from 'pg';
import { type Author, authorOf, requireMayEdit } from './authors.js';
import { notFound } from './errors.js';
import * as check from './input.js';
import type { Caller } from './matric.js';
import { limit, type Page, page, type Paging } from './paging.js';

export interface Comment {
  id: string;
  postId: string;
  body: string;
  author: Author | null;
  createdAt: string;
  editedAt: string | null;
}

const COLUMNS = `id, post_id AS "postId", body, ${authorOf('comments.author_id')} AS author,
  to_json(created_at) AS "createdAt", to_json(edited_at) AS "editedAt"`;

export class Comments {
  constructor(private readonly db: pg.Pool) {}

  async list(postId: string, { first, after }: Paging): Promise<Page<Comment>> {
    const { rows } = await this.db.query<Comment>(
      `SELECT ${COLUMNS} FROM comments WHERE post_id = $1 AND id > $2 ORDER BY id LIMIT $3`,
      [check.id(postId, 'postId'), check.optional(after, check.id, 'after') ?? 0, limit(first)],
    );
    return page(rows, first, ({ id }) => id);
  }

  add(caller: Caller, postId: string, body: string): Promise<Comment> {
    return this.one(
      `INSERT INTO comments (post_id, author_id, body) VALUES ($1, $2, $3) RETURNING ${COLUMNS}`,
      [check.id(postId, 'postId'), caller.id, check.commentBody(body)],
    );
  }

  async update(caller: Caller, id: string, body: string): Promise<Comment> {
    requireMayEdit(caller, await this.get(id));
    return this.one(
      `UPDATE comments SET body = $2, edited_at = now() WHERE id = $1 RETURNING ${COLUMNS}`,
      [id, check.commentBody(body)],
    );
  }

  async delete(caller: Caller, id: string): Promise<string> {
    requireMayEdit(caller, await this.get(id));
    await this.db.query('DELETE FROM comments WHERE id = $1', [id]);
    return id;
  }

  private get(id: string): Promise<Comment> {
    return this.one(`SELECT ${COLUMNS} FROM comments WHERE id = $1`, [check.id(id)]);
  }

  private async one(statement: string, values: unknown[]): Promise<Comment> {
    const { rows } = await this.db.query<Comment>(statement, values);
    if (!rows[0]) throw notFound('comment');
    return rows[0];
  }
}
