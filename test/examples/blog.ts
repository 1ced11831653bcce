import { randomBytes, randomUUID } from 'node:crypto';
import { afterAll, beforeAll } from '@jest/globals';
import { Webhook } from 'standardwebhooks';
import { type Blog, startBlog } from '../../examples/blog/src/blog.js';
import type { NewPost, Post } from '../../examples/blog/src/posts.js';
import { readSettings } from '../../examples/blog/src/settings.js';
import { freePort } from '../../src/platform/embedded/daemon.js';
import { Client } from '../support/client.js';
import { Matric } from '../support/matric.js';
import { activeStudent, logIn } from '../support/people.js';

const AUTHOR = 'author { id name postCount }';
const POST = `id title body categories ${AUTHOR} commentCount likeCount likedByMe createdAt editedAt`;
const COMMENT = `id postId body ${AUTHOR} editedAt`;

const OPERATIONS = {
  posts: `query ($category: String, $authorId: ID, $first: Int, $after: String) {
    posts(category: $category, authorId: $authorId, first: $first, after: $after) { items { ${POST} } next } }`,
  post: `query ($id: ID!) { post(id: $id) { ${POST} } }`,
  comments: `query ($postId: ID!, $first: Int, $after: String) {
    comments(postId: $postId, first: $first, after: $after) { items { ${COMMENT} } next } }`,
  categories: `query ($first: Int, $after: String) {
    categories(first: $first, after: $after) { items { name postCount } next } }`,
  author: 'query ($id: ID!) { author(id: $id) { name postCount } }',
  createPost: `mutation ($input: NewPost!) { createPost(input: $input) { ${POST} } }`,
  updatePost: `mutation ($id: ID!, $input: PostChanges!) { updatePost(id: $id, input: $input) { ${POST} } }`,
  deletePost: 'mutation ($id: ID!) { deletePost(id: $id) }',
  likePost: `mutation ($id: ID!) { likePost(id: $id) { ${POST} } }`,
  unlikePost: `mutation ($id: ID!) { unlikePost(id: $id) { ${POST} } }`,
  addComment: `mutation ($postId: ID!, $body: String!) { addComment(postId: $postId, body: $body) { ${COMMENT} } }`,
  updateComment: `mutation ($id: ID!, $body: String!) { updateComment(id: $id, body: $body) { ${COMMENT} } }`,
  deleteComment: 'mutation ($id: ID!) { deleteComment(id: $id) }',
};

export type Operation = keyof typeof OPERATIONS;

/** Someone at the blog, with a token or without. */
export class Visitor {
  private readonly client: Client;

  constructor(url: string, token?: string) {
    this.client = new Client(`${url}/graphql`, token ? { authorization: `Bearer ${token}` } : {});
  }

  call<Result = Post>(operation: Operation, variables?: object): Promise<Result> {
    return this.client.call<Record<string, Result>, object>(OPERATIONS[operation], variables);
  }

  send(operation: Operation, variables?: object) {
    return this.client.send(OPERATIONS[operation], variables);
  }

  async refusal(operation: Operation, variables?: object): Promise<string | undefined> {
    return (await this.send(operation, variables)).code;
  }

  write(input: Partial<NewPost> = {}): Promise<Post> {
    return this.call('createPost', { input: { title: 'Hello', body: 'Some text', ...input } });
  }
}

/** The blog and a real Matric that sends it webhooks, each with a database of its own. */
export function useBlog() {
  const matric = new Matric();
  const secret = `whsec_${randomBytes(32).toString('base64')}`;
  const database = `blog_${randomBytes(6).toString('hex')}`;
  let port: number;
  let running: Blog;

  const start = async (changes: Record<string, string> = {}) => {
    running = await startBlog(
      readSettings({
        BLOG_DATABASE_URL: new URL(`/${database}`, process.env.TEST_DATABASE_URL).href,
        BLOG_PORT: String(port),
        BLOG_WEBHOOK_SECRET: secret,
        MATRIC_URL: matric.url,
        ...changes,
      }),
    );
  };

  beforeAll(async () => {
    port = await freePort();
    await matric.start({
      ARGON2_MEMORY: '1024',
      WEBHOOK_URLS: `http://127.0.0.1:${port}/webhooks`,
      WEBHOOK_SECRETS: secret,
    });
    await matric.sql(`CREATE DATABASE ${database}`);
    await start();
  });

  afterAll(async () => {
    await running.close();
    await matric.sql(`DROP DATABASE ${database} WITH (FORCE)`);
    await matric.stop();
  });

  const visitor = (token?: string) => new Visitor(running.url, token);

  return {
    matric,
    visitor,
    url: () => running.url,

    async student() {
      const account = await activeStudent(matric);
      const session = await logIn(matric, account);
      return { ...account, ...session, blog: visitor(session.accessToken) };
    },

    async restart(changes?: Record<string, string>) {
      await running.close();
      await start(changes);
    },

    /** Posts an event as Matric would, and gives the status of the answer. */
    async deliver(event: object, { key = secret, sentAt = new Date() } = {}) {
      const [id, body] = [randomUUID(), JSON.stringify(event)];
      const headers = {
        'content-type': 'application/json',
        'webhook-id': id,
        'webhook-timestamp': String(Math.floor(sentAt.getTime() / 1000)),
        'webhook-signature': new Webhook(key).sign(id, sentAt, body),
      };
      const response = await fetch(`${running.url}/webhooks`, { method: 'POST', headers, body });
      await response.text();
      return response.status;
    },
  };
}
