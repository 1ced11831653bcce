import type { Accounts } from '../accounts/accounts.js';
import type { Caller } from '../api/caller.js';
import { Refusal } from '../api/errors.js';
import type { Audit } from '../audit/audit.js';
import type { Database } from '../platform/database/database.js';
import type { Rules } from '../rules/rules.js';
import { ErrorCode } from '../rules/vocabulary.js';
import type { ChallengeKind, Challenges } from '../sessions/challenges.js';
import type { Admission, Gate } from '../sessions/gate.js';
import type { SessionChoices } from '../sessions/inputs.js';
import type { Throttle } from '../throttling/throttle.js';
import { type Person, personOf } from './claims.js';
import type { Identities } from './identities.js';
import type { FinishProviderLoginInput, SignUpWithProviderInput } from './inputs.js';
import type { Newcomers } from './newcomers.js';
import type { Newcomer } from './payloads.js';
import type { Checks, RelyingParty } from './relying-party.js';

const FLOW: ChallengeKind<Checks> = { purpose: 'provider login', seconds: 15 * 60, field: 'flow' };

type Outcome = Admission | { newcomer: Newcomer };

/** From the button to the Gate. */
export class ProviderLogin {
  constructor(
    private readonly db: Database,
    private readonly rules: Rules,
    private readonly accounts: Accounts,
    private readonly challenges: Challenges,
    private readonly party: RelyingParty,
    private readonly identities: Identities,
    private readonly newcomers: Newcomers,
    private readonly gate: Gate,
    private readonly audit: Audit,
    private readonly throttle: Throttle,
  ) {}

  async start(caller: Caller): Promise<{ url: string; flow: string }> {
    await this.throttle.spendRequest(caller);
    const { url, checks } = await this.party.begin();
    const { token } = await this.challenges.issue(this.db, FLOW, null, checks);
    return { url, flow: token };
  }

  async finish(input: FinishProviderLoginInput, caller: Caller): Promise<Outcome> {
    await this.throttle.spendRequest(caller);
    const { data: checks } = await this.challenges.peek(FLOW, input.flow);
    // A flow has one try, however it ends, and no transaction waits for the provider.
    await this.challenges.consume(this.db, FLOW, input.flow);
    let userId: string | null = null;
    try {
      const person = personOf(await this.party.redeem(input.query, checks), this.rules);
      userId = await this.db.transaction((transaction) =>
        this.identities.findOrLink(transaction, person, caller),
      );
      if (userId) return await this.enter(userId, person, input, caller);
      const { email } = person;
      if (email) return { newcomer: await this.newcomers.welcome({ ...person, email }) };
      const message = `We got no verified address for you from ${this.party.name}. Choose your institution's account there, or use a password here.`;
      throw Refusal.of(null, ErrorCode.EMAIL_UNVERIFIED, message);
    } catch (error) {
      if (error instanceof Refusal) {
        const details = { codes: error.errors.map(({ code }) => code) };
        const entry = { action: 'identity.refused', subjectId: userId, details } as const;
        await this.audit.recordAttempt(caller, entry);
      }
      throw error;
    }
  }

  async signUp(input: SignUpWithProviderInput, caller: Caller): Promise<Admission> {
    await this.throttle.spendRequest(caller);
    const { userId, person } = await this.newcomers.signUp(input, caller);
    return this.enter(userId, person, input, caller);
  }

  /** In a transaction of its own: an account that waits for approval stays made and linked. */
  private enter(userId: string, person: Person, { rememberMe }: SessionChoices, caller: Caller) {
    return this.db.transaction(async (transaction) => {
      const user = await this.accounts.lock(transaction, userId);
      if (!user || !(await this.identities.recordUse(transaction, user, person))) {
        throw Refusal.of(null, ErrorCode.TOKEN_INVALID, 'The account has changed. Start again.');
      }
      const arrival = { method: 'provider', remembered: rememberMe ?? false } as const;
      return this.gate.enter(transaction, user, arrival, caller);
    });
  }
}
