import { unwrapResolverError } from '@apollo/server/errors';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import pg from 'pg';

const refusal = (code: string, message: string, extensions?: object) =>
  new GraphQLError(message, { extensions: { code, ...extensions } });

export const badInput = (field: string, problem: string) =>
  refusal('BAD_USER_INPUT', `${field} ${problem}.`, { field });

export const notFound = (thing: string) => refusal('NOT_FOUND', `There is no such ${thing}.`);

export const forbidden = () =>
  refusal('FORBIDDEN', 'Only the author, or a holder of posts.edit_any, may do this.');

export const unauthenticated = (message: string) => refusal('UNAUTHENTICATED', message);

/** A 401 tells a client to refresh its token and send the request again. */
export const badToken = (message: string) =>
  refusal('UNAUTHENTICATED', message, { http: { status: 401 } });

export const accountDeleted = () => unauthenticated('This account has been deleted.');

export const matricAway = () =>
  refusal('UNAVAILABLE', "Matric can't be reached. Try again soon.", { http: { status: 503 } });

/** Refusals pass. Anything else is logged, and the caller learns nothing of it. */
export function formatError(shown: GraphQLFormattedError, error: unknown): GraphQLFormattedError {
  if (shown.extensions?.code !== 'INTERNAL_SERVER_ERROR') return shown;
  const cause = unwrapResolverError(error);
  // The foreign keys settle it when a post or an account goes while someone writes.
  if (cause instanceof pg.DatabaseError) {
    if (cause.constraint?.endsWith('post_id_fkey'))
      return { ...shown, ...notFound('post').toJSON() };
    if (cause.constraint?.endsWith('author_id_fkey'))
      return { ...shown, ...accountDeleted().toJSON() };
  }
  console.error(cause instanceof Error ? cause.stack : cause);
  return { ...shown, message: 'Something went wrong.' };
}
