import { randomBytes } from 'node:crypto';
import { afterEach, beforeAll, describe, expect, jest, test } from '@jest/globals';
import pg from 'pg';
import type { Comment } from '../../examples/blog/src/comments.js';
import type { Page } from '../../examples/blog/src/paging.js';
import type { Post } from '../../examples/blog/src/posts.js';
import { freePort } from '../../src/platform/embedded/daemon.js';
import * as ops from '../generated/operations.js';
import { Client } from '../support/client.js';
import { logIn } from '../support/people.js';
import { superuser } from '../support/staff.js';
import { type Operation, useBlog, type Visitor } from './blog.js';

const { matric, visitor, student, restart, deliver, url } = useBlog();
let reader: Visitor;
let ada: Awaited<ReturnType<typeof student>>;
let bola: typeof ada;

beforeAll(async () => {
  [reader, ada, bola] = [visitor(), await student(), await student()];
});
afterEach(() => void jest.restoreAllMocks());

const nameOf = async (id: string) => (await reader.call<{ name: string }>('author', { id }))?.name;

const renamed = (id: string, firstName: string, timestamp: string) => ({
  type: 'account.updated',
  timestamp,
  data: { id, firstName, lastName: 'Obi', title: null },
});

describe('posts and comments', () => {
  test('a signed-in person writes, and anyone reads it with its author and counts', async () => {
    const { id, blog } = await student();
    await blog.write();
    const post = await blog.write({ title: ' Ẹ káàbọ̀ ', categories: ['Zoo  Life', 'zoo life'] });
    await bola.blog.call('addComment', { postId: post.id, body: 'Welcome' });

    expect(await reader.call('post', post)).toEqual({
      id: post.id,
      title: 'Ẹ káàbọ̀',
      body: 'Some text',
      categories: ['zoo life'],
      author: { id, name: 'Chiamaka Okafor', postCount: 2 },
      commentCount: 1,
      likeCount: 0,
      likedByMe: false,
      createdAt: expect.stringMatching(/^\d{4}-\d\d-\d\dT/),
      editedAt: null,
    });
    expect(await reader.call('posts', { category: 'ZOO life' })).toMatchObject({
      items: [{ id: post.id }],
    });
    expect(await reader.call('categories', { after: 'zoo' })).toEqual({
      items: [{ name: 'zoo life', postCount: 1 }],
      next: null,
    });
  });

  test('pages hold every item once, and each costs one query', async () => {
    const { id: authorId, blog } = await student();
    const ids: string[] = [];
    for (const body of 'abcd') ids.unshift((await blog.write({ body })).id);
    const queries = jest.spyOn(pg.Client.prototype, 'query');
    const one = await reader.call<Page<Post>>('posts', { authorId, first: 2 });
    expect(
      queries.mock.calls.filter(([sql]) => /posts|authors|likes|comments/.test(String(sql))),
    ).toHaveLength(1);
    await blog.write();
    const two = await reader.call<Page<Post>>('posts', { authorId, first: 2, after: one.next });
    expect([...one.items, ...two.items].map(({ id }) => id)).toEqual(ids);
    expect(two.next).toBeNull();

    const postId = ids[0];
    for (const body of 'abc') await blog.call('addComment', { postId, body });
    const { next: after } = await reader.call<Page<Comment>>('comments', { postId, first: 2 });
    expect(await reader.call('comments', { postId, after })).toMatchObject({
      items: [{ body: 'c' }],
      next: null,
    });
  });

  test('a document with hundreds of aliases is refused', async () => {
    const fields = Array.from({ length: 200 }, (_, n) => `a${n}: posts { next }`);
    const { code } = await new Client(`${url()}/graphql`).send(`{ ${fields.join(' ')} }`);
    expect(code).toBe('GRAPHQL_PARSE_FAILED');
  });

  test('likes and unlikes count once for each person, even when sent at once', async () => {
    const post = await ada.blog.write();
    const newcomer = await student();
    const burst = (who: Visitor, operation: Operation) =>
      Promise.all(Array.from({ length: 6 }, () => who.call(operation, post)));

    await Promise.all([burst(newcomer.blog, 'likePost'), burst(bola.blog, 'likePost')]);
    expect(await bola.blog.call('post', post)).toMatchObject({ likeCount: 2, likedByMe: true });
    await burst(bola.blog, 'unlikePost');
    expect(await bola.blog.call('post', post)).toMatchObject({ likeCount: 1, likedByMe: false });
  });

  const post = (input: object) => ({ input: { title: 'a', body: 'b', ...input } });
  test.each<[string, Operation, object, string]>([
    ['a blank title', 'createPost', post({ title: ' \n' }), 'title must not be empty'],
    ['a long body', 'createPost', post({ body: 'x'.repeat(20_001) }), 'body must have at most'],
    ['U+0000', 'createPost', post({ body: 'a\0' }), 'body must not hold U+0000'],
    ['a lone surrogate', 'createPost', post({ categories: ['\ud800'] }), 'categories must not'],
    ['a sixth category', 'createPost', post({ categories: [...'abcdef'] }), 'at most 5'],
    ['an empty comment', 'addComment', { postId: '1', body: '' }, 'body must not be empty'],
    ['a word for an ID', 'likePost', { id: 'one' }, 'id is not a valid ID'],
    ['an ID beyond bigint', 'deleteComment', { id: '9'.repeat(19) }, 'id is not a valid ID'],
    ['a bad author', 'posts', { authorId: '1' }, 'authorId is not a valid'],
    ['a bad cursor', 'categories', { after: '\0' }, 'after must not hold'],
    ['a huge page', 'posts', { first: 51 }, 'first must be from 1 to 50'],
    ['an empty page', 'comments', { postId: '1', first: 0 }, 'first must be from 1 to 50'],
  ])('%s gets a clear error', async (_, operation, variables, message) => {
    const { code, errors } = await ada.blog.send(operation, variables);
    expect([code, errors?.[0]?.message]).toEqual([
      'BAD_USER_INPUT',
      expect.stringContaining(message),
    ]);
  });
});

