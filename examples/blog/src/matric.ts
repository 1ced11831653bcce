import { createClient, MatricError } from 'matric/client';
import { createVerifier, TokenError } from 'matric/verify';
import { badToken, matricAway } from './errors.js';
import type { Settings } from './settings.js';

export interface Names {
  title?: string | null;
  firstName: string | null;
  lastName: string | null;
}

/** Someone whose token has been verified. */
export interface Caller {
  id: string;
  can(permission: string): boolean;
  /** Asks Matric, since a token carries no name. */
  fetchNames(): Promise<Names>;
}

const NAMES = '{ me { firstName lastName ... on Lecturer { title } } }';

/** Gives the function that turns an Authorization header into a caller. */
export function trustMatric({ matricUrl, audience }: Settings) {
  const verifier = createVerifier({ issuer: matricUrl, audience });

  return async (authorization: string): Promise<Caller> => {
    const token = await verifier.verify(authorization).catch(explain);
    return {
      id: token.id,
      can: (permission) => token.can(permission),
      fetchNames: () => fetchNames(matricUrl, authorization).catch(explain),
    };
  };
}

async function fetchNames(matricUrl: string, authorization: string): Promise<Names> {
  // The session is the person's own, so this client holds none and only passes their token on.
  const client = createClient({
    url: `${matricUrl}/graphql`,
    fetch: (url, init) => {
      const request = new Request(url, init);
      request.headers.set('authorization', authorization);
      return fetch(request);
    },
  });
  const { me } = await client
    .request<{ me: Names | null }, never>(NAMES)
    .finally(() => client.close());
  if (!me) throw badToken('This session has ended.');
  return me;
}

/** An outage must not pass for a bad token, or clients would sign people out over it. */
function explain(error: unknown): never {
  if (error instanceof TokenError) {
    throw error.code === 'KEYS_UNAVAILABLE' ? matricAway() : badToken(error.message);
  }
  if (error instanceof MatricError) {
    throw error.code === 'UNAUTHENTICATED' ? badToken(error.message) : matricAway();
  }
  throw error;
}
