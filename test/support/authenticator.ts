import type { Page } from 'playwright-core';

/** Gives a page Chromium's virtual authenticator. Passkeys need the page to be on `localhost`. */
export async function addAuthenticator(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('WebAuthn.enable');
  const { authenticatorId } = await devtools.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  return {
    /** Spoils its next answers in the given ways, or with `{}` mends them. */
    misbehave: (bits: { isBogusSignature?: boolean; isBadUV?: boolean }) =>
      devtools.send('WebAuthn.setResponseOverrideBits', { authenticatorId, ...bits }),
  };
}
