import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll } from '@jest/globals';
import Provider from 'oidc-provider';
import { freePort } from '../../src/platform/embedded/daemon.js';
import type { Environment } from '../../src/platform/settings/settings.js';
import { Matric } from './matric.js';

export type Profile = { sub: string } & Record<string, unknown>;

export const profileOf = (email: string, changes: Record<string, unknown> = {}): Profile => ({
  sub: randomUUID(),
  email,
  email_verified: true,
  given_name: 'Ngozi',
  family_name: 'Adeyemi',
  ...changes,
});

const CLIENT = { client_id: 'matric', client_secret: 'a secret of the tests' };

/** A real OpenID Connect provider on loopback. It logs in whoever `visitor` is, with no form. */
export class TestProvider {
  issuer!: string;
  /** Null declines the login. */
  visitor: Profile | null = null;
  outage?: 'failing' | 'hanging';
  /** How long ago, in seconds, the visitor gave it their credentials. */
  loginAge = 0;
  /** Changes each ID token on its way out. */
  tamper?: (idToken: string) => string;
  private provider!: Provider;
  private readonly profiles = new Map<string, Profile>();
  private readonly server = createServer((request, response) => {
    if (this.outage === 'hanging') return;
    if (this.outage) response.writeHead(503).end();
    else if (request.url?.startsWith('/interaction/')) void this.interact(request, response);
    else void this.provider.callback()(request, response);
  });

  /** Returns the settings with which Matric uses it. */
  async start(redirectUrl: string): Promise<Environment> {
    await new Promise<void>((resolve) => this.server.listen(0, '127.0.0.1', resolve));
    this.issuer = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    this.provider = new Provider(this.issuer, {
      clients: [{ ...CLIENT, redirect_uris: [redirectUrl] }],
      jwks: { keys: [{ ...privateKey.export({ format: 'jwk' }) }] },
      cookies: { keys: [randomUUID()] },
      pkce: { required: () => true },
      features: { devInteractions: { enabled: false } },
      claims: { email: ['email', 'email_verified'], profile: ['given_name', 'family_name'] },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      findAccount: (_context, id) => ({ accountId: id, claims: () => this.profiles.get(id)! }),
    });
    this.provider.use(async (context, next) => {
      await next();
      const body = context.body as { id_token?: string } | undefined;
      if (this.tamper && body?.id_token) body.id_token = this.tamper(body.id_token);
    });
    return {
      OIDC_ISSUER: this.issuer,
      OIDC_CLIENT_ID: CLIENT.client_id,
      OIDC_CLIENT_SECRET: CLIENT.client_secret,
      OIDC_NAME: 'Campus ID',
    };
  }

  /** Follows the redirects as a fresh browser would. Returns the callback's query. */
  async visit(url: string, visitor: Profile | null): Promise<string> {
    this.visitor = visitor;
    const cookies = new Map<string, string>();
    let next = new URL(url);
    while (next.origin === this.issuer) {
      const cookie = [...cookies.values()].join('; ');
      const response = await fetch(next, { redirect: 'manual', headers: { cookie } });
      const body = await response.text();
      for (const line of response.headers.getSetCookie()) {
        cookies.set(line.split('=')[0]!, line.split(';')[0]!);
      }
      const location = response.headers.get('location');
      if (!location) throw new Error(`The provider answered ${response.status}: ${body}`);
      next = new URL(location, next);
    }
    return next.search;
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private async interact(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { provider, visitor } = this;
    if (!visitor)
      return provider.interactionFinished(request, response, { error: 'access_denied' });
    this.profiles.set(visitor.sub, visitor);
    const grant = new provider.Grant({ accountId: visitor.sub, clientId: CLIENT.client_id });
    grant.addOIDCScope('openid email profile');
    const login = { accountId: visitor.sub, ts: Math.floor(Date.now() / 1000) - this.loginAge };
    const result = { login, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  }
}

/** An instance of Matric and its provider, for the tests of a file. */
export function useProvider(environment: Environment = {}) {
  const matric = new Matric();
  const provider = new TestProvider();
  beforeAll(async () => {
    const PORT = String(await freePort());
    const settings = await provider.start(`http://127.0.0.1:${PORT}/sso`);
    await matric.start({ ...settings, PORT, ARGON2_MEMORY: '1024', ...environment });
  });
  afterAll(async () => {
    provider.close();
    await matric.stop();
  });
  return { matric, provider };
}
