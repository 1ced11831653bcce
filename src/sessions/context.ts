import { createParameterDecorator } from 'type-graphql';
import type { Caller } from '../api/caller.js';
import type { Viewer } from './authenticator.js';

/** The cookie that holds the refresh token. Only an allowed origin may read it. */
export interface RefreshCookie {
  read(): string | undefined;
  /** With no `maxAge`, in seconds, the browser drops the cookie when it closes. */
  write(token: string, maxAge?: number): void;
  clear(): void;
  requireAllowedOrigin(): void;
}

/** What a resolver can know of its request. */
export interface Context {
  caller: Caller;
  viewer(): Promise<Viewer | null>;
  /** Over HTTP only. */
  cookie?: RefreshCookie;
  /** Over a WebSocket only: aborted when its session ends. */
  sessionEnded?: AbortSignal;
}

/** Gives a resolver the Viewer; null only where anyone is allowed. */
export const CurrentViewer = () =>
  createParameterDecorator<Context>(({ context }) => context.viewer());