describe('rights', () => {
  test('only the author edits and deletes, and a deleted post takes its comments along', async () => {
    const { id } = await ada.blog.write({ categories: ['news'] });
    const comment = await ada.blog.call<Comment>('addComment', { postId: id, body: 'Mine' });
    const changes: [Operation, object][] = [
      ['updatePost', { id, input: { title: 'New' } }],
      ['updateComment', { id: comment.id, body: 'New' }],
      ['deleteComment', comment],
      ['deletePost', { id }],
    ];
    for (const change of changes) {
      expect(await reader.refusal(...change)).toBe('UNAUTHENTICATED');
      expect(await bola.blog.refusal(...change)).toBe('FORBIDDEN');
    }
    await bola.blog.call('addComment', { postId: id, body: 'Theirs' });
    const results = [];
    for (const change of changes) results.push(await ada.blog.call(...change));
    expect(results).toMatchObject([
      { title: 'New', body: 'Some text', categories: ['news'], editedAt: expect.any(String) },
      { body: 'New' },
      comment.id,
      id,
    ]);

    expect(await reader.call('post', { id })).toBeNull();
    expect(await reader.call('comments', { postId: id })).toEqual({ items: [], next: null });
    changes.push(['likePost', { id }], ['addComment', { postId: id, body: 'Late' }]);
    for (const change of changes) expect(await ada.blog.refusal(...change)).toBe('NOT_FOUND');
  });

  test("a role with posts.edit_any lets its holder edit and delete anyone's post", async () => {
    const [admin, editor, { id }] = [
      await superuser(matric),
      await student(),
      await ada.blog.write(),
    ];
    const { role } = await admin.api.call(ops.CreateRoleDocument, {
      name: 'editor',
      permissions: ['posts.edit_any'],
    });
    await admin.api.call(ops.SetUserRightsDocument, {
      input: { id: editor.id, roleIds: [role!.id] },
    });
    const blog = visitor((await logIn(matric, editor)).accessToken);

    const edited = await blog.call('updatePost', { id, input: { body: 'Tidied' } });
    expect(edited).toMatchObject({ body: 'Tidied', author: { id: ada.id } });
    expect(await blog.call('deletePost', { id })).toBe(id);
  });

  test("a token with another's signature is refused", async () => {
    const token = ada.accessToken.replace(/[^.]+$/, bola.accessToken.split('.')[2]!);
    expect(await visitor(token).send('posts')).toMatchObject({
      status: 401,
      code: 'UNAUTHENTICATED',
    });
  });
});

