import { createClient, MatricError } from '../../src/client/index.js';

/** The pages' one way to the API. It keeps the session, with the refresh token in the cookie. */
export const matric = createClient({ url: `${location.origin}/graphql` });

/** Runs a query or a mutation as whoever is logged in, or throws a MatricError. */
export const request = matric.request.bind(matric);

const UNEXPECTED = 'Something went wrong on our side. Try again in a moment.';

function inWords(seconds: number): string {
  const format = new Intl.RelativeTimeFormat('en');
  if (seconds < 60) return format.format(Math.ceil(seconds), 'second');
  if (seconds < 7200) return format.format(Math.ceil(seconds / 60), 'minute');
  return format.format(Math.ceil(seconds / 3600), 'hour');
}

/** Why a request got no result, fit to show. */
export function sentenceFor(error: unknown): string {
  if (!(error instanceof MatricError)) return UNEXPECTED;
  switch (error.code) {
    case 'NETWORK':
      return "We couldn't reach the server. Check your connection and try again.";
    case 'UNAVAILABLE':
      return 'The service is unavailable just now. Try again in a few minutes.';
    case 'RATE_LIMITED':
      return `There have been too many attempts. Try again ${error.retryAfter ? inWords(error.retryAfter) : 'later'}.`;
    case 'UNAUTHENTICATED':
      return 'Your session has ended. Log in again.';
    case 'FORBIDDEN':
      return error.message;
    default:
      return UNEXPECTED;
  }
}
