import { type Client, createClient } from 'graphql-ws/client';
import { MatricError, type Operation, type ResponseError, toMatricError } from './http.js';
import type { Session } from './session.js';

const TOKEN_REFUSED = 4403;
const SESSION_ENDED = 4410;

/** A form subscribes anew with each edit, and the socket should outlast the pauses. */
const IDLE_MS = 60_000;
const LONGEST_RETRY_MS = 10_000;

export interface Sink<Data> {
  next(data: Data): void;
  error?(error: MatricError): void;
  complete?(): void;
}

/** One WebSocket, opened on first use, that reconnects for ever and with a fresh token. */
export class Socket {
  /** True from a failed or lost connection until the next one stands. */
  down = false;
  private client?: Client;

  constructor(
    private readonly url: string,
    private readonly session: Session,
    private readonly webSocketImpl?: unknown,
  ) {}

  assertAvailable(): void {
    if (this.webSocketImpl || 'WebSocket' in globalThis) return;
    throw new MatricError(
      "There is no WebSocket here. Give createClient the `ws` package's as webSocketImpl.",
      'NO_WEBSOCKET',
    );
  }

  subscribe<Data, Variables>(
    operation: Operation<Data, Variables>,
    variables: Variables,
    sink: Sink<Data>,
  ): () => void {
    this.assertAvailable();
    this.client ??= this.connect();
    const fail = (reason: unknown) =>
      sink.error?.(
        Array.isArray(reason)
          ? toMatricError(reason[0] as ResponseError)
          : new MatricError('The WebSocket has closed.', 'NETWORK'),
      );
    return this.client.subscribe<Data>(
      { query: operation.toString(), variables: variables as Record<string, unknown> },
      {
        next: ({ data, errors }) => (errors || !data ? fail(errors) : sink.next(data)),
        error: fail,
        complete: () => sink.complete?.(),
      },
    );
  }

  async close(): Promise<void> {
    // A subscription that has just ended starts the idle timer a moment later, and that timer would
    // keep Node running unless `dispose` comes after it.
    if (this.client) await new Promise((resolve) => setTimeout(resolve));
    await Promise.resolve(this.client?.dispose()).catch(() => undefined);
  }

  private connect(): Client {
    const { session } = this;
    // What the open socket was given, and undefined while none has been given anything.
    let token: string | null | undefined;
    const client = createClient({
      url: this.url.replace(/^http/, 'ws'),
      webSocketImpl: this.webSocketImpl,
      lazyCloseTimeout: IDLE_MS,
      retryAttempts: Infinity,
      shouldRetry: () => true,
      // The jitter keeps a campus of tabs from coming back all at once.
      retryWait: (retries) =>
        new Promise((resolve) =>
          setTimeout(
            resolve,
            Math.min(250 * 2 ** retries, LONGEST_RETRY_MS) * (0.5 + Math.random()),
          ),
        ),
      async connectionParams() {
        // graphql-ws gives up for good if this throws. An old token gets a close that it retries.
        token = await session.accessToken().catch(() => session.lastToken);
        return token ? { authorization: `Bearer ${token}` } : {};
      },
      on: {
        connected: () => (this.down = false),
        error: () => (this.down = true),
        closed: (event) => {
          const { code } = event as { code: number };
          this.down = code !== 1000;
          if (token && (code === TOKEN_REFUSED || code === SESSION_ENDED)) session.distrust(token);
          token = undefined;
        },
      },
    });
    session.onSwitch(() => {
      if (token !== undefined) client.terminate();
    });
    return client;
  }
}
