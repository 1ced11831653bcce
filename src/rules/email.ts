import { domainToASCII, domainToUnicode } from 'node:url';
import { anyOf, judge, rule, type Verdict } from './verdict.js';
import { ErrorCode } from './vocabulary.js';

/** The limits of SMTP (RFC 5321, section 4.5.3.1). */
const MAX_LENGTH = 254;
const MAX_LOCAL_LENGTH = 64;

/** Unquoted, and without `%` and `!`, which some relays read as a route to another host. */
const LOCAL_PART = /^[a-z0-9#$&'*+/=?^_`{|}~-]+(\.[a-z0-9#$&'*+/=?^_`{|}~-]+)*$/;
const LABEL = /^(?!-)[a-z0-9-]{1,63}(?<!-)$/;

function split(address: string): [local: string, domain: string] {
  const at = address.lastIndexOf('@');
  return at < 0 ? [address, ''] : [address.slice(0, at), address.slice(at + 1)];
}

/** The one spelling under which an address is stored and sought: lower case, in punycode. */
export function normaliseEmail(text: string): string {
  const address = text.trim().replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  const [local, domain] = split(address);
  // domainToASCII parses a URL's host, so it would drop "/anything" and decode "%2e".
  const international = /[^\0-\x7f]/.test(domain) && !/[^a-z0-9.\-\x80-\uffff]/.test(domain);
  if (!international || address.length > MAX_LENGTH) return address;
  return `${local}@${domainToASCII(domain) || domain}`;
}

function isWellFormed(local: string, domain: string): boolean {
  const labels = domain.split('.');
  return (
    local.length <= MAX_LOCAL_LENGTH &&
    LOCAL_PART.test(local) &&
    // Mail libraries decode "=?utf-8?…?=" in a header, which would name another mailbox.
    !local.includes('=?') &&
    labels.length > 1 &&
    labels.every((label) => LABEL.test(label)) &&
    /[a-z]/.test(labels.at(-1) ?? '')
  );
}

/** With no `domains`, any will do. */
export function checkEmail(text: string, domains: readonly string[]): Verdict {
  const address = normaliseEmail(text);
  const [local, domain] = split(address);
  const endings = anyOf(domains.map((allowed) => `@${domainToUnicode(allowed)}`));
  return judge(address, 'Enter your email address.', [
    rule(
      ErrorCode.INVALID_FORMAT,
      isWellFormed(local, domain),
      'A complete email address',
      `Enter a complete email address, such as name@${domainToUnicode(domains[0] ?? 'example.edu')}.`,
    ),
    rule(
      ErrorCode.TOO_LONG,
      address.length <= MAX_LENGTH,
      `At most ${MAX_LENGTH} characters`,
      `An email address has at most ${MAX_LENGTH} characters.`,
    ),
    domains.length > 0 &&
      rule(
        ErrorCode.WRONG_DOMAIN,
        domains.includes(domain),
        `Ends with ${endings}`,
        `Use your institution's address, which ends with ${endings}.`,
      ),
  ]);
}
