import { expect, test } from '@jest/globals';
import { createClient } from '../../src/client/index.js';
import { createVerifier } from '../../src/verify/index.js';
import * as ops from '../generated/operations.js';
import { problems } from '../support/client.js';
import { button, expectAccessible, QUICK } from '../support/console.js';
import { enrolApp, totpCode } from '../support/factors.js';
import { useMatric } from '../support/matric.js';
import { press, seeHeading, usePages } from '../support/pages.js';
import { activeStudent, PASSWORD } from '../support/people.js';
import { enterCredentials, field } from '../pages/visitor.js';

const open = usePages();
const matric = useMatric({ ...QUICK, REQUIRE_SECOND_FACTOR: 'on' });

test('no service accepts a token until its account has a second factor', async () => {
  const { id, email } = await activeStudent(matric);
  const { verify } = createVerifier({ issuer: matric.url });
  const isValid = async (token: string) =>
    (await matric.api.call(ops.VerifyTokenDocument, { token })).valid;
  const client = createClient({ url: matric.api.url });
  const { user } = await client.login({ identifier: email, password: PASSWORD });
  const before = (await client.accessToken())!;
  expect(user?.needsSecondFactor).toBe(true);
  await expect(verify(before)).rejects.toMatchObject({ code: 'INVALID' });
  expect(await isValid(before)).toBe(false);

  const { nextCode } = await enrolApp(matric, matric.api.as(before));
  await client.reloadUser();
  const after = (await client.accessToken())!;
  expect(await verify(after)).toMatchObject({ id });
  expect(await isValid(after)).toBe(true);

  await client.reauthenticate({ code: nextCode() });
  const api = matric.api.as((await client.accessToken())!);
  expect(problems(await api.call(ops.RemoveAuthenticatorAppDocument))).toEqual(['REQUIRED']);
});

test('the pages have a factor added and its codes saved, and then go where the person meant to', async () => {
  const { email } = await activeStudent(matric);
  const page = await open(`${matric.url}/login?next=/account%23security`);
  await enterCredentials(page, email, PASSWORD);
  await seeHeading(page, 'Add a second factor');
  await page.goto(`${matric.url}/account?from=mail`);
  await button(page, 'Set up authenticator app').waitFor();
  expect(new URL(page.url()).pathname).toBe('/enrol');
  await expectAccessible(page);

  matric.clock.advance({ minutes: 11 });
  await press(page, 'Set up authenticator app');
  await field(page, 'Current password').fill(PASSWORD);
  await press(page, 'Confirm');
  const secret = (await page.locator('.setup-key').innerText()).replaceAll(' ', '');
  await field(page, 'Code from your app').fill(totpCode(secret, matric.clock.now()));
  await press(page, 'Turn on');
  await seeHeading(page, 'Save your recovery codes');
  await press(page, 'I have saved them');
  await seeHeading(page, 'Profile');
  expect(page.url()).toBe(`${matric.url}/account?from=mail`);
});