describe('following Matric', () => {
  test('a name is fetched once, and then follows the account', async () => {
    const { id, blog, api } = await student();
    const fetches = jest.spyOn(globalThis, 'fetch');
    await blog.write();
    await blog.write();
    const asked = fetches.mock.calls.filter(([to]) => (to as Request).url === matric.api.url);
    expect(asked).toHaveLength(1);

    await api.call(ops.UpdateProfileDocument, { input: { firstName: 'Ngozi' } });
    await matric.mailSettled();
    expect(await nameOf(id)).toBe('Ngozi Okafor');
  });

  test('the latest name wins in any order, and is shown only once the person writes', async () => {
    const { id, blog } = await student();
    const older = renamed(id, 'Older', '2030-01-01T00:00:00.000Z');
    const newer = renamed(id, 'Newer', '2030-01-01T00:00:00.001Z');
    for (const event of [newer, older, newer, older]) expect(await deliver(event)).toBe(204);
    expect(await nameOf(id)).toBeUndefined();
    await blog.write();
    expect(await nameOf(id)).toBe('Newer Obi');
  });

  test("a deleted account's writing stays without an author, and nothing brings them back", async () => {
    const { id, blog, api, password } = await student();
    const post = await blog.write();
    await blog.call('addComment', { postId: post.id, body: 'Bye' });
    await blog.call('likePost', post);
    await api.call(ops.DeleteMyAccountDocument, { password });
    await matric.mailSettled();

    expect(await deliver(renamed(id, 'Late', '2099-01-01T00:00:00.000Z'))).toBe(204);
    expect(await deliver({ type: 'account.deleted', data: { id } })).toBe(204);
    expect(
      (await blog.send('createPost', { input: { title: 'a', body: 'b' } })).errors,
    ).toMatchObject([
      { message: 'This account has been deleted.', extensions: { code: 'UNAUTHENTICATED' } },
    ]);
    expect(await blog.refusal('deletePost', post)).toBe('UNAUTHENTICATED');
    expect(await bola.blog.refusal('deletePost', post)).toBe('FORBIDDEN');
    expect(await reader.call('post', post)).toMatchObject({ author: null, likeCount: 0 });
    expect(await reader.call('comments', { postId: post.id })).toMatchObject({
      items: [{ body: 'Bye', author: null }],
    });
    expect(await reader.call('author', { id })).toBeNull();
  });

  test('a deletion that races first writes leaves no author behind', async () => {
    const { id, blog } = await student();
    const write = () => blog.refusal('createPost', { input: { title: 'a', body: 'b' } });
    const [, ...codes] = await Promise.all([
      deliver({ type: 'account.deleted', data: { id } }),
      ...Array.from({ length: 6 }, write),
    ]);
    expect(codes.filter((code) => code && code !== 'UNAUTHENTICATED')).toEqual([]);
    expect(await write()).toBe('UNAUTHENTICATED');
    expect(await reader.call('posts', { authorId: id })).toEqual({ items: [], next: null });
  });

  test('a forged, stale or unsigned webhook is refused and changes nothing', async () => {
    await ada.blog.write();
    const event = { type: 'account.deleted', data: { id: ada.id } };
    expect(await deliver(event, { key: `whsec_${randomBytes(32).toString('base64')}` })).toBe(401);
    expect(await deliver(event, { sentAt: new Date(Date.now() - 3_600_000) })).toBe(401);
    const unsigned = await fetch(`${url()}/webhooks`, {
      method: 'POST',
      body: JSON.stringify(event),
    });
    expect(unsigned.status).toBe(401);
    expect(await nameOf(ada.id)).toBe('Chiamaka Okafor');
  });

  test('after a key rotation, tokens of the old key and of the new both write', async () => {
    await ada.blog.write();
    await matric.app.signingKeys.rotate(false);
    const { accessToken } = await logIn(matric, ada);
    expect(accessToken.split('.')[0]).not.toBe(ada.accessToken.split('.')[0]);
    for (const blog of [ada.blog, visitor(accessToken)]) {
      expect((await blog.write()).author?.id).toBe(ada.id);
    }
  });

  test('data survives a restart, and is read even while Matric is away', async () => {
    const post = await bola.blog.call('likePost', await ada.blog.write());
    await restart({ MATRIC_URL: `http://127.0.0.1:${await freePort()}` });
    expect(await reader.call('post', post)).toEqual({ ...post, likedByMe: false });
    expect(await bola.blog.send('post', post)).toMatchObject({ status: 503, code: 'UNAVAILABLE' });
    await restart();
    expect(await bola.blog.call('post', post)).toEqual(post);
  });
});
