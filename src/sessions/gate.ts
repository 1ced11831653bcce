import type { Credentials } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import type { Database, Transaction } from '../platform/database/database.js';
import type { ChallengeKind, Challenges } from './challenges.js';
import type { LoginChallenge } from './payloads.js';
import { requireActive } from './standing.js';
import type { Arrival, Grant, Sessions } from './sessions.js';

export const SECOND_STEP: ChallengeKind<Arrival & { credentialsVersion: number }> = {
  purpose: 'second factor',
  seconds: 5 * 60,
  field: 'challenge',
};

type Factors = Pick<LoginChallenge, 'authenticatorApp' | 'passkey'>;

const FACTORS = `
  SELECT EXISTS (SELECT FROM passkeys WHERE user_id = $1) AS passkey,
         EXISTS (SELECT FROM authenticator_apps WHERE user_id = $1 AND confirmed_at IS NOT NULL)
           AS "authenticatorApp"`;

/** A session, or the challenge that must be met first. */
export type Admission = Grant | { challenge: LoginChallenge };

/**
 * Every way of logging in ends here, so none gets round a second factor. Enrolling the first
 * one ends the other sessions, so a refresh can't either.
 */
export class Gate {
  constructor(
    private readonly db: Database,
    private readonly sessions: Sessions,
    private readonly challenges: Challenges,
  ) {}

  /**
   * After a first factor, with no transaction or lock, which is enough for most logins. Null when
   * there is more to do or to say: then lock the account, and `enter`.
   */
  async enterAtOnce(user: Credentials, arrival: Arrival, caller: Caller): Promise<Grant | null> {
    if (user.hasSecondFactor || caller.replacedToken) return null;
    return this.sessions.start(this.db, user, arrival, caller);
  }

  /** After a first factor. The account must be locked. */
  async enter(
    transaction: Transaction,
    user: User,
    arrival: Arrival,
    caller: Caller,
  ): Promise<Admission> {
    if (!user.hasSecondFactor) return this.enterFully(transaction, user, arrival, caller);
    requireActive(user);
    const data = { ...arrival, credentialsVersion: user.credentialsVersion };
    const issued = await this.challenges.issue(transaction, SECOND_STEP, user.id, data);
    const [factors] = await transaction.manager.query<[Factors]>(FACTORS, [user.id]);
    return { challenge: { ...issued, ...factors } };
  }

  /** After both factors, or a passkey that has verified its user. */
  async enterFully(
    transaction: Transaction,
    user: User,
    arrival: Arrival,
    caller: Caller,
  ): Promise<Grant> {
    requireActive(user);
    if (caller.replacedToken) await this.sessions.endByToken(transaction, caller.replacedToken);
    const grant = await this.sessions.start(transaction, user, arrival, caller);
    if (!grant) throw new Error('An account came to the gate without its lock');
    return grant;
  }
}
