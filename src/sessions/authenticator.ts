import { type Accounts, toUser, type UserRow } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import { unauthenticated } from '../api/errors.js';
import type { Database, Prepared } from '../platform/database/database.js';
import type { AccessTokens } from './access-tokens.js';

/** Who is calling, as of this request. */
export interface Viewer {
  user: User;
  address: string;
  sessionId: string;
  tokenExpiresAt: Date;
}

export const sessionHasEnded = () => unauthenticated('The session has ended. Log in again.');

/** Turns an Authorization header into a viewer with one indexed statement, and no cache. */
export class Authenticator {
  private readonly userOfSession: Prepared;

  constructor(
    private readonly db: Database,
    private readonly tokens: AccessTokens,
    accounts: Accounts,
  ) {
    this.userOfSession = {
      name: 'user of session',
      text: `SELECT ${accounts.columns} FROM sessions s JOIN users u ON u.id = s.user_id
             WHERE s.id = $1 AND u.status = 'ACTIVE'`,
    };
  }

  /** Null without a header; UNAUTHENTICATED with a bad, expired or revoked token. */
  async authenticate(
    authorization: string | undefined,
    { address }: Caller,
  ): Promise<Viewer | null> {
    if (!authorization) return null;
    const [, token] = /^Bearer +(\S+) *$/i.exec(authorization) ?? [];
    if (!token) throw unauthenticated('Send the access token as "Bearer <token>".');
    const { sid, exp } = this.tokens.verify(token);
    const user = await this.userOf(sid);
    if (!user) throw sessionHasEnded();
    return { user, address, sessionId: sid, tokenExpiresAt: new Date(exp * 1000) };
  }

  /** Null once the session is ended, or its account suspended or deleted. */
  async userOf(sessionId: string): Promise<User | null> {
    const [row] = await this.db.run<UserRow>(this.userOfSession, [sessionId]);
    return row ? toUser(row) : null;
  }
}
