import { request } from '../api/client.js';
import { useLoaded } from '../api/use-loaded.js';
import { PasskeyButton } from '../factors/passkey-button.js';
import { ProviderNameDocument, StartProviderLoginDocument } from '../generated/operations.js';
import { depart } from './departure.js';

/** Nothing, where the institution has no provider. */
export function ProviderButton({ rememberMe = false }: { rememberMe?: boolean }) {
  const name = useLoaded(() => request(ProviderNameDocument)).data?.providerName;
  if (!name) return null;

  async function start() {
    const { url, flow, errors } = (await request(StartProviderLoginDocument)).startProviderLogin;
    if (url && flow) depart(url, flow, rememberMe);
    return errors;
  }
  return <PasskeyButton submit={start}>{`Continue with ${name}`}</PasskeyButton>;
}
