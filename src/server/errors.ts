import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { ApiError, unavailable } from '../api/errors.js';
import { isDatabaseOutage } from '../platform/database/failures.js';
import type { Log } from '../platform/log.js';
import { withoutValues } from './redaction.js';

/**
 * An error with no path arose before any resolver ran. Arguments are coerced later, field by
 * field, and fail when a variable with a default is sent as null.
 */
const blamesRequest = ({ path, message }: GraphQLError) =>
  !path || message.startsWith('Argument "');

/** What a client is told of an error, the same over HTTP and WebSocket. */
export function presentError(thrown: unknown, log: Log): GraphQLFormattedError {
  const error = thrown instanceof GraphQLError ? thrown : undefined;
  const cause = error ? (error.originalError ?? error) : thrown;
  const present = (message: string, extensions: Record<string, unknown>) => ({
    message,
    locations: error?.locations,
    path: error?.path,
    extensions,
  });

  if (
    error &&
    cause instanceof GraphQLError &&
    !(cause instanceof ApiError) &&
    blamesRequest(error)
  ) {
    const code = error.extensions.code ?? 'BAD_USER_INPUT';
    return present(withoutValues(error), { code });
  }
  const { message, extensions } = toApiError(cause, log);
  return present(message, extensions);
}

/** Logs what a client must not see, and gives the error that it may. */
export function toApiError(cause: unknown, log: Log): ApiError {
  if (cause instanceof ApiError) return cause;
  if (isDatabaseOutage(cause)) {
    log.warn({ reason: (cause as Error).message }, 'The database is away');
    return unavailable();
  }
  log.error({ err: cause }, 'An operation failed');
  return new ApiError('INTERNAL_SERVER_ERROR', 'Something went wrong on our side.');
}
