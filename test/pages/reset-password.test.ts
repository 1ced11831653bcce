import { expect, test } from '@jest/globals';
import type { Page, Route } from 'playwright-core';
import { accessibilityProblems } from '../support/accessibility.js';
import { useMatric } from '../support/matric.js';
import { press, seeHeading, usePages } from '../support/pages.js';
import { activeStudent, logIn, resetMail } from '../support/people.js';

const NEW_PASSWORD = ' lantern mango orbit 7 ';

const open = usePages();
const matric = useMatric();

async function resetPage() {
  const student = await activeStudent(matric);
  const page = await open((await resetMail(matric, student.email)).link);
  return { student, page, password: page.getByLabel('New password') };
}

const seeRule = (page: Page, text: RegExp) =>
  page.getByRole('listitem').filter({ hasText: text }).waitFor();

test('someone who forgot the password gets from the home page to a new one', async () => {
  const student = await activeStudent(matric);
  const page = await open(matric.url);
  await page.getByRole('link', { name: 'Reset your password' }).click();
  await page.getByLabel('Email address').fill(student.email);
  await press(page, 'Send the link');
  await seeHeading(page, 'Check your inbox');

  const { link } = await matric.inbox.next(student.email, /reset/i);
  for (const method of ['HEAD', 'GET']) await fetch(link, { method });
  await seeHeading(await open(link), 'Choose a new password');

  await page.goto(link);
  await page.getByLabel('New password').fill(NEW_PASSWORD);
  await press(page, 'Change my password');
  await seeHeading(page, 'Your password is changed');
  expect(await accessibilityProblems(page)).toEqual([]);
  await logIn(matric, { email: student.email, password: NEW_PASSWORD });

  await page.reload();
  await seeHeading(page, "This link doesn't work");
});

test('an expired link offers a new one', async () => {
  const { student, page, password } = await resetPage();
  await password.fill(NEW_PASSWORD);
  matric.clock.advance({ minutes: 61 });
  await press(page, 'Change my password');
  await seeHeading(page, 'This link has expired');

  await page.getByLabel('Email address').fill(student.email);
  await press(page, 'Send a new link');
  await page.goto((await matric.inbox.next(student.email, /reset/i)).link);
  await seeHeading(page, 'Choose a new password');
});

test('the rules are ticked off and the strength shown as one types', async () => {
  const { student, page, password } = await resetPage();
  await seeRule(page, /^At least 8 characters/);

  await password.pressSequentially('k9!');
  await seeRule(page, /^Not met: At least 8 characters/);
  await password.fill('password1');
  await seeRule(page, /^Not met: Not a common password/);
  await seeRule(page, /^Met: At least 8 characters/);
  expect(await page.getByRole('status').innerText()).toMatch(/^Very weak/);
  expect(await accessibilityProblems(page)).toEqual([]);

  await password.fill(`${student.firstName}${student.lastName}`);
  await seeRule(page, /^Not met: Not like your name/);
  await password.fill('long '.repeat(60));
  await seeRule(page, /^Not met: At most 256/);

  await password.fill(NEW_PASSWORD);
  await page.getByText('Every rule is met').waitFor();
  expect(await page.getByRole('status').innerText()).toMatch(/^Very strong/);
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('a late verdict on an older password does not replace a newer one', async () => {
  const { page, password } = await resetPage();
  let hold: (route: Route) => void;
  const held = new Promise<Route>((resolve) => (hold = resolve));
  await page.route('**/graphql', (route) =>
    route.request().postData()?.includes('password1') ? hold(route) : route.continue(),
  );

  await password.fill('password1');
  const older = await held;
  await password.fill(NEW_PASSWORD);
  await page.getByText('Every rule is met').waitFor();

  await Promise.all([
    page.waitForEvent('requestfinished', (request) => request === older.request()),
    older.continue(),
  ]);
  await page.evaluate('new Promise((resolve) => requestIdleCallback(resolve))');
  expect(await page.getByRole('status').innerText()).toContain('Every rule is met');
});

test('the password can be shown, and a password manager is told whose it is', async () => {
  const { student, page, password } = await resetPage();
  expect(await password.getAttribute('autocomplete')).toBe('new-password');
  expect(await page.inputValue('[autocomplete=username]')).toBe(
    student.username.replaceAll('/', ''),
  );

  await password.fill(NEW_PASSWORD);
  await press(page, 'Show password');
  expect(await password.getAttribute('type')).toBe('text');
  expect(await password.getAttribute('spellcheck')).toBe('false');
  await press(page, 'Hide password');
  expect(await password.getAttribute('type')).toBe('password');
  expect(await password.inputValue()).toBe(NEW_PASSWORD);
});
