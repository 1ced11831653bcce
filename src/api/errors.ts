import { GraphQLError } from 'graphql';
import type { ErrorCode } from '../rules/vocabulary.js';
import type { UserError } from './payloads.js';

/**
 * Problems that the person can put right. It is thrown, so that it rolls back the transaction
 * around it, and it reaches the client as the `errors` of the operation's payload.
 */
export class Refusal extends Error {
  constructor(readonly errors: UserError[]) {
    super(errors.map(({ message }) => message).join(' '));
  }

  static of(field: string | null, code: ErrorCode, message: string): Refusal {
    return new Refusal([{ field, code, message }]);
  }

  static ifAny(errors: UserError[]): void {
    if (errors.length > 0) throw new Refusal(errors);
  }
}

/** An error whose message was written for the client. Any other is masked. */
export class ApiError extends GraphQLError {
  constructor(code: string, message: string, details?: { retryAfter: number }) {
    super(message, { extensions: { code, ...details } });
  }
}

export const unauthenticated = (message = 'Log in, and send the access token as a Bearer token.') =>
  new ApiError('UNAUTHENTICATED', message);

export const forbidden = (message: string) => new ApiError('FORBIDDEN', message);

export const badRequest = (message: string) => new ApiError('BAD_REQUEST', message);

export const unavailable = (retryAfter = 2) =>
  new ApiError('UNAVAILABLE', "The service can't answer just now. Try again shortly.", {
    retryAfter,
  });

export function rateLimited(retryAfter: number): ApiError {
  const wait = retryAfter <= 60 ? 'a minute' : `${Math.ceil(retryAfter / 60)} minutes`;
  return new ApiError('RATE_LIMITED', `Too many attempts. Try again in ${wait}.`, { retryAfter });
}
