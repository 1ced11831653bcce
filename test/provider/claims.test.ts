import { expect, test } from '@jest/globals';
import { parseSettings } from '../../src/platform/settings/settings.js';
import { verifiedEmail } from '../../src/provider/claims.js';

const GOOGLE = 'https://accounts.google.com';
const ENTRA = 'https://login.microsoftonline.com/00000000-0000-0000-0000-000000000001/v2.0';
const OTHER = 'https://id.example.edu';

test.each([
  [GOOGLE, { email_verified: true, hd: 'example.edu' }, true],
  [GOOGLE, { email_verified: true, email: 'ada@gmail.com' }, true],
  [GOOGLE, { email_verified: true }, false],
  [GOOGLE, { email_verified: false, hd: 'example.edu' }, false],
  [ENTRA, { xms_edov: true }, true],
  [ENTRA, { xms_edov: true, acct: 0 }, true],
  [ENTRA, { xms_edov: true, acct: 1 }, false],
  [ENTRA, { xms_edov: false, email_verified: true }, false],
  [ENTRA, { preferred_username: 'ada@example.edu' }, false],
  [OTHER, { email_verified: 'true' }, true],
  [OTHER, { xms_edov: true }, false],
  [OTHER, { email_verified: true, email: ['ada@example.edu'] }, false],
  [OTHER, { email_verified: true, email: 'ada\0@example.edu' }, false],
])('%s with %j vouches for the address: %p', (iss, claims, expected) => {
  const email = verifiedEmail({ iss, sub: '1', email: 'ada@example.edu', ...claims });
  expect(email !== null).toBe(expected);
});

const parse = (OIDC_ISSUER: string) => parseSettings({ OIDC_ISSUER, OIDC_CLIENT_ID: 'matric' });

test.each([GOOGLE, ENTRA, 'http://localhost:8080/realms/a', 'http://[::1]:8080'])(
  '%s can be the issuer',
  (issuer) => expect(parse(issuer).OIDC_ISSUER).toBe(issuer),
);

test.each([
  'http://id.example.edu',
  'http://127.0.0.1.example.edu',
  `${OTHER}/.well-known/openid-configuration`,
  'https://login.microsoftonline.com/common/v2.0',
  'https://login.microsoftonline.com/{tenantid}/v2.0',
])("%s can't be the issuer", (issuer) => expect(() => parse(issuer)).toThrow('OIDC_ISSUER must'));

test('an issuer needs a client ID', () => {
  expect(() => parseSettings({ OIDC_ISSUER: OTHER })).toThrow('OIDC_CLIENT_ID must be set');
});
