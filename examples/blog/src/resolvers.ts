import type { Authors } from './authors.js';
import type { Comments } from './comments.js';
import { unauthenticated } from './errors.js';
import type { Caller } from './matric.js';
import type { Paging } from './paging.js';
import type { NewPost, PostChanges, PostFilter, Posts } from './posts.js';

export interface Context {
  caller: Caller | null;
}

type Id = { id: string };
type PostId = { postId: string };
type Body = { body: string };

export function createResolvers(authors: Authors, posts: Posts, comments: Comments) {
  const anyone =
    <Args>(resolve: (args: Args, reader: Caller | null) => Promise<unknown>) =>
    (_: unknown, args: Args, { caller }: Context) =>
      resolve(args, caller);

  const signedIn =
    <Args>(resolve: (args: Args, caller: Caller) => Promise<unknown>) =>
    async (_: unknown, args: Args, { caller }: Context) => {
      if (!caller) throw unauthenticated('Sign in first.');
      await authors.admit(caller);
      return resolve(args, caller);
    };

  return {
    Query: {
      posts: anyone<PostFilter>((filter, reader) => posts.list(reader, filter)),
      post: anyone<Id>(({ id }, reader) => posts.find(reader, id)),
      comments: anyone<PostId & Paging>(({ postId, ...paging }) => comments.list(postId, paging)),
      categories: anyone<Paging>((paging) => posts.categories(paging)),
      author: anyone<Id>(({ id }) => authors.find(id)),
    },
    Mutation: {
      createPost: signedIn<{ input: NewPost }>(({ input }, me) => posts.create(me, input)),
      updatePost: signedIn<Id & { input: PostChanges }>(({ id, input }, me) =>
        posts.update(me, id, input),
      ),
      deletePost: signedIn<Id>(({ id }, me) => posts.delete(me, id)),
      likePost: signedIn<Id>(({ id }, me) => posts.like(me, id)),
      unlikePost: signedIn<Id>(({ id }, me) => posts.unlike(me, id)),
      addComment: signedIn<PostId & Body>(({ postId, body }, me) => comments.add(me, postId, body)),
      updateComment: signedIn<Id & Body>(({ id, body }, me) => comments.update(me, id, body)),
      deleteComment: signedIn<Id>(({ id }, me) => comments.delete(me, id)),
    },
  };
}
