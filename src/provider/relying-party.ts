import type { ClientAuth, Configuration, CustomFetch } from 'openid-client';
import { Refusal, unavailable } from '../api/errors.js';
import { addSeconds, type Clock } from '../platform/clock.js';
import { isStorable } from '../platform/database/failures.js';
import type { Log } from '../platform/log.js';
import { isSecure } from '../platform/settings/parsers.js';
import type { Settings } from '../platform/settings/settings.js';
import { ErrorCode } from '../rules/vocabulary.js';
import { type Claims, leavesAddressOpen } from './claims.js';

/** Someone is waiting at a button. */
const TIMEOUT_SECONDS = 4;
const REDISCOVER_SECONDS = 3600;
/** OpenID Connect Core, section 2. */
const LONGEST_SUBJECT = 255;

/** What ties the provider's answer to the request that it answers. */
export interface Checks {
  state: string;
  nonce: string;
  verifier: string;
}

/** Most installations have no provider, and need not load the library. */
const library = () => import('openid-client');

class Unreachable extends Error {}

const reach: CustomFetch = async (url, options) => {
  if (!isSecure(new URL(url))) throw new Unreachable('An endpoint is not https');
  const response = await fetch(url, options).catch((error: Error) => {
    const { code } = (error.cause ?? {}) as { code?: string };
    throw new Unreachable(`No answer: ${code ?? error.name}`);
  });
  if (response.status < 500 && response.status !== 429) return response;
  await response.body?.cancel();
  throw new Unreachable(`Status ${response.status}`);
};

type Failure = Error & { code?: string; error?: string };

/** Messages alone: the library hangs the tokens and claims on its errors. */
const reasonOf = ({ message, cause, error }: Failure) =>
  [message, cause instanceof Error && cause.message, error?.slice(0, 60)]
    .filter(Boolean)
    .join(': ');

/** Speaks OpenID Connect to the institution's provider. Nothing is asked of it until a login. */
export class RelyingParty {
  private discovered?: { configuration: Promise<Configuration>; until: Date };
  private readonly redirectUrl: string;

  constructor(
    private readonly settings: Settings,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {
    this.redirectUrl = new URL(settings.OIDC_REDIRECT_URL ?? '/sso', settings.PUBLIC_URL).href;
  }

  get name(): string | null {
    return this.settings.OIDC_ISSUER ? this.settings.OIDC_NAME : null;
  }

  async begin(): Promise<{ url: string; checks: Checks }> {
    const configuration = await this.configuration();
    const client = await library();
    const state = client.randomState();
    const nonce = client.randomNonce();
    const verifier = client.randomPKCECodeVerifier();
    const url = client.buildAuthorizationUrl(configuration, {
      redirect_uri: this.redirectUrl,
      scope: 'openid email profile',
      state,
      nonce,
      code_challenge: await client.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
      ...(this.settings.OIDC_MAX_AGE && { max_age: String(this.settings.OIDC_MAX_AGE) }),
    });
    return { url: url.href, checks: { state, nonce, verifier } };
  }

  /** Trades the code in the callback's query for the person's claims. */
  async redeem(query: string, { state, nonce, verifier }: Checks): Promise<Claims> {
    const configuration = await this.configuration();
    const client = await library();
    const callback = Object.assign(new URL(this.redirectUrl), { search: query });
    try {
      const tokens = await client.authorizationCodeGrant(configuration, callback, {
        expectedState: state,
        expectedNonce: nonce,
        pkceCodeVerifier: verifier,
        maxAge: this.settings.OIDC_MAX_AGE,
      });
      const claims = tokens.claims();
      if (!claims?.sub || claims.sub.length > LONGEST_SUBJECT || !isStorable(claims.sub)) {
        throw new Error('The ID token has no usable subject');
      }
      if (!leavesAddressOpen(claims) || !configuration.serverMetadata().userinfo_endpoint) {
        return claims;
      }
      const info = await client.fetchUserInfo(configuration, tokens.access_token, claims.sub);
      // An address and the word that it is verified must come from the same answer.
      const { email, email_verified } = info;
      return { ...info, ...claims, email, email_verified };
    } catch (error) {
      throw this.explain(error as Failure);
    }
  }

  private explain(failure: Failure): Error {
    if (failure.cause instanceof Unreachable || failure.code === 'OAUTH_TIMEOUT') {
      return this.outage(failure);
    }
    this.log.info({ reason: reasonOf(failure) }, 'A login through the provider was refused');
    const message =
      failure.error === 'access_denied'
        ? `The login with ${this.name} was cancelled or not allowed.`
        : `We couldn't confirm your login with ${this.name}. Start again.`;
    return Refusal.of('query', ErrorCode.TOKEN_INVALID, message);
  }

  private outage(failure: Failure): Error {
    this.log.warn({ reason: reasonOf(failure) }, "The provider at OIDC_ISSUER can't be used");
    return unavailable(10);
  }

  /** Logins at once share one discovery, and a failed one is not kept. */
  private configuration(): Promise<Configuration> {
    const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId } = this.settings;
    if (!issuer || !clientId) {
      throw Refusal.of(null, ErrorCode.NOT_AN_OPTION, 'This service has no single sign-on.');
    }
    const now = this.clock.now();
    if (!this.discovered || this.discovered.until <= now) {
      const configuration = this.discover(new URL(issuer), clientId).catch((error: Failure) => {
        this.discovered = undefined;
        throw this.outage(error);
      });
      this.discovered = { configuration, until: addSeconds(now, REDISCOVER_SECONDS) };
    }
    return this.discovered.configuration;
  }

  private async discover(issuer: URL, clientId: string): Promise<Configuration> {
    const client = await library();
    const secret = this.settings.OIDC_CLIENT_SECRET;
    const authenticate: ClientAuth = (server, ...request) => {
      const inBody = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
      const method = inBody ? client.ClientSecretPost : client.ClientSecretBasic;
      return (secret ? method(secret) : client.None())(server, ...request);
    };
    return client.discovery(issuer, clientId, undefined, authenticate, {
      timeout: TIMEOUT_SECONDS,
      [client.customFetch]: reach,
      execute: [
        client.enableNonRepudiationChecks,
        ...(issuer.protocol === 'http:' ? [client.allowInsecureRequests] : []),
      ],
    });
  }
}
