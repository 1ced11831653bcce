import { readFile } from 'node:fs/promises';
import { expect, test } from '@jest/globals';
import jsqr from 'jsqr';
import type { Page } from 'playwright-core';
import sharp from 'sharp';
import { hear, logInBrowser, section, sentToLogin, visitAccount } from '../support/account-page.js';
import { addAuthenticator } from '../support/authenticator.js';
import { button, confirm, expectAccessible, QUICK, see } from '../support/console.js';
import { enrolApp, totpCode } from '../support/factors.js';
import { useMatric } from '../support/matric.js';
import { focused, press, seeHeading, usePages } from '../support/pages.js';
import { activeStudent, logIn } from '../support/people.js';
import { staff } from '../support/staff.js';
import { enterCredentials, field } from './visitor.js';

const open = usePages();
const matric = useMatric({ ...QUICK, STAFF_SECOND_FACTOR: 'true' });

const PROOF = 'Confirm that it is you';
const APP_CODE = 'Code from your app';

type Person = { email: string; password: string };

const localhost = () => matric.url.replace('127.0.0.1', 'localhost');
const proof = (page: Page) => page.getByRole('dialog', { name: PROOF });
const goStale = () => matric.clock.advance({ seconds: 11 * 60 });

async function accountOf(person: Person, url = localhost()) {
  const page = await open(`${url}/health/live`);
  await logInBrowser(page, person);
  return visitAccount(page, url);
}

async function withApp() {
  const student = await activeStudent(matric);
  return { ...student, ...(await enrolApp(matric, (await logIn(matric, student)).api)) };
}

async function logOut(page: Page) {
  await button(page, 'Log out').click();
  await seeHeading(page, 'Log in');
}

async function enterCode(page: Page, code: string, label = APP_CODE, action = 'Continue') {
  await field(page, label).fill(code);
  await button(page, action).click();
}

async function shownCodes(page: Page) {
  await seeHeading(page, 'Save your recovery codes');
  return page.locator('.fresh-codes code').allTextContents();
}

async function addPasskey(page: Page, name: string) {
  await press(page, 'Add a passkey');
  await field(page, 'Name').fill(name);
  await press(page, 'Create passkey');
}

async function scan(page: Page) {
  const picture = await page.getByRole('img', { name: 'QR code' }).screenshot();
  const { data, info } = await sharp(picture)
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const options = { inversionAttempts: 'dontInvert' } as const;
  return jsqr.default(new Uint8ClampedArray(data), info.width, info.height, options)?.data;
}

test('an app is enrolled from the QR code, and then a code or a recovery code logs in', async () => {
  const student = await activeStudent(matric);
  const page = await accountOf(student);
  await press(page, 'Set up authenticator app');
  const uri = await page.getByRole('link', { name: 'Open the app' }).getAttribute('href');
  await expectAccessible(page);
  expect(await scan(page)).toBe(uri);
  const secret = new URL(uri!).searchParams.get('secret')!;
  expect((await page.locator('.setup-key').innerText()).replaceAll(' ', '')).toBe(secret);
  await enterCode(page, totpCode(secret, matric.clock.now()), APP_CODE, 'Turn on');

  const codes = await shownCodes(page);
  expect(codes).toHaveLength(10);
  await see(page, '10 left');
  expect(await focused(page).innerText()).toBe('Save your recovery codes');
  await expectAccessible(page);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await press(page, 'Copy');
  await hear(page, 'The codes are copied.');
  expect(await page.evaluate('navigator.clipboard.readText()')).toBe(codes.join('\n'));
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download').click(),
  ]);
  expect(await readFile(await file.path(), 'utf8')).toContain(codes.join('\n'));
  await press(page, 'I have saved them');
  await page.getByText(codes[0]!).waitFor({ state: 'detached' });

  await logOut(page);
  await enterCredentials(page, student.email, student.password);
  expect(await field(page, APP_CODE).getAttribute('autocomplete')).toBe('one-time-code');
  await enterCode(page, '12');
  await hear(page, "That code isn't right");
  await expectAccessible(page);
  matric.clock.advance({ seconds: 30 });
  await enterCode(page, totpCode(secret, matric.clock.now()));
  await see(page, 'Authenticator app added');

  await logOut(page);
  await enterCredentials(page, student.email, student.password);
  await press(page, 'Use a recovery code');
  await enterCode(page, codes[0]!, 'Recovery code');
  await see(page, '9 left');
  await press(page, 'Renew codes');
  await press(page, 'Make new codes');
  expect(await shownCodes(page)).not.toContain(codes[1]);
  await see(page, '10 left');

  await press(page, 'Remove authenticator app');
  await button(page, 'Remove').click();
  await button(page, 'Set up authenticator app').waitFor();
  await page.locator('.fresh-codes').waitFor({ state: 'detached' });
});

test('a challenge that has run out goes back to the start, and says why', async () => {
  const student = await withApp();
  const page = await open(`${matric.url}/login`);
  await enterCredentials(page, student.email, student.password);
  await seeHeading(page, 'One more step');
  goStale();
  await enterCode(page, student.nextCode());
  await seeHeading(page, 'Log in');
  await hear(page, 'Start again.');
});

