import { beforeEach, expect, test } from '@jest/globals';
import {
  FinishProviderLoginDocument,
  StartProviderLoginDocument,
} from '../generated/operations.js';
import { problems } from '../support/client.js';
import { activeStudent } from '../support/people.js';
import { profileOf, useProvider } from '../support/provider.js';

const { matric, provider } = useProvider({ OIDC_MAX_AGE: '10m' });
beforeEach(() => void Object.assign(provider, { loginAge: 0, tamper: undefined }));

async function logInThere() {
  const { email } = await activeStudent(matric);
  const { url, flow } = await matric.api.call(StartProviderLoginDocument);
  const query = await provider.visit(url!, profileOf(email));
  return problems(
    await matric.api.call(FinishProviderLoginDocument, { input: { flow: flow!, query } }),
  );
}

test('an ID token with a bad signature is refused', async () => {
  provider.tamper = (token) =>
    token.replace(/[^.]+$/, (signature) => [...signature].reverse().join(''));
  expect(await logInThere()).toEqual(['query:TOKEN_INVALID']);
});

test('a login at the provider that is too old is refused', async () => {
  provider.loginAge = 300;
  expect(await logInThere()).toEqual([]);
  provider.loginAge = 900;
  expect(await logInThere()).toEqual(['query:TOKEN_INVALID']);
});
