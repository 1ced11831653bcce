import { AccountEvents } from '../accounts/account-events.js';
import { Accounts } from '../accounts/accounts.js';
import { Audit } from '../audit/audit.js';
import { SecurityNotices } from '../audit/security-notices.js';
import { Breaches } from '../hashing/breaches.js';
import { PasswordHasher } from '../hashing/hasher.js';
import { LinkRequests } from '../links/link-requests.js';
import { Links } from '../links/links.js';
import { Outbox } from '../mail/outbox.js';
import type { Platform } from '../platform/platform.js';
import { Rules } from '../rules/rules.js';
import { AccessTokens } from '../sessions/access-tokens.js';
import { Authenticator } from '../sessions/authenticator.js';
import { Challenges } from '../sessions/challenges.js';
import { Gate } from '../sessions/gate.js';
import { Handover } from '../sessions/handover.js';
import { OwnerProof } from '../sessions/owner-proof.js';
import { Sessions } from '../sessions/sessions.js';
import { SigningKeys } from '../sessions/signing-keys.js';
import { Guesses } from '../throttling/guesses.js';
import { Throttle } from '../throttling/throttle.js';

export type Core = Awaited<ReturnType<typeof buildCore>>;

/** Builds, once, the services that features share. */
export async function buildCore(platform: Platform) {
  const { settings, db, redis, events, clock } = platform;
  const rules = new Rules(settings);
  const throttle = new Throttle(settings, redis);
  const outbox = new Outbox(settings, db, events, clock);
  const accountEvents = new AccountEvents(settings, events, clock);
  const accounts = new Accounts(db, accountEvents, events, clock);
  const audit = new Audit(db, clock);
  const signingKeys = new SigningKeys(settings, db, events, audit, clock);
  await signingKeys.upkeep();
  const accessTokens = new AccessTokens(settings, signingKeys, clock);
  const sessions = new Sessions(settings, db, accounts, audit, events, clock);
  const challenges = new Challenges(db, clock);
  const guesses = new Guesses(throttle);
  const hasher = await PasswordHasher.create(settings);
  return {
    ...platform,
    rules,
    throttle,
    outbox,
    accounts,
    accountEvents,
    audit,
    signingKeys,
    guesses,
    hasher,
    ownerProof: new OwnerProof(accounts, hasher, guesses),
    notices: new SecurityNotices(outbox, audit, clock),
    breaches: new Breaches(settings, clock, platform.log),
    links: new Links(settings, db, accounts, throttle, clock),
    linkRequests: new LinkRequests(db, rules, outbox, throttle),
    authenticator: new Authenticator(settings, db, accessTokens, accounts, clock),
    handover: new Handover(accessTokens, clock),
    sessions,
    challenges,
    gate: new Gate(db, sessions, challenges),
  };
}
