import type { Accounts } from '../accounts/accounts.js';
import type { Caller } from '../api/caller.js';
import { Refusal } from '../api/errors.js';
import type { Audit } from '../audit/audit.js';
import { addSeconds, type Clock } from '../platform/clock.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { hashToken, PurposeKey } from '../platform/secrets.js';
import type { RunningSettings } from '../platform/settings/settings.js';
import { ErrorCode } from '../rules/vocabulary.js';
import { requireActive } from './standing.js';
import type { Session } from './session.js';
import type { Grant, Sessions } from './sessions.js';

const refuse = (code: ErrorCode, message: string) => Refusal.of('refreshToken', code, message);
const ended = () => refuse(ErrorCode.TOKEN_INVALID, 'This session has ended. Log in again.');

const LOCK_SESSION = {
  name: 'session of token, locked',
  text: `
    SELECT id, user_id AS "userId", remembered, last_seen_at AS "lastSeenAt", expires_at AS "expiresAt"
    FROM sessions WHERE id = (SELECT session_id FROM refresh_tokens WHERE token_hash = $1)
    FOR UPDATE`,
};

/** A repeat finds its successor there already, unless SECRET has changed in between. */
const ROTATE = {
  name: 'rotate token',
  text: `
    WITH successor AS (
      INSERT INTO refresh_tokens (token_hash, session_id) VALUES ($2, $3) ON CONFLICT DO NOTHING
    ), seen AS (
      UPDATE sessions SET last_seen_at = $4, ip_address = $5 WHERE id = $3
    )
    UPDATE refresh_tokens SET used_at = coalesce(used_at, $4) WHERE token_hash = $1
    RETURNING used_at AS "firstAt"`,
};

/** Rotates refresh tokens. */
export class Refresh {
  /** A successor is derived from its token, so a repeat gets the same one though none is stored. */
  private readonly successors: PurposeKey;

  constructor(
    private readonly settings: RunningSettings,
    private readonly db: Database,
    private readonly accounts: Accounts,
    private readonly sessions: Sessions,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {
    this.successors = new PurposeKey(settings.SECRET, 'refresh tokens');
  }

  async rotate(token: string | undefined, caller: Caller): Promise<Grant> {
    if (!token) throw refuse(ErrorCode.REQUIRED, 'There is no session to refresh. Log in.');
    // The refusal of a replay is thrown out here, so that the end of its session is committed.
    const grant = await this.db.transaction((t) => this.rotateOrEnd(t, token, caller));
    if (!grant) throw ended();
    return grant;
  }

  /** Logs out someone who has the cookie and no live access token. */
  async logOut(token: string, caller: Caller): Promise<void> {
    await this.db.transaction(async (transaction) => {
      const subjectId = await this.sessions.endByToken(transaction, token);
      if (!subjectId) return;
      await this.audit.record(transaction, caller, {
        action: 'session.logged_out',
        subjectId,
      });
    });
  }

  private async rotateOrEnd(
    transaction: Transaction,
    token: string,
    caller: Caller,
  ): Promise<Grant | null> {
    const tokenHash = hashToken(token);
    const [session] = await transaction.run<Session>(LOCK_SESSION, [tokenHash]);
    if (!session) throw ended();
    const now = this.clock.now();
    const { SESSION_IDLE } = this.settings;
    const idle = SESSION_IDLE && addSeconds(session.lastSeenAt, SESSION_IDLE) <= now;
    if (idle || session.expiresAt <= now) {
      throw refuse(ErrorCode.TOKEN_EXPIRED, 'This session has expired. Log in again.');
    }
    const user = await this.accounts.findById(session.userId, transaction);
    if (!user) throw ended();
    requireActive(user);

    const refreshToken = this.successors.digest(token);
    const values = [tokenHash, hashToken(refreshToken), session.id, now, caller.address];
    const [used] = await transaction.run<{ firstAt: Date }>(ROTATE, values);
    if (used && now <= addSeconds(used.firstAt, this.settings.REFRESH_GRACE)) {
      return { user, session, refreshToken };
    }
    await this.audit.record(transaction, caller, {
      action: 'session.replayed',
      subjectId: user.id,
    });
    await this.sessions.end(transaction, user.id, { id: session.id });
    return null;
  }
}
