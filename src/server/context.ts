import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ContainerType } from 'type-graphql';
import type { Caller } from '../api/caller.js';
import { ApiError } from '../api/errors.js';
import type { App } from '../app.js';
import type { Viewer } from '../sessions/authenticator.js';
import type { Context, RefreshCookie } from '../sessions/context.js';
import { toApiError } from './errors.js';

/** One for each HTTP request, and for each operation on a WebSocket. */
export class RequestContext implements Context {
  readonly resolvers: ContainerType;
  readonly viewer: () => Promise<Viewer | null>;
  readonly forgetViewer: () => void;
  cookie?: RefreshCookie;
  sessionEnded?: AbortSignal;
  /** Each root field so far and how it ended, as in `login:OK`. */
  readonly outcomes: string[] = [];
  private latest?: Promise<unknown>;

  /** The token is checked only when asked for, so a stale one doesn't stop a login or a refresh. */
  constructor(
    private readonly app: App,
    readonly caller: Caller,
    authorization: string | undefined,
    readonly requestId: string,
  ) {
    let viewer: Promise<Viewer | null> | undefined;
    this.resolvers = app.resolvers;
    this.viewer = () => (viewer ??= app.authenticator.authenticate(authorization, caller));
    this.forgetViewer = () => (viewer = undefined);
  }

  record(field: string, outcome: string, startedAt: number): void {
    this.outcomes.push(`${field}:${outcome}`);
    this.app.metrics?.observe(field, outcome, (performance.now() - startedAt) / 1000);
  }

  /** Logs an error under this request's ID, and returns what the client may see of it. */
  mask(error: unknown): ApiError {
    if (error instanceof ApiError) return error;
    return toApiError(error, this.app.log.child({ requestId: this.requestId }));
  }

  /**
   * Runs a query's root fields one after another, with other requests in between. Thirty aliases
   * at once would hold the event loop, and the database's pool, for the sum of their work.
   */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const next = () => nextTurn().then(work);
    const result = this.latest ? this.latest.then(next, next) : work();
    this.latest = result;
    return result;
  }
}
