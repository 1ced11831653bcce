const MESSAGES = {
  EXPIRED: 'The access token has expired. Refresh the session.',
  INVALID: 'The access token is not valid.',
  KEYS_UNAVAILABLE: "The access token can't be checked now. Try again shortly.",
};

/** EXPIRED and INVALID call for a 401. KEYS_UNAVAILABLE calls for a 503: the token may be good. */
export type TokenErrorCode = keyof typeof MESSAGES;

/** Its message is fit to show, and nothing in it repeats the token. */
export class TokenError extends Error {
  override readonly name = 'TokenError';

  constructor(
    readonly code: TokenErrorCode,
    options?: { cause?: unknown },
  ) {
    super(MESSAGES[code], options);
  }
}
