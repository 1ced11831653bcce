import { checkEmail, normaliseEmail } from '../rules/email.js';
import type { Rules } from '../rules/rules.js';

export type Claims = Record<string, unknown> & { iss: string; sub: string };

/** What the provider vouches for. */
export interface Person {
  issuer: string;
  subject: string;
  /** Null unless it is verified. */
  email: string | null;
  firstName: string | null;
  lastName: string | null;
}

export type VerifiedPerson = Person & { email: string };

const GOOGLE = 'https://accounts.google.com';
const ENTRA = /^https:\/\/(login\.microsoftonline\.(com|us)|sts\.windows\.net)\//;

const isTrue = (claim: unknown) => claim === true || claim === 'true';

function vouchesFor(email: string, claims: Claims): boolean {
  // Entra's `email` is free text unless `xms_edov` says otherwise. A guest's is another's word.
  if (ENTRA.test(claims.iss)) return isTrue(claims.xms_edov) && Number(claims.acct) !== 1;
  if (!isTrue(claims.email_verified)) return false;
  // A private Google account stays "verified" for an address that its owner has since lost.
  return claims.iss !== GOOGLE || Boolean(claims.hd) || email.endsWith('@gmail.com');
}

export function verifiedEmail(claims: Claims): string | null {
  if (typeof claims.email !== 'string') return null;
  const email = normaliseEmail(claims.email);
  return checkEmail(email, []).problems.length === 0 && vouchesFor(email, claims) ? email : null;
}

/** Whether an ID token leaves the address to the UserInfo endpoint, as the standard allows. */
export const leavesAddressOpen = (claims: Claims) =>
  !ENTRA.test(claims.iss) && (claims.email === undefined || claims.email_verified === undefined);

/** A name that breaks the rules is left for the person to give. */
export function personOf(claims: Claims, rules: Rules): Person {
  const name = (field: 'firstName' | 'lastName', claim: unknown) => {
    if (typeof claim !== 'string') return null;
    const details = { [field]: claim };
    if (rules.check(field, details).problems.length > 0) return null;
    return rules.normaliseProfile(details)[field] ?? null;
  };
  return {
    issuer: claims.iss,
    subject: claims.sub,
    email: verifiedEmail(claims),
    firstName: name('firstName', claims.given_name),
    lastName: name('lastName', claims.family_name),
  };
}
