import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { ApiError, unavailable } from '../api/errors.js';
import { isDatabaseOutage } from '../platform/database/failures.js';
import type { Log } from '../platform/log.js';
import { withoutValues } from './redaction.js';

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

  if (cause instanceof ApiError) return present(cause.message, cause.extensions);
  // With no path it arose before any resolver ran, so the request itself is at fault.
  if (error && !error.path && cause instanceof GraphQLError) {
    const code = error.extensions.code ?? 'BAD_USER_INPUT';
    return present(withoutValues(error.message), { code });
  }
  if (isDatabaseOutage(cause)) {
    log.warn({ err: cause }, 'The database is away');
    const { message, extensions } = unavailable();
    return present(message, extensions);
  }
  log.error({ err: cause, path: error?.path }, 'An operation failed');
  return present('Something went wrong on our side.', { code: 'INTERNAL_SERVER_ERROR' });
}
