import type pg from 'pg';
import { type Author, authorOf, requireMayEdit } from './authors.js';
import { notFound } from './errors.js';
import * as check from './input.js';
import type { Caller } from './matric.js';
import { limit, type Page, page, type Paging } from './paging.js';

export interface NewPost {
  title: string;
  body: string;
  categories: string[];
}

export type PostChanges = { [Field in keyof NewPost]?: NewPost[Field] | null };

export interface Post extends NewPost {
  id: string;
  author: Author | null;
  commentCount: number;
  likeCount: number;
  likedByMe: boolean;
  createdAt: string;
  editedAt: string | null;
}

export interface PostFilter extends Paging {
  category?: string | null;
  authorId?: string | null;
}

export interface Category {
  name: string;
  postCount: number;
}

/** $1 is the reader's ID, or null. */
const SELECT_POSTS = `
  SELECT id, title, body, categories, ${authorOf('posts.author_id')} AS author,
    (SELECT count(*)::int FROM comments WHERE post_id = posts.id) AS "commentCount",
    (SELECT count(*)::int FROM likes WHERE post_id = posts.id) AS "likeCount",
    EXISTS (SELECT FROM likes WHERE post_id = posts.id AND likes.author_id = $1) AS "likedByMe",
    to_json(created_at) AS "createdAt", to_json(edited_at) AS "editedAt"
  FROM posts`;

export class Posts {
  constructor(private readonly db: pg.Pool) {}

  async list(reader: Caller | null, filter: PostFilter): Promise<Page<Post>> {
    const { rows } = await this.db.query<Post>(
      `${SELECT_POSTS}
       WHERE ($2::text IS NULL OR categories @> ARRAY[$2])
         AND ($3::uuid IS NULL OR author_id = $3)
         AND ($4::bigint IS NULL OR id < $4)
       ORDER BY id DESC LIMIT $5`,
      [
        reader?.id,
        check.optional(filter.category, check.category),
        check.optional(filter.authorId, check.accountId, 'authorId'),
        check.optional(filter.after, check.id, 'after'),
        limit(filter.first),
      ],
    );
    return page(rows, filter.first, ({ id }) => id);
  }

  async categories({ first, after }: Paging): Promise<Page<Category>> {
    const { rows } = await this.db.query<Category>(
      `SELECT name, count(*)::int AS "postCount" FROM posts, unnest(categories) name
       WHERE $1::text IS NULL OR name > $1
       GROUP BY name ORDER BY name LIMIT $2`,
      [check.optional(after, check.category, 'after'), limit(first)],
    );
    return page(rows, first, ({ name }) => name);
  }

  async find(reader: Caller | null, id: string): Promise<Post | null> {
    const values = [reader?.id, check.id(id)];
    const { rows } = await this.db.query<Post>(`${SELECT_POSTS} WHERE id = $2`, values);
    return rows[0] ?? null;
  }

  async create(caller: Caller, { title, body, categories }: NewPost): Promise<Post> {
    const { rows } = await this.db.query<{ id: string }>(
      'INSERT INTO posts (author_id, title, body, categories) VALUES ($1, $2, $3, $4) RETURNING id',
      [caller.id, check.title(title), check.postBody(body), check.categories(categories)],
    );
    return this.get(caller, rows[0]!.id);
  }

  async update(caller: Caller, id: string, changes: PostChanges): Promise<Post> {
    requireMayEdit(caller, await this.get(caller, id));
    await this.db.query(
      `UPDATE posts SET title = coalesce($2, title), body = coalesce($3, body),
         categories = coalesce($4, categories), edited_at = now()
       WHERE id = $1`,
      [
        id,
        check.optional(changes.title, check.title),
        check.optional(changes.body, check.postBody),
        check.optional(changes.categories, check.categories),
      ],
    );
    return this.get(caller, id);
  }

  async delete(caller: Caller, id: string): Promise<string> {
    requireMayEdit(caller, await this.get(caller, id));
    await this.db.query('DELETE FROM posts WHERE id = $1', [id]);
    return id;
  }

  /** A like is a row and not a counter, so repeats and races can't count twice. */
  async like(caller: Caller, id: string): Promise<Post> {
    await this.db.query(
      'INSERT INTO likes (post_id, author_id) VALUES ($1, $2) ON CONFLICT DO NOTHING',
      [check.id(id), caller.id],
    );
    return this.get(caller, id);
  }

  async unlike(caller: Caller, id: string): Promise<Post> {
    const values = [check.id(id), caller.id];
    await this.db.query('DELETE FROM likes WHERE post_id = $1 AND author_id = $2', values);
    return this.get(caller, id);
  }

  private async get(reader: Caller, id: string): Promise<Post> {
    const post = await this.find(reader, id);
    if (!post) throw notFound('post');
    return post;
  }
}
