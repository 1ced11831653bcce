import { randomUUID } from 'node:crypto';
import { type FindOptionsWhere, MoreThan, Not } from 'typeorm';
import { type Accounts, type Credentials, toUser, type UserRow } from '../accounts/accounts.js';
import { accountTopic } from '../accounts/topics.js';
import type { User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import { Refusal } from '../api/errors.js';
import type { Actor, Audit, Entry } from '../audit/audit.js';
import { addSeconds, type Clock } from '../platform/clock.js';
import type { Database, Prepared, Transaction } from '../platform/database/database.js';
import { isUuid } from '../platform/database/failures.js';
import { EVERYTHING, type Events } from '../platform/events.js';
import { hashToken, newToken } from '../platform/secrets.js';
import type { Settings } from '../platform/settings/settings.js';
import { ErrorCode } from '../rules/vocabulary.js';
import { sessionHasEnded, type Viewer } from './authenticator.js';
import { RefreshToken, Session } from './session.js';
import { requireRecentProof } from './standing.js';

/** A session with its newest refresh token. */
export interface Grant {
  user: User;
  session: Pick<Session, 'id' | 'remembered' | 'expiresAt'>;
  refreshToken: string;
}

export interface Arrival {
  /** How the person has proved to be the owner so far. */
  method: 'password' | 'passkey' | 'provider';
  remembered: boolean;
}

/**
 * One statement, since every login waits for it. Nothing is written unless the account, once
 * it is locked, still stands as it did when the person was judged.
 */
const starting = (columns: string) => ({
  name: 'start session',
  text: `
    WITH account AS (
      UPDATE users u SET last_login_at = $6, last_login_address = $5
      WHERE id = $2 AND status = 'ACTIVE' AND credentials_version = $10 AND has_second_factor = $11
      RETURNING ${columns}
    ), session AS (
      INSERT INTO sessions (id, user_id, remembered, user_agent, ip_address,
                            created_at, last_seen_at, proven_at, expires_at)
      SELECT $1, id, $3, $4, $5, $6, $6, $6, $7 FROM account
    ), token AS (
      INSERT INTO refresh_tokens (token_hash, session_id) SELECT $8, $1 FROM account
    ), event AS (
      INSERT INTO audit_events (action, subject_id, details, actor_id, ip_address, created_at)
      SELECT 'login.succeeded', id, $9, id, $5, $6 FROM account
    )
    SELECT * FROM account`,
});

/** The successor keeps the session's end, so that proof never prolongs it. */
const REPLACE = {
  name: 'replace session',
  text: `
    WITH ended AS (
      DELETE FROM sessions WHERE id = $1 RETURNING *
    ), token AS (
      INSERT INTO refresh_tokens (token_hash, session_id) SELECT $5, $2 FROM ended
    )
    INSERT INTO sessions (id, user_id, remembered, user_agent, ip_address,
                          created_at, last_seen_at, proven_at, expires_at)
    SELECT $2, user_id, remembered, user_agent, $3, created_at, $4, $4, expires_at FROM ended
    RETURNING id, remembered, expires_at AS "expiresAt"`,
};

/** Starts, lists and ends sessions. */
export class Sessions {
  private readonly starting: Prepared;

  constructor(
    private readonly settings: Settings,
    private readonly db: Database,
    accounts: Accounts,
    private readonly audit: Audit,
    private readonly events: Events,
    private readonly clock: Clock,
  ) {
    this.starting = starting(accounts.columns);
  }

  /** Only the Gate calls this. Null when the account has changed since `user` was read. */
  async start(
    within: Pick<Transaction, 'run'>,
    user: Credentials,
    { method, remembered }: Arrival,
    { address, userAgent }: Caller,
  ): Promise<Grant | null> {
    const now = this.clock.now();
    const life = remembered ? this.settings.REMEMBER_ME_TTL : this.settings.SESSION_TTL;
    const session = { id: randomUUID(), remembered, expiresAt: addSeconds(now, life) };
    const refreshToken = newToken();
    const [row] = await within.run<UserRow>(this.starting, [
      session.id,
      user.id,
      remembered,
      userAgent,
      address,
      now,
      session.expiresAt,
      hashToken(refreshToken),
      { method },
      user.credentialsVersion,
      user.hasSecondFactor,
    ]);
    return row ? { user: toUser(row), session, refreshToken } : null;
  }

  /** After fresh proof. Whoever has copied the old tokens gains nothing by it, and loses them. */
  async replace(transaction: Transaction, user: User, viewer: Viewer): Promise<Grant> {
    const refreshToken = newToken();
    const [session] = await transaction.run<Grant['session']>(REPLACE, [
      viewer.sessionId,
      randomUUID(),
      viewer.address,
      this.clock.now(),
      hashToken(refreshToken),
    ]);
    if (!session) throw sessionHasEnded();
    await this.audit.record(transaction, viewer, {
      action: 'session.reauthenticated',
      subjectId: user.id,
    });
    this.events.announce(transaction, [accountTopic(user.id)]);
    return { user, session, refreshToken };
  }

  async recordProof({ manager }: Transaction, { sessionId }: Viewer): Promise<void> {
    await manager.update(Session, { id: sessionId }, { provenAt: this.clock.now() });
  }

  list(userId: string): Promise<Session[]> {
    return this.db.manager.find(Session, {
      where: { userId, expiresAt: MoreThan(this.clock.now()) },
      order: { lastSeenAt: 'DESC' },
    });
  }

  async revoke(viewer: Viewer, id: string): Promise<void> {
    if (this.settings.PROOF_TO_END_SESSIONS && id !== viewer.sessionId) requireRecentProof(viewer);
    const ended = isUuid(id) && (await this.endOwn(viewer, { id }, 'session.revoked'));
    if (!ended) throw Refusal.of('id', ErrorCode.NOT_FOUND, 'You have no such session.');
  }

  async revokeOthers(viewer: Viewer): Promise<void> {
    if (this.settings.PROOF_TO_END_SESSIONS) requireRecentProof(viewer);
    await this.endOwn(viewer, { id: Not(viewer.sessionId) }, 'session.revoked');
  }

  async logOut(viewer: Viewer): Promise<void> {
    await this.endOwn(viewer, { id: viewer.sessionId }, 'session.logged_out');
  }

  /** Returns how many there were. */
  endAll(actor: Actor): Promise<number> {
    return this.db.transaction(async (transaction) => {
      const count = (await transaction.manager.deleteAll(Session)).affected ?? 0;
      await this.audit.record(transaction, actor, {
        action: 'session.ended_for_all',
        details: { count },
      });
      this.events.announce(transaction, [EVERYTHING]);
      return count;
    });
  }

  /** Ends the session that a refresh token belongs to, and returns its account's ID. */
  async endByToken(transaction: Transaction, token: string): Promise<string | undefined> {
    const where = { tokenHash: hashToken(token) };
    const found = await transaction.manager.findOne(RefreshToken, {
      where,
      relations: { session: true },
    });
    const { id, userId } = found?.session ?? {};
    return userId && (await this.end(transaction, userId, { id })) ? userId : undefined;
  }

  private endOwn(viewer: Viewer, which: FindOptionsWhere<Session>, action: Entry['action']) {
    return this.db.transaction(async (transaction) => {
      const ended = await this.end(transaction, viewer.user.id, which);
      if (ended)
        await this.audit.record(transaction, viewer, { action, subjectId: viewer.user.id });
      return ended;
    });
  }

  /** Ends an account's sessions, or those of them that match. Returns whether there was one. */
  async end(
    transaction: Transaction,
    userId: string,
    which: FindOptionsWhere<Session> = {},
  ): Promise<boolean> {
    const { affected } = await transaction.manager.delete(Session, { ...which, userId });
    if (affected) this.events.announce(transaction, [accountTopic(userId)]);
    return Boolean(affected);
  }
}
