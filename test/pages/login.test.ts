import { expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { accessibilityProblems } from '../support/accessibility.js';
import { useMatric } from '../support/matric.js';
import { press, seeHeading, usePages } from '../support/pages.js';
import {
  activeLecturer,
  activeStudent,
  logIn,
  PASSWORD,
  pendingStudent,
} from '../support/people.js';
import { enterCredentials, field, NOTHING_STORED, stored } from './visitor.js';

const PORTAL = 'http://127.0.0.2:8080';

const open = usePages();
const matric = useMatric({ ARGON2_MEMORY: '1024', CORS_ORIGINS: PORTAL });

const loginUrl = (next: string) => `${matric.url}/login?next=${encodeURIComponent(next)}`;
const arrive = (page: Page, path: string) => page.waitForURL(`${matric.url}${path}`);

async function loggedIn() {
  const { username } = await activeStudent(matric);
  const page = await open(loginUrl('/health/live'));
  await enterCredentials(page, username, PASSWORD);
  await arrive(page, '/health/live');
  return page;
}

test('a student logs in by keyboard, is remembered, and no script can read the session', async () => {
  const { username } = await activeStudent(matric);
  const page = await open(`${matric.url}/login`);
  await seeHeading(page, 'Log in');
  expect(await accessibilityProblems(page)).toEqual([]);
  for (const text of [username.toLowerCase(), PASSWORD, '', ' ']) {
    await page.keyboard.press('Tab');
    await page.keyboard.type(text);
  }
  await page.keyboard.press('Enter');
  await arrive(page, '/account');

  const [cookie] = await page.context().cookies();
  expect(cookie?.httpOnly).toBe(true);
  expect(cookie?.expires).toBeGreaterThan(0);
  await page.goto(`${matric.url}/forgot-password`);
  expect(await stored(page)).toBe(NOTHING_STORED);
});

test('without "remember me", the cookie ends with the browser', async () => {
  const cookies = await (await loggedIn()).context().cookies();
  expect(cookies.map(({ expires }) => expires)).toEqual([-1]);
});

test('someone who is logged in is sent on from the pages for visitors', async () => {
  const page = await loggedIn();
  for (const path of ['/', '/login', '/sign-up']) {
    await page.goto(`${matric.url}${path}`, { waitUntil: 'commit' });
    await arrive(page, '/account');
  }
});

test('`next` is followed to our own origin and an allowed one, and nowhere else', async () => {
  const tab = await loggedIn();
  // Each departure is answered here, so that no request leaves the browser.
  const context = await tab.context().browser()!.newContext();
  await context.addCookies(await tab.context().cookies());
  await context.route(
    ({ origin, pathname }) => origin !== matric.url || !/^\/(login|assets|graphql)/.test(pathname),
    (route) => route.fulfill({ contentType: 'text/plain', body: 'Arrived' }),
  );
  const page = await context.newPage();
  const home = `${matric.url}/account`;

  for (const [next, expected] of [
    ['/staff?tab=roles#top', `${matric.url}/staff?tab=roles#top`],
    [`${PORTAL}/courses`, `${PORTAL}/courses`],
    ['/.//other.invalid', `${matric.url}//other.invalid`],
    ['https://other.invalid/', home],
    ['//other.invalid', home],
    ['/\\other.invalid', home],
    ['/\t/other.invalid', home],
    [`${PORTAL}@other.invalid`, home],
    ['javascript:alert(1)', home],
    [`blob:${matric.url}/x`, home],
    ['http://', home],
  ] as const) {
    await page.goto(loginUrl(next), { waitUntil: 'commit' });
    await page.getByText('Arrived').waitFor();
    expect([next, page.url()]).toEqual([next, expected]);
  }
});

test('a login in one tab moves another on', async () => {
  const { email } = await activeStudent(matric);
  const context = await (await open(matric.url)).context().browser()!.newContext();
  const [one, other] = [await context.newPage(), await context.newPage()];
  for (const tab of [other, one]) {
    await tab.goto(loginUrl('/health/live'));
    await seeHeading(tab, 'Log in');
  }
  await enterCredentials(one, email, PASSWORD);
  await arrive(other, '/health/live');
  expect(await context.cookies()).toHaveLength(1);
});

test('an unconfirmed student who gives a username is offered a new link', async () => {
  const { username, email } = await pendingStudent(matric);
  const page = await open(loginUrl('/health/live'));
  await enterCredentials(page, username, PASSWORD);
  await seeHeading(page, 'Confirm your address first');
  expect(await accessibilityProblems(page)).toEqual([]);
  await field(page, 'Email address').fill(email);
  await press(page, 'Send a new link');

  const phone = await open((await matric.inbox.next(email)).link);
  await press(phone, 'Activate my account');
  await seeHeading(phone, 'Your account is active');
  await press(page, 'Back to login');
  await enterCredentials(page, username, PASSWORD);
  await arrive(page, '/health/live');
});

test('a lecturer goes on only once the profile is complete', async () => {
  const lecturer = await activeLecturer(matric);
  const page = await open(loginUrl('/health/live'));
  await enterCredentials(page, lecturer.email, PASSWORD);
  await seeHeading(page, 'Complete your profile');
  await page.goto(`${matric.url}/sign-up?next=/health/live`, { waitUntil: 'commit' });
  await press(page, 'Save and continue');
  await page.getByText('Enter your first name.').waitFor();
  expect(await accessibilityProblems(page)).toEqual([]);

  await field(page, 'First name').fill('Bọ́lá');
  await field(page, 'Last name').fill("O'Neill");
  await field(page, 'Title').selectOption('Dr.');
  await field(page, 'Gender').selectOption('Rather not say');
  await press(page, 'Save and continue');
  await arrive(page, '/health/live');
  expect((await logIn(matric, lecturer)).user.profileComplete).toBe(true);
});

test('the profile step lets the wrong person log out', async () => {
  const page = await open(`${matric.url}/login`);
  await enterCredentials(page, (await activeLecturer(matric)).username, PASSWORD);
  await press(page, 'Log out');
  await seeHeading(page, 'Log in');
  expect(await page.context().cookies()).toEqual([]);
});

test('a forgotten password is refused, reset by mail, and then works', async () => {
  const { email } = await activeStudent(matric);
  const password = 'amber lantern 77';
  const page = await open(`${matric.url}/login`);
  await enterCredentials(page, email, password);
  expect(await page.getByRole('alert').innerText()).toContain("don't match");
  await page.getByRole('link', { name: 'Forgot your password?' }).click();
  await field(page, 'Email address').fill(email);
  await press(page, 'Send the link');

  await page.goto((await matric.inbox.next(email, /reset/i)).link);
  await field(page, 'New password').fill(password);
  await press(page, 'Change my password');
  await page.getByRole('link', { name: 'Log in' }).click();
  await enterCredentials(page, email, password);
  await arrive(page, '/account');
});
