import { randomUUID } from 'node:crypto';
import type { AuthenticationResponseJSON, RegistrationResponseJSON } from '@simplewebauthn/server';
import type { User } from '../accounts/user.js';
import { Refusal } from '../api/errors.js';
import type { Clock } from '../platform/clock.js';
import type { Database, Transaction } from '../platform/database/database.js';
import type { Settings } from '../platform/settings/settings.js';
import { ErrorCode } from '../rules/vocabulary.js';
import type { ChallengeKind, Challenges } from '../sessions/challenges.js';
import { Passkey } from './entities.js';

/** It brings a dozen ASN.1 packages, which a process that meets no passkey shouldn't load. */
const library = () => import('@simplewebauthn/server');

const ceremony = (purpose: string): ChallengeKind<object> => ({
  purpose,
  seconds: 300,
  field: 'passkey',
});
const REGISTRATION = ceremony('passkey registration');
const ASSERTION = ceremony('passkey assertion');

/** The standard allows 1,023 bytes. */
const CREDENTIAL_ID = /^[\w-]{1,1364}$/;

export const passkeyRefused = () =>
  Refusal.of('passkey', ErrorCode.INVALID_CREDENTIALS, "That passkey wasn't accepted.");

/** Browsers take no IP address for a passkey's domain, so on loopback it is `localhost`. */
export function relyingParty({ PUBLIC_URL, PASSKEY_DOMAIN, CORS_ORIGINS = [] }: Settings) {
  const own = new URL(PUBLIC_URL.replace(/\/\/(127\.0\.0\.1|\[::1\])(?=:|$)/, '//localhost'));
  return { domain: PASSKEY_DOMAIN ?? own.hostname, origins: [own.origin, ...CORS_ORIGINS] };
}

/** A browser's answer, with the challenge that it says it answers. Nothing is verified yet. */
function parse<Response extends AuthenticationResponseJSON | RegistrationResponseJSON>(
  json: string,
) {
  try {
    const response = JSON.parse(json) as Response;
    const clientData = Buffer.from(response.response.clientDataJSON, 'base64url').toString();
    const { challenge } = JSON.parse(clientData) as { challenge: unknown };
    if (
      typeof challenge === 'string' &&
      typeof response.id === 'string' &&
      CREDENTIAL_ID.test(response.id)
    ) {
      return { response, challenge };
    }
  } catch {
    // Whatever is wrong with it, the refusal below says.
  }
  throw Refusal.of(
    'passkey',
    ErrorCode.INVALID_FORMAT,
    "This isn't a browser's passkey answer in JSON.",
  );
}

/** The two ceremonies of WebAuthn. Options and answers travel as JSON text. */
export class WebAuthn {
  private readonly party;

  constructor(
    private readonly settings: Settings,
    private readonly db: Database,
    private readonly challenges: Challenges,
    private readonly clock: Clock,
  ) {
    this.party = relyingParty(settings);
  }

  passkeysOf(userId: string): Promise<Passkey[]> {
    return this.db.manager.find(Passkey, { where: { userId }, order: { createdAt: 'ASC' } });
  }

  async registrationOptions(user: User): Promise<string> {
    const options = await (
      await library()
    ).generateRegistrationOptions({
      rpName: this.settings.INSTITUTION,
      rpID: this.party.domain,
      userID: new TextEncoder().encode(user.id),
      userName: user.username,
      userDisplayName: [user.firstName, user.lastName].join(' ').trim(),
      excludeCredentials: await this.descriptorsOf(user.id),
      authenticatorSelection: { residentKey: 'preferred', userVerification: 'preferred' },
      ...(await this.begin(REGISTRATION, user.id)),
    });
    return JSON.stringify(options);
  }

  /** With no account, the browser offers the passkeys that it holds, and must verify its user. */
  async assertionOptions(userId: string | null): Promise<string> {
    const options = await (
      await library()
    ).generateAuthenticationOptions({
      rpID: this.party.domain,
      allowCredentials: userId ? await this.descriptorsOf(userId) : undefined,
      userVerification: userId ? 'preferred' : 'required',
      ...(await this.begin(ASSERTION, userId)),
    });
    return JSON.stringify(options);
  }

  /** Returns the passkey to store. */
  async verifyRegistration(userId: string, name: string, json: string): Promise<Passkey> {
    const { response, challenge } = parse<RegistrationResponseJSON>(json);
    await this.finish(REGISTRATION, challenge, userId);
    const result = await (
      await library()
    )
      .verifyRegistrationResponse({
        response,
        ...this.expected(challenge),
        requireUserVerification: false,
      })
      .catch(() => undefined);
    if (!result?.verified || result.registrationInfo.credential.id !== response.id)
      throw passkeyRefused();
    const { id, publicKey, counter, transports } = result.registrationInfo.credential;
    return {
      id: randomUUID(),
      userId,
      credentialId: id,
      publicKey: Buffer.from(publicKey),
      counter,
      transports: [transports ?? []]
        .flat()
        .filter((it) => typeof it === 'string' && /^[a-z-]{1,20}$/.test(it))
        .slice(0, 8),
      name,
      createdAt: this.clock.now(),
      lastUsedAt: null,
    };
  }

  /** `userId` is whom the options were made for. Returns the passkey with its new counter. */
  async verifyAssertion(userId: string | null, json: string): Promise<Passkey> {
    const { response, challenge } = parse<AuthenticationResponseJSON>(json);
    await this.finish(ASSERTION, challenge, userId);
    const passkey = await this.db.manager.findOneBy(Passkey, { credentialId: response.id });
    if (!passkey || (userId && passkey.userId !== userId)) throw passkeyRefused();
    const { credentialId: id, publicKey, counter } = passkey;
    const result = await (
      await library()
    )
      .verifyAuthenticationResponse({
        response,
        ...this.expected(challenge),
        credential: { id, publicKey: new Uint8Array(publicKey), counter },
        // Alone, a passkey must be two factors in one: the device, and its PIN or fingerprint.
        requireUserVerification: userId === null,
      })
      .catch(() => undefined);
    if (!result?.verified) throw passkeyRefused();
    return { ...passkey, counter: result.authenticationInfo.newCounter };
  }

  /** False when the passkey was removed while its answer was being verified. */
  async recordUse({ manager }: Transaction, { id, counter }: Passkey): Promise<boolean> {
    const changes = { counter, lastUsedAt: this.clock.now() };
    return Boolean((await manager.update(Passkey, { id }, changes)).affected);
  }

  private async begin(kind: ChallengeKind<object>, userId: string | null) {
    const { token } = await this.challenges.issue(this.db, kind, userId, {});
    return {
      challenge: new Uint8Array(Buffer.from(token, 'base64url')),
      timeout: kind.seconds * 1000,
    };
  }

  /** A challenge is spent by any answer, right or wrong. */
  private async finish(kind: ChallengeKind<object>, token: string, userId: string | null) {
    if ((await this.challenges.peek(kind, token)).userId !== userId) throw passkeyRefused();
    await this.challenges.consume(this.db, kind, token);
  }

  private expected(expectedChallenge: string) {
    return {
      expectedChallenge,
      expectedOrigin: this.party.origins,
      expectedRPID: this.party.domain,
    };
  }

  private async descriptorsOf(userId: string) {
    const passkeys = await this.passkeysOf(userId);
    return passkeys.map(({ credentialId: id, transports }) => ({ id, transports }));
  }
}
