import { errors, jwtVerify } from 'jose';
import { Keys } from './keys.js';
import { TokenError } from './token-error.js';

export { TokenError, type TokenErrorCode } from './token-error.js';

export interface VerifierOptions {
  /** Matric's PUBLIC_URL, as in https://accounts.example.edu. */
  issuer: string;
  /** Matric's TOKEN_AUDIENCE. `matric` by default. */
  audience?: string;
  /** Where to fetch the keys, when this service reaches Matric at another address than `issuer`. */
  jwksUrl?: string | URL;
  /** How long past its expiry a token is still accepted, for clocks that disagree. 0 by default. */
  clockToleranceSeconds?: number;
}

/** A person as they stood when the token was issued. */
export interface VerifiedUser {
  /** The account's ID, which never changes. */
  id: string;
  sessionId: string;
  kind: 'LECTURER' | 'STUDENT';
  roles: string[];
  permissions: string[];
  superuser: boolean;
  expiresAt: Date;
  /** True for a holder of the permission, and for a superuser. */
  can: (permission: string) => boolean;
}

export interface Verifier {
  /** Takes an access token, or a whole Authorization header. It throws only TokenError. */
  verify: (tokenOrHeader: string | null | undefined) => Promise<VerifiedUser>;
}

type Claims = Pick<VerifiedUser, 'kind' | 'roles' | 'permissions' | 'superuser'> & {
  sub: string;
  sid: string;
  exp: number;
};

const REQUIRED_CLAIMS = ['sub', 'sid', 'exp', 'kind', 'roles', 'permissions', 'superuser'];

function userOf({ sub, sid, exp, kind, roles, permissions, superuser }: Claims): VerifiedUser {
  return {
    id: sub,
    sessionId: sid,
    kind,
    roles,
    permissions,
    superuser,
    expiresAt: new Date(exp * 1000),
    can: (permission) => superuser || permissions.includes(permission),
  };
}

/** Make one and keep it: it holds the cached keys. */
export function createVerifier(options: VerifierOptions): Verifier {
  const { audience = 'matric', jwksUrl, clockToleranceSeconds = 0 } = options;
  // An unset variable or a NaN must fail here, and not switch a check off.
  if (!/^https?:\/\/./i.test(options.issuer)) {
    throw new TypeError("issuer must be Matric's PUBLIC_URL, as in https://accounts.example.edu.");
  }
  if (!audience) throw new TypeError("audience must be Matric's TOKEN_AUDIENCE.");
  if (!Number.isFinite(clockToleranceSeconds) || clockToleranceSeconds < 0) {
    throw new TypeError('clockToleranceSeconds must be a number, 0 or more.');
  }
  const issuer = new URL(options.issuer).href.replace(/\/+$/, '');
  const keys = new Keys(new URL(jwksUrl ?? `${issuer}/.well-known/jwks.json`));

  return {
    async verify(tokenOrHeader) {
      try {
        const token = (tokenOrHeader ?? '').trim().replace(/^Bearer +/i, '');
        const { payload } = await jwtVerify<Claims>(token, (header) => keys.find(header), {
          algorithms: ['ES256'],
          issuer,
          audience,
          requiredClaims: REQUIRED_CLAIMS,
          clockTolerance: clockToleranceSeconds,
        });
        return userOf(payload);
      } catch (error) {
        if (error instanceof TokenError) throw error;
        if (error instanceof errors.JWTExpired) throw new TokenError('EXPIRED');
        // Only jose's message is kept, which names the check that failed: its error holds the claims.
        throw new TokenError('INVALID', { cause: (error as Error).message });
      }
    },
  };
}
