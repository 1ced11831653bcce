import { Accounts } from './accounts/accounts.js';
import { PasswordHasher } from './hashing/hasher.js';
import { LinkRequests } from './links/link-requests.js';
import { Links } from './links/links.js';
import { LinksResolver } from './links/resolver.js';
import type { Composers } from './mail/composer.js';
import { Outbox } from './mail/outbox.js';
import { Passwords, RESET_MAIL } from './passwords/passwords.js';
import { PasswordsResolver } from './passwords/resolver.js';
import type { Platform } from './platform/platform.js';
import { Profiles } from './profile/profiles.js';
import { ProfileResolver } from './profile/resolver.js';
import { Rules } from './rules/rules.js';
import { AccessTokens } from './sessions/access-tokens.js';
import { Authenticator } from './sessions/authenticator.js';
import { Handover } from './sessions/handover.js';
import { Login } from './sessions/login.js';
import { LoginResolver } from './sessions/login-resolver.js';
import { Refresh } from './sessions/refresh.js';
import { Sessions } from './sessions/sessions.js';
import { SessionsResolver } from './sessions/sessions-resolver.js';
import { SigningKeys } from './sessions/signing-keys.js';
import { Activation, ACTIVATION_MAIL } from './signup/activation.js';
import { Availability } from './signup/availability.js';
import { Receipts } from './signup/receipts.js';
import { SignUpResolver } from './signup/resolver.js';
import { SignUp } from './signup/sign-up.js';
import { Guesses } from './throttling/guesses.js';
import { Throttle } from './throttling/throttle.js';
import { LiveChecks } from './validation/live-checks.js';
import { ValidationResolver } from './validation/resolver.js';

/** Builds every service once, and hands it what it needs. */
// prettier-ignore
export async function buildServices({ settings, db, redis, events, clock, log }: Platform) {
  const rules = new Rules(settings);
  const throttle = new Throttle(settings, redis);
  const guesses = new Guesses(throttle);
  const hasher = await PasswordHasher.create(settings);
  const outbox = new Outbox(settings, db, events, clock);
  const accounts = new Accounts(db, events, clock);
  const links = new Links(settings, db, accounts, throttle, clock);
  const linkRequests = new LinkRequests(db, rules, outbox, throttle);

  const signingKeys = await SigningKeys.load(db, settings.SECRET, clock);
  const accessTokens = new AccessTokens(settings, signingKeys, clock);
  const authenticator = new Authenticator(db, accessTokens, accounts);
  const handover = new Handover(accessTokens, clock);
  const sessions = new Sessions(settings, db, accounts, events, clock);
  const login = new Login(db, accounts, hasher, guesses, sessions);
  const refresh = new Refresh(settings, db, sessions, clock, log);

  const receipts = new Receipts(settings.SECRET, clock);
  const availability = new Availability(settings, db, accounts, hasher, throttle, clock);
  const signUp = new SignUp(settings, db, rules, accounts, availability, hasher, outbox, receipts, throttle, clock);
  const activation = new Activation(db, rules, accounts, links, hasher, receipts, events);
  const liveChecks = new LiveChecks(settings, rules, availability, throttle, events, clock);
  const passwords = new Passwords(db, rules, accounts, links, hasher, guesses, sessions, outbox, clock);
  const profiles = new Profiles(db, rules, accounts);

  const composers: Composers = {
    [ACTIVATION_MAIL]: activation.composeMail,
    [RESET_MAIL]: passwords.composeResetMail,
  };

  const resolvers = byClass([
    new ProfileResolver(profiles),
    new ValidationResolver(liveChecks),
    new SignUpResolver(signUp, activation, linkRequests),
    new LinksResolver(links),
    new LoginResolver(login, refresh, sessions, handover),
    new SessionsResolver(sessions),
    new PasswordsResolver(passwords, linkRequests),
  ]);

  return { authenticator, signingKeys, outbox, composers, resolvers };
}

const byClass = (instances: object[]) =>
  new Map<unknown, object>(instances.map((instance) => [instance.constructor, instance]));
