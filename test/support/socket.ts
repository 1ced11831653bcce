import type { GraphQLFormattedError } from 'graphql';
import { type Client, createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import type { Document, RootOf } from './client.js';
import { eventually } from './eventually.js';

/** What one operation on a socket has delivered so far. */
export class Feed<Value> {
  readonly values: Value[] = [];
  readonly errors: GraphQLFormattedError[] = [];
  completed = false;
  stop = () => {};
  private read = 0;

  /** Waits for the next value. */
  next(): Promise<Value> {
    return eventually(() => {
      if (this.read < this.values.length) return this.values[this.read++]!;
      throw new Error(`No further value came. Errors: ${JSON.stringify(this.errors)}`);
    });
  }

  /** Waits for the first error. */
  failure(): Promise<GraphQLFormattedError> {
    return eventually(() => {
      if (!this.errors[0]) throw new Error('No error came');
      return this.errors[0];
    });
  }
}

/** One WebSocket, through graphql-ws's own client, that never reconnects. */
export class Socket {
  readonly closed: Promise<{ code: number; reason: string }>;
  private readonly client: Client;

  constructor(url: string, accessToken?: string) {
    this.client = createClient({
      url: url.replace(/^http/, 'ws'),
      webSocketImpl: WebSocket,
      connectionParams: accessToken ? { authorization: `Bearer ${accessToken}` } : undefined,
      lazy: false,
      retryAttempts: 0,
      onNonLazyError: () => undefined,
    });
    this.closed = new Promise((resolve) =>
      this.client.on('closed', (event) => {
        const { code, reason } = event as { code: number; reason: string };
        resolve({ code, reason });
      }),
    );
  }

  run<Result, Variables>(document: Document<Result, Variables>, variables?: Variables) {
    const feed = new Feed<RootOf<Result>>();
    feed.stop = this.client.subscribe(
      { query: String(document), variables: variables as Record<string, unknown> },
      {
        next({ data, errors }) {
          if (errors) feed.errors.push(...errors);
          else feed.values.push(Object.values(data!)[0] as RootOf<Result>);
        },
        error: (errors) => Array.isArray(errors) && feed.errors.push(...errors),
        complete: () => (feed.completed = true),
      },
    );
    return feed;
  }

  async close(): Promise<void> {
    // Disposing rejects when the server has refused the connection.
    await Promise.resolve(this.client.dispose()).catch(() => undefined);
  }
}