test('a passkey logs in alone or second, gives proof, and is renamed and removed', async () => {
  const student = await activeStudent(matric);
  const page = await accountOf(student);
  await addAuthenticator(page);
  await addPasskey(page, 'Phone');
  expect(await shownCodes(page)).toHaveLength(10);
  await addPasskey(page, 'Again');
  await hear(page, 'This device already holds a passkey');
  await press(page, 'Cancel');

  await logOut(page);
  await button(page, 'Log in with a passkey').waitFor();
  await expectAccessible(page);
  await press(page, 'Log in with a passkey');
  await section(page, 'Security').getByText('Last used').waitFor();
  await logOut(page);
  await enterCredentials(page, student.email, student.password);
  await button(page, 'Use a passkey').waitFor();
  await expectAccessible(page);
  await press(page, 'Use a passkey');

  await press(page, 'Rename Phone');
  await enterCode(page, '<b>Old</b> phone', 'Name', 'Save name');
  await button(page, 'Remove <b>Old</b> phone').waitFor();
  await expectAccessible(page);
  goStale();
  await press(page, 'Remove <b>Old</b> phone');
  await button(page, 'Remove').click();
  await button(page, 'Use a passkey').waitFor();
  await expectAccessible(page);
  await press(page, 'Use a passkey');
  await hear(page, 'The passkey is removed.');
  expect(
    await matric.sql('SELECT has_second_factor FROM users WHERE id = $1', [student.id]),
  ).toEqual([{ has_second_factor: false }]);
});

test('a passkey prompt that ends with no passkey is no error', async () => {
  const page = await open(`${localhost()}/login`);
  await addAuthenticator(page);
  await Promise.all([
    page.waitForResponse((answer) =>
      Boolean(answer.request().postData()?.includes('startPasskeyLogin')),
    ),
    press(page, 'Log in with a passkey'),
  ]);
  await page.locator('.spinner').waitFor({ state: 'detached' });
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('on an IP address no passkey is offered, and the account page points to localhost', async () => {
  const page = await accountOf(await activeStudent(matric), matric.url);
  expect(await page.getByRole('link', { name: 'localhost' }).getAttribute('href')).toBe(
    `${localhost()}/account#security`,
  );
  expect(await button(page, 'Add a passkey').count()).toBe(0);
  await Promise.all([
    page.waitForResponse((answer) =>
      Boolean(answer.request().postData()?.includes('passkeyDomain')),
    ),
    logOut(page),
  ]);
  await expectAccessible(page);
  expect(await button(page, 'Log in with a passkey').count()).toBe(0);
});

test('stale proof asks for the password, or the code where there is an app, and then goes on', async () => {
  const student = await activeStudent(matric);
  const page = await accountOf(student);
  goStale();
  await press(page, 'Set up authenticator app');
  await enterCode(page, 'not the password', 'Current password', 'Confirm');
  await proof(page).getByRole('alert').waitFor();
  await enterCode(page, student.password, 'Current password', 'Confirm');
  const secret = (await page.locator('.setup-key').innerText()).replaceAll(' ', '');
  await enterCode(page, totpCode(secret, matric.clock.now()), APP_CODE, 'Turn on');
  const codes = await shownCodes(page);

  goStale();
  await press(page, 'Change address');
  await field(page, 'New email address').fill(`new.${student.email}`);
  await enterCode(page, student.password, 'Current password', 'Send the link');
  await proof(page).getByRole('button', { name: 'Cancel' }).click();
  await proof(page).waitFor({ state: 'detached' });
  expect(await page.getByRole('alert').count()).toBe(0);
  await press(page, 'Send the link');
  await enterCode(page, totpCode(secret, matric.clock.now()), APP_CODE, 'Confirm');
  await hear(page, 'A link is on its way');

  goStale();
  await press(page, 'Delete my account');
  await enterCode(page, student.password, 'Current password', 'Delete for good');
  await press(page, 'Use a recovery code');
  await enterCode(page, codes[0]!, 'Recovery code', 'Confirm');
  await seeHeading(page, 'Your account is deleted');
});

test('someone with no password is not asked for one, and logs in again for proof', async () => {
  const student = await activeStudent(matric);
  const page = await accountOf(student);
  const dropPassword = async () => {
    await matric.sql('UPDATE users SET password_hash = NULL WHERE id = $1', [student.id]);
    await page.reload();
    await press(page, 'Choose a password');
    await field(page, 'New password').fill('lantern meadow 73');
  };
  await dropPassword();
  expect(await field(page, 'Current password').count()).toBe(0);
  await press(page, 'Save password');
  await hear(page, 'Your password is saved');

  goStale();
  await dropPassword();
  await press(page, 'Save password');
  await Promise.all([sentToLogin(page), press(page, 'Log in again')]);
});

test("staff are told to add a factor, and can then clear someone else's", async () => {
  const student = await withApp();
  const page = await accountOf(await staff(matric, 'users.read', 'users.recover'));
  await addAuthenticator(page);
  await hear(page, 'Your staff permissions are on hold');
  await expectAccessible(page);
  await page.goto(`${localhost()}/staff`);
  await seeHeading(page, 'Add a second factor first');
  await page.getByRole('link', { name: 'Add one in your account' }).click();
  await addPasskey(page, 'Office');
  await shownCodes(page);
  await page.getByText('on hold').waitFor({ state: 'detached' });

  await page.goto(`${localhost()}/staff#/people/${student.id}`);
  const fact = page.locator('.record div', { hasText: 'Second factor' });
  await fact.getByText('Set up').waitFor();
  await expectAccessible(page);
  await confirm(page, 'Clear second factors');
  await fact.getByText('None').waitFor();
  expect((await logIn(matric, student)).accessToken).toBeTruthy();
});
