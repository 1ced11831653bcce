import { expect, test } from '@jest/globals';
import { ActivateAccountDocument, LoginDocument } from '../generated/operations.js';
import { accessibilityProblems } from '../support/accessibility.js';
import { problems } from '../support/client.js';
import { useMatric } from '../support/matric.js';
import { focused, press, seeHeading, usePages } from '../support/pages.js';
import { logIn, PASSWORD, pendingLecturer, pendingStudent } from '../support/people.js';

const open = usePages();
const matric = useMatric();

test('a scanner that opens the link by HEAD, GET or a browser leaves it for the student', async () => {
  const student = await pendingStudent(matric);
  for (const method of ['HEAD', 'GET']) {
    expect((await fetch(student.link, { method })).status).toBe(200);
  }
  const scanner = await open(student.link);
  await seeHeading(scanner, 'Activate your account');
  await scanner.waitForLoadState('networkidle');
  const input = { identifier: student.email, password: student.password };
  expect(problems(await matric.api.call(LoginDocument, { input }))).toEqual(['NOT_ACTIVATED']);

  const page = await open(student.link);
  await press(page, 'Activate my account');
  await seeHeading(page, 'Your account is active');
  expect((await logIn(matric, student)).user.status).toBe('ACTIVE');
});

test('a student activates by keyboard, and each step is announced', async () => {
  const student = await pendingStudent(matric);
  const page = await open(student.link);
  await seeHeading(page, 'Activate your account');
  expect(await page.innerText('main')).toContain(student.email);
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await seeHeading(page, 'Your account is active');
  expect(await focused(page).innerText()).toBe('Your account is active');
  expect(await page.title()).toContain('Your account is active');
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('a double click uses the link once', async () => {
  const page = await open((await pendingStudent(matric)).link);
  await seeHeading(page, 'Activate your account');
  let sent = 0;
  page.on('request', () => sent++);
  await page.evaluate('for (const _ of [1, 2]) document.querySelector("button").click()');
  await seeHeading(page, 'Your account is active');
  expect(sent).toBe(1);
});

test('a lecturer learns the username, is refused a bad password and chooses a good one', async () => {
  const { link, email } = await pendingLecturer(matric);
  const page = await open(link);
  const username = await page.getByLabel('Username').inputValue();
  const password = page.getByLabel('Password', { exact: true });

  await password.fill('password1');
  await press(page, 'Activate my account');
  expect(await page.getByRole('alert').innerText()).toContain('anyone would guess');
  expect(await focused(page).getAttribute('name')).toBe('password');
  expect(await accessibilityProblems(page)).toEqual([]);

  await password.fill(PASSWORD);
  await page.getByRole('alert').waitFor({ state: 'detached' });
  await password.press('Enter');
  await seeHeading(page, 'Your account is active');
  const { user } = await logIn(matric, { email, password: PASSWORD }, { identifier: username });
  expect(user).toMatchObject({ email, profileComplete: false });
});

test('an expired link offers a new one, which works', async () => {
  const student = await pendingStudent(matric);
  matric.clock.advance({ hours: 25 });
  const page = await open(student.link);
  await seeHeading(page, 'This link has expired');

  await page.getByLabel('Email address').fill('not an address');
  await press(page, 'Send a new link');
  await page.getByRole('alert').waitFor();
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.getByLabel('Email address').fill(student.email);
  await press(page, 'Send a new link');
  await seeHeading(page, 'Check your inbox');
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.goto((await matric.inbox.next(student.email)).link);
  await press(page, 'Activate my account');
  await seeHeading(page, 'Your account is active');
});

test('a link that was used while the page was open offers a new one', async () => {
  const { link, token } = await pendingStudent(matric);
  const page = await open(link);
  await seeHeading(page, 'Activate your account');
  await matric.api.call(ActivateAccountDocument, { input: { token } });
  await press(page, 'Activate my account');
  await seeHeading(page, "This link doesn't work");
});

test.each(['cut-sho', '%00', '%E0%A4%A'])('the token %s is a dead link', async (token) => {
  const page = await open(`${matric.url}/activate?token=${token}`);
  await seeHeading(page, "This link doesn't work");
  expect(await page.getByRole('button').innerText()).toBe('Send a new link');
});
