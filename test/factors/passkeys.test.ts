import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Browser } from 'playwright-core';
import * as ops from '../generated/operations.js';
import { addAuthenticator } from '../support/authenticator.js';
import { launchBrowser } from '../support/browser.js';
import { problems } from '../support/client.js';
import { type Matric, useMatric } from '../support/matric.js';
import { activeStudent, logIn, PASSWORD } from '../support/people.js';

const matric = useMatric({ ARGON2_MEMORY: '1024' });
const REFUSED = ['passkey:INVALID_CREDENTIALS'];

let browser: Browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

const onLocalhost = ({ url }: Matric) => `${url.replace('127.0.0.1', 'localhost')}/health/live`;

/** A student whose browser holds a passkey. `sign` answers a ceremony's options with it. */
async function withPasskey() {
  const student = await activeStudent(matric);
  const { api } = await logIn(matric, student);
  const page = await browser.newPage();
  await page.goto(onLocalhost(matric));
  const device = await addAuthenticator(page);
  const ceremony = (verb: 'create' | 'get', options: unknown) =>
    page.evaluate<string>(`navigator.credentials.${verb}({
      publicKey: PublicKeyCredential.parse${verb === 'get' ? 'Request' : 'Creation'}OptionsFromJSON(${options}),
    }).then(JSON.stringify)`);

  const passkey = await ceremony(
    'create',
    (await api.call(ops.StartPasskeyRegistrationDocument)).options,
  );
  const added = await api.call(ops.AddPasskeyDocument, { name: 'Laptop', passkey });
  expect([added.errors, added.recoveryCodes.length]).toEqual([[], 10]);
  const sign = ({ options }: { options?: string | null }) => ceremony('get', options);
  return { ...student, api, page, device, sign, registration: passkey };
}

const options = (challenge?: string) =>
  matric.api.call(ops.StartPasskeyLoginDocument, { challenge });
const logInBy = (passkey: string) => matric.api.call(ops.LoginWithPasskeyDocument, { passkey });
const firstStep = (identifier: string) =>
  matric.api.call(ops.FirstStepDocument, { input: { identifier, password: PASSWORD } });
const complete = (challenge: string, passkey: string) =>
  matric.api.call(ops.CompleteLoginDocument, { input: { challenge, passkey } });

test('a passkey logs in by itself, and its answer works once', async () => {
  const { id, sign } = await withPasskey();
  const answer = await sign(await options());
  const results = await Promise.all([logInBy(answer), logInBy(answer), logInBy(answer)]);
  expect(results.flatMap(({ user }) => user?.id ?? [])).toEqual([id]);
  expect(results.flatMap(problems)).toEqual(Array(2).fill('passkey:TOKEN_INVALID'));
});

test('a passkey is the second factor of a password, and serves as recent proof', async () => {
  const { id, email, api, sign } = await withPasskey();
  const { challenge, tokens } = await firstStep(email);
  expect([tokens, challenge]).toMatchObject([null, { passkey: true, authenticatorApp: false }]);
  const answer = await sign(await options(challenge!.token));
  expect((await complete(challenge!.token, answer)).user?.id).toBe(id);

  matric.clock.advance({ minutes: 10 });
  expect(problems(await api.call(ops.RenewRecoveryCodesDocument))).toEqual(['PROOF_REQUIRED']);
  const passkey = await sign(await api.call(ops.StartPasskeyProofDocument));
  await api.call(ops.ProveIdentityDocument, { input: { passkey } });
  expect(problems(await api.call(ops.RenewRecoveryCodesDocument))).toEqual([]);
});

test("one person's passkey is not another's second factor", async () => {
  const [victim, thief] = [await withPasskey(), await withPasskey()];
  const { token } = (await firstStep(victim.email)).challenge!;
  const anyKey = { ...JSON.parse((await options(token)).options!), allowCredentials: [] };
  const answer = await thief.sign({ options: JSON.stringify(anyKey) });
  expect(problems(await complete(token, answer))).toEqual(REFUSED);
});

test('a bad signature, an unverified user, a late answer and another origin are refused', async () => {
  const { sign, device, page } = await withPasskey();
  for (const fault of [{ isBogusSignature: true }, { isBadUV: true }]) {
    await device.misbehave(fault);
    expect(problems(await logInBy(await sign(await options())))).toEqual(REFUSED);
  }
  await device.misbehave({});
  const late = await sign(await options());
  matric.clock.advance({ minutes: 5 });
  expect(problems(await logInBy(late))).toEqual(['passkey:TOKEN_EXPIRED']);
  expect(problems(await logInBy('{"id":1}'))).toEqual(['passkey:INVALID_FORMAT']);

  await page.goto(onLocalhost(await matric.sibling({ MAIL_WORKER: 'off' })));
  expect(problems(await logInBy(await sign(await options())))).toEqual(REFUSED);
});

test('a passkey does not let a suspended account in', async () => {
  const { id, sign } = await withPasskey();
  await matric.sql(`UPDATE users SET status = 'SUSPENDED' WHERE id = $1`, [id]);
  expect(problems(await logInBy(await sign(await options())))).toEqual(['SUSPENDED']);
});

test('its owner alone names and removes it, and then it is dead', async () => {
  const { api, email, sign, registration } = await withPasskey();
  const again = await api.call(ops.AddPasskeyDocument, { name: 'Twice', passkey: registration });
  expect(problems(again)).toEqual(['passkey:TOKEN_INVALID']);
  const { id } = (await api.call(ops.MySecondFactorsDocument)).passkeys[0]!;
  const stranger = (await logIn(matric, await activeStudent(matric))).api;
  expect(problems(await stranger.call(ops.RemovePasskeyDocument, { id }))).toEqual([
    'id:NOT_FOUND',
  ]);
  expect(problems(await stranger.call(ops.RenamePasskeyDocument, { id, name: 'Mine' }))).toEqual([
    'id:NOT_FOUND',
  ]);

  await api.call(ops.RenamePasskeyDocument, { id, name: ' Work  laptop ' });
  expect((await api.call(ops.MySecondFactorsDocument)).passkeys).toEqual([
    { id, name: 'Work laptop', lastUsedAt: null },
  ]);
  await api.call(ops.RemovePasskeyDocument, { id });
  expect(problems(await logInBy(await sign(await options())))).toEqual(REFUSED);
  expect((await firstStep(email)).tokens).not.toBeNull();
});
