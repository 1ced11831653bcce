import { type Accounts, toUser, type UserRow } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import { ApiError, unauthenticated } from '../api/errors.js';
import { addSeconds, type Clock } from '../platform/clock.js';
import { Batch, inBatch } from '../platform/database/batch.js';
import type { Database } from '../platform/database/database.js';
import type { Settings } from '../platform/settings/settings.js';
import type { AccessTokens } from './access-tokens.js';
import { mustEnrol, needsSecondFactor } from './standing.js';

/** Who is calling, as of this request. */
export interface Viewer {
  user: User;
  address: string;
  sessionId: string;
  tokenExpiresAt: Date;
  /** Within RECENT_PROOF of the login, or of `reauthenticate`. */
  recentlyProven: boolean;
  needsSecondFactor: boolean;
  mustEnrol: boolean;
}

export const sessionHasEnded = () => unauthenticated('The session has ended. Log in again.');

/** Turns an Authorization header into a viewer with one indexed statement, and no cache. */
export class Authenticator {
  private readonly userOfSession: Batch<UserRow & { key: string; provenAt: Date }>;

  constructor(
    private readonly settings: Settings,
    db: Database,
    private readonly tokens: AccessTokens,
    accounts: Accounts,
    private readonly clock: Clock,
  ) {
    this.userOfSession = new Batch(db, {
      name: 'user of session',
      text: `SELECT ${accounts.columns}, s.proven_at AS "provenAt", s.id AS key
             FROM sessions s JOIN users u ON u.id = s.user_id
             WHERE s.id ${inBatch('uuid')} AND u.status = 'ACTIVE'`,
    });
  }

  /** Null without a header; UNAUTHENTICATED with a bad, expired or revoked token. */
  async authenticate(
    authorization: string | undefined,
    { address }: Caller,
  ): Promise<Viewer | null> {
    if (!authorization) return null;
    const [, token] = /^Bearer +(\S+) *$/i.exec(authorization) ?? [];
    if (!token) throw unauthenticated('Send the access token as "Bearer <token>".');
    const { sid, exp } = await this.tokens.verify(token);
    const found = await this.lookUp(sid);
    if (!found) throw sessionHasEnded();
    const { user, provenAt } = found;
    return {
      user,
      address,
      sessionId: sid,
      tokenExpiresAt: new Date(exp * 1000),
      recentlyProven: addSeconds(provenAt, this.settings.RECENT_PROOF) > this.clock.now(),
      needsSecondFactor: needsSecondFactor(user, this.settings),
      mustEnrol: mustEnrol(user, this.settings),
    };
  }

  /** Null for a token that `authenticate` would refuse. An outage is still an error. */
  tryToken(token: string, caller: Caller): Promise<Viewer | null> {
    return this.authenticate(`Bearer ${token}`, caller).catch((error: unknown) => {
      if (error instanceof ApiError) return null;
      throw error;
    });
  }

  /** Null once the session is ended, or its account suspended or deleted. */
  async lookUp(sessionId: string): Promise<{ user: User; provenAt: Date } | null> {
    const row = await this.userOfSession.find(sessionId);
    return row ? { user: toUser(row), provenAt: row.provenAt } : null;
  }
}
