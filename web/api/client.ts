import type { TypedDocumentString } from '../generated/operations.js';

/** Long enough for a slow phone, and short enough that nobody watches a spinner for good. */
const TIMEOUT_MS = 30_000;

const OFFLINE = "We couldn't reach the server. Check your connection and try again.";
const UNAVAILABLE = 'The service is unavailable just now. Try again in a few minutes.';
const UNEXPECTED = 'Something went wrong on our side. Try again in a moment.';

interface GraphQLResponse<Data> {
  data?: Data | null;
  errors?: { extensions?: { code?: string; retryAfter?: number } }[];
}

/** A request that got no result. What a person can put right is not this, but a UserError. */
export class RequestError extends Error {
  constructor(
    /** Fit to show. */
    message: string,
    /** The server's `extensions.code`. */
    readonly code?: string,
  ) {
    super(message);
  }
}

export const sentenceFor = (error: unknown) =>
  error instanceof RequestError ? error.message : UNEXPECTED;

function inWords(seconds: number): string {
  const format = new Intl.RelativeTimeFormat('en');
  if (seconds < 60) return format.format(Math.ceil(seconds), 'second');
  if (seconds < 7200) return format.format(Math.ceil(seconds / 60), 'minute');
  return format.format(Math.ceil(seconds / 3600), 'hour');
}

function refusal(status: number, { errors }: GraphQLResponse<unknown>): RequestError {
  const { code, retryAfter } = errors?.[0]?.extensions ?? {};
  if (code === 'RATE_LIMITED' || status === 429) {
    const when = retryAfter ? inWords(retryAfter) : 'later';
    return new RequestError(`There have been too many attempts. Try again ${when}.`, code);
  }
  return new RequestError(code === 'UNAVAILABLE' || status > 500 ? UNAVAILABLE : UNEXPECTED, code);
}

/** Runs a query or a mutation, or throws a RequestError. */
export async function request<Data, Variables>(
  document: TypedDocumentString<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), TIMEOUT_MS);
  try {
    const response = await fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: document.toString(), variables }),
      signal: timeout.signal,
    });
    // A proxy answers in HTML when the service is down.
    const isJson = response.headers.get('content-type')?.includes('json');
    const body = isJson ? ((await response.json()) as GraphQLResponse<Data>) : {};
    if (!body.data || body.errors) throw refusal(response.status, body);
    return body.data;
  } catch (error) {
    throw error instanceof RequestError ? error : new RequestError(OFFLINE);
  } finally {
    clearTimeout(timer);
  }
}
