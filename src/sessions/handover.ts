import { Refusal } from '../api/errors.js';
import type { Clock } from '../platform/clock.js';
import { ErrorCode } from '../rules/vocabulary.js';
import type { AccessTokens } from './access-tokens.js';
import type { Context, RefreshCookie } from './context.js';
import type { Admission } from './gate.js';
import type { AuthPayload } from './payloads.js';

/** The cookie, if it is wanted. Ask before a session starts, so that a refusal leaves none. */
export function cookieIf(wanted: boolean | null | undefined, context: Context) {
  if (!wanted) return undefined;
  const { cookie, caller } = context;
  if (!cookie) {
    const message = "A WebSocket can't carry a cookie. Send this mutation over HTTP.";
    throw Refusal.of('useCookie', ErrorCode.NOT_AN_OPTION, message);
  }
  cookie.requireAllowedOrigin();
  caller.replacedToken = cookie.read();
  return cookie;
}

/** An error too, so that a client which knows nothing of challenges has something to show. */
const SECOND_FACTOR = {
  field: null,
  code: ErrorCode.SECOND_FACTOR_REQUIRED,
  message: 'This account needs a second factor: a code or a passkey.',
};

/** Hands a session's tokens to the client. */
export class Handover {
  constructor(
    private readonly tokens: AccessTokens,
    private readonly clock: Clock,
  ) {}

  /** The refresh token goes into the cookie when there is one, and else into the payload. */
  deliver(admission: Admission, cookie?: RefreshCookie): AuthPayload {
    if ('challenge' in admission)
      return { ...admission, tokens: null, user: null, errors: [SECOND_FACTOR] };
    const { user, session, refreshToken } = admission;
    const secondsLeft = Math.ceil(
      (session.expiresAt.getTime() - this.clock.now().getTime()) / 1000,
    );
    cookie?.write(refreshToken, session.remembered ? secondsLeft : undefined);
    return {
      tokens: { ...this.tokens.issue(user, session), refreshToken: cookie ? null : refreshToken },
      user,
      errors: [],
    };
  }
}
