import type {
  PublicKeyCredentialCreationOptionsJSON as CreationOptions,
  PublicKeyCredentialRequestOptionsJSON as RequestOptions,
} from '@simplewebauthn/browser';
import { matric } from '../api/client.js';
import { useLoaded } from '../api/use-loaded.js';
import { PasskeyDomainDocument, StartPasskeyLoginDocument } from '../generated/operations.js';
import type { Problem } from '../ui/form.js';

/** Whether passkeys work on this page, and where they do. Undefined until that is known. */
export function usePasskeySupport():
  { usable: boolean; fits: boolean; domain: string } | undefined {
  const domain = useLoaded(() => matric.requestAnonymously(PasskeyDomainDocument)).data
    ?.passkeyDomain;
  if (!domain) return undefined;
  const fits = `.${location.hostname}`.endsWith(`.${domain}`);
  return { usable: fits && 'PublicKeyCredential' in window, fits, domain };
}

type Send = (passkey: string) => Promise<{ errors: Problem[] }>;

/**
 * Has the browser answer the options, and sends the answer. Resolves to the problems, or to null
 * when the person has closed the prompt.
 */
export async function promptForPasskey(
  purpose: 'create' | 'get',
  { options, errors }: { options?: string | null; errors: Problem[] },
  send: Send,
): Promise<Problem[] | null> {
  if (!options) return errors;
  // Loaded late, so that a login by password doesn't pay for it.
  const { startAuthentication, startRegistration } = await import('@simplewebauthn/browser');
  let answer: unknown;
  try {
    answer = await (purpose === 'create'
      ? startRegistration({ optionsJSON: JSON.parse(options) as CreationOptions })
      : startAuthentication({ optionsJSON: JSON.parse(options) as RequestOptions }));
  } catch (error) {
    const { name } = error as Error;
    // For privacy, browsers give one name to a cancellation, a timeout and a missing passkey.
    if (name === 'NotAllowedError' || name === 'AbortError') return null;
    const message =
      name === 'InvalidStateError'
        ? 'This device already holds a passkey for your account.'
        : "Your browser couldn't use a passkey. Try again, or try another device.";
    return [{ message }];
  }
  return (await send(JSON.stringify(answer))).errors;
}

/** For the second step of a login or, with no challenge, for a login by passkey alone. */
export async function passkeyForLogin(challenge: string | undefined, send: Send) {
  const { result } = await matric.requestAnonymously(StartPasskeyLoginDocument, {
    input: { challenge },
  });
  return promptForPasskey('get', result, send);
}
