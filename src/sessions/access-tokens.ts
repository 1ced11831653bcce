import { hash } from 'node:crypto';
import jwt from 'jsonwebtoken';
import { LRUCache } from 'lru-cache';
import type { User } from '../accounts/user.js';
import { unauthenticated } from '../api/errors.js';
import type { Clock } from '../platform/clock.js';
import type { Settings } from '../platform/settings/settings.js';
import type { Session } from './session.js';
import type { SigningKeys } from './signing-keys.js';
import { mustEnrol, needsSecondFactor, rightsInForce } from './standing.js';

export interface Claims {
  sid: string;
  exp: number;
}

const toSeconds = (time: Date) => Math.floor(time.getTime() / 1000);

function keyIdOf(token: string): string | undefined {
  try {
    return jwt.decode(token, { complete: true })?.header.kid;
  } catch {
    return undefined;
  }
}

/** About 12 MB, for a campus on which everyone is online. */
const REMEMBERED_SIGNATURES = 50_000;

export class AccessTokens {
  /** Only the signature's check is saved. Expiry, the key and the session are looked at each time. */
  private readonly verified = new LRUCache<string, Claims & { kid?: string }>({
    max: REMEMBERED_SIGNATURES,
  });

  constructor(
    private readonly settings: Settings,
    private readonly keys: SigningKeys,
    private readonly clock: Clock,
  ) {}

  /** The audience of a token that is good only for enrolling. No other service accepts it. */
  private get enrolment(): string {
    return `${this.settings.TOKEN_AUDIENCE}:enrolment`;
  }

  /** A token never outlives its session, since other services can't see the session. */
  issue(
    user: User,
    session: Pick<Session, 'id' | 'expiresAt'>,
  ): { accessToken: string; accessTokenExpiresAt: Date } {
    const iat = toSeconds(this.clock.now());
    const exp = Math.min(iat + this.settings.ACCESS_TOKEN_TTL, toSeconds(session.expiresAt));
    const { id, privateKey } = this.keys.current;
    const { superuser, permissions } = rightsInForce(user, needsSecondFactor(user, this.settings));
    const roles = user.roles.map(({ name }) => name);
    const claims = { sid: session.id, kind: user.kind, roles, permissions, superuser, iat, exp };
    const accessToken = jwt.sign(claims, privateKey, {
      algorithm: 'ES256',
      keyid: id,
      issuer: this.settings.PUBLIC_URL,
      audience: mustEnrol(user, this.settings) ? this.enrolment : this.settings.TOKEN_AUDIENCE,
      subject: user.id,
    });
    return { accessToken, accessTokenExpiresAt: new Date(exp * 1000) };
  }

  /** Checks the token alone, and not whether its session goes on. */
  async verify(token: string): Promise<Claims> {
    const digest = hash('sha256', token, 'base64');
    const known = this.verified.get(digest);
    const kid = known ? known.kid : keyIdOf(token);
    const key = await this.keys.publicKey(kid);
    if (known && key && toSeconds(this.clock.now()) < known.exp) return known;
    try {
      if (!key) throw new Error('Unknown key');
      const { sid, exp } = jwt.verify(token, key, {
        algorithms: ['ES256'],
        issuer: this.settings.PUBLIC_URL,
        audience: [this.settings.TOKEN_AUDIENCE, this.enrolment],
        clockTimestamp: toSeconds(this.clock.now()),
      }) as Claims;
      this.verified.set(digest, { sid, exp, kid });
      return { sid, exp };
    } catch (error) {
      throw unauthenticated(
        error instanceof jwt.TokenExpiredError
          ? 'The access token has expired. Refresh the session.'
          : 'The access token is not valid.',
      );
    }
  }
}
