/** A query as text. The typed strings that GraphQL Code Generator makes carry their types along. */
export type Operation<Data, Variables> =
  string | { toString(): string; __apiType?: (variables: Variables) => Data };

/** A request that got no result. What a person can put right is not this, but a payload's `errors`. */
export class MatricError extends Error {
  override readonly name = 'MatricError';

  constructor(
    message: string,
    /** The server's `extensions.code`, or NETWORK when no answer came. */
    readonly code: string,
    /** In seconds, with RATE_LIMITED and UNAVAILABLE. */
    readonly retryAfter?: number,
  ) {
    super(message);
  }
}

export interface ResponseError {
  message: string;
  extensions?: { code?: unknown; retryAfter?: unknown };
}

export function toMatricError({ message, extensions: { code, retryAfter } = {} }: ResponseError) {
  return new MatricError(
    message,
    typeof code === 'string' ? code : 'UNKNOWN',
    typeof retryAfter === 'number' ? retryAfter : undefined,
  );
}

export const hasCode = (error: unknown, code: string) =>
  error instanceof MatricError && error.code === code;

/** Long enough for a slow phone, and short enough that nobody watches a spinner for good. */
const TIMEOUT_MS = 30_000;

/** A file gets this much longer for each thousand characters. */
const MS_PER_KILOBYTE = 50;

/** Posts operations to Matric. */
export class Http {
  constructor(
    private readonly url: string,
    private readonly send: typeof fetch,
    private readonly withCookie: boolean,
  ) {}

  async post<Data, Variables>(
    operation: Operation<Data, Variables>,
    variables?: Variables,
    accessToken?: string | null,
  ): Promise<Data> {
    const body = JSON.stringify({ query: operation.toString(), variables });
    const timeout = new AbortController();
    const timer = setTimeout(
      () => timeout.abort(),
      TIMEOUT_MS + (body.length / 1000) * MS_PER_KILOBYTE,
    );
    let answer: { data?: Data | null; errors?: ResponseError[] } = {};
    let status: number;
    try {
      const response = await this.send(this.url, {
        method: 'POST',
        headers: {
          'content-type': 'application/json',
          ...(accessToken && { authorization: `Bearer ${accessToken}` }),
        },
        credentials: this.withCookie ? 'include' : 'omit',
        signal: timeout.signal,
        body,
      });
      status = response.status;
      // A proxy answers in HTML when the service is down.
      if (response.headers.get('content-type')?.includes('json')) {
        answer = (await response.json()) as typeof answer;
      }
    } catch {
      throw new MatricError("The server can't be reached.", 'NETWORK');
    } finally {
      clearTimeout(timer);
    }
    if (answer.errors?.[0]) throw toMatricError(answer.errors[0]);
    if (answer.data) return answer.data;
    const code = status === 429 ? 'RATE_LIMITED' : status >= 500 ? 'UNAVAILABLE' : 'UNKNOWN';
    throw new MatricError(`The server answered with status ${status}.`, code);
  }
}
