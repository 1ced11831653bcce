import type { ContainerType } from 'type-graphql';
import type { Caller } from '../api/caller.js';
import type { App } from '../app.js';
import type { Viewer } from '../sessions/authenticator.js';
import type { Context, RefreshCookie } from '../sessions/context.js';

/** One for each HTTP request, and for each operation on a WebSocket. */
export class RequestContext implements Context {
  readonly resolvers: ContainerType;
  readonly viewer: () => Promise<Viewer | null>;
  readonly forgetViewer: () => void;
  cookie?: RefreshCookie;
  sessionEnded?: AbortSignal;

  /** The token is checked only when asked for, so a stale one doesn't stop a login or a refresh. */
  constructor(
    app: App,
    readonly caller: Caller,
    authorization: string | undefined,
  ) {
    let viewer: Promise<Viewer | null> | undefined;
    this.resolvers = app.resolvers;
    this.viewer = () => (viewer ??= app.authenticator.authenticate(authorization));
    this.forgetViewer = () => (viewer = undefined);
  }
}
