import { readFile } from 'node:fs/promises';
import { expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import sharp from 'sharp';
import { MeDocument } from '../generated/operations.js';
import { accessibilityProblems } from '../support/accessibility.js';
import { hear, logInBrowser, section, visitAccount } from '../support/account-page.js';
import { eventually } from '../support/eventually.js';
import { useMatric } from '../support/matric.js';
import { focused, press, seeHeading, usePages } from '../support/pages.js';
import { activeLecturer, activeStudent, logIn, PASSWORD } from '../support/people.js';

const NEW_PASSWORD = 'lantern mango orbit 7';
const MARKUP = "<b>O'x & y</b>";
const ANDROID =
  'Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0.0.0 Mobile Safari/537.36';
const FIREFOX = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:128.0) Gecko/20100101 Firefox/128.0';

const open = usePages();
const matric = useMatric({ ARGON2_MEMORY: '1024' });

type Person = { id: string; email: string; password: string };

async function accountOf(person: Person) {
  const page = await open(`${matric.url}/health/live`);
  await logInBrowser(page, person);
  return visitAccount(page, matric.url);
}

async function device(person: Person, userAgent: string) {
  const session = await logIn(matric, person);
  await matric.sql(
    'UPDATE sessions SET user_agent = $2 WHERE id = (SELECT id FROM sessions WHERE user_id = $1 ORDER BY created_at DESC LIMIT 1)',
    [person.id, userAgent],
  );
  return session.api;
}

async function choose(page: Page, buffer: Buffer) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    press(page, 'Choose a picture'),
  ]);
  await chooser.setFiles({ name: 'me.png', mimeType: 'image/png', buffer });
}

test('a student edits the profile, is told what is wrong, and hears that it is saved', async () => {
  const student = await activeStudent(matric);
  const page = await accountOf(student);
  await page.getByLabel('First name').fill('');
  await page.getByLabel('Level').selectOption('300L');
  await page.getByLabel('Gender').selectOption({ label: 'Rather not say' });
  await page.getByLabel('Biography').fill('Robots.\nAnd chess.');
  await press(page, 'Save profile');
  await section(page, 'Profile').getByRole('alert').waitFor();
  expect(await focused(page).getAttribute('name')).toBe('firstName');

  await page.keyboard.type(' Ngozi ');
  await page.keyboard.press('Enter');
  await hear(page, 'Your profile is saved.');
  await seeHeading(page, 'Ngozi Okafor');
  expect(await page.getByLabel('First name').inputValue()).toBe('Ngozi');
  expect(
    await matric.sql('SELECT level, gender, biography FROM users WHERE id = $1', [student.id]),
  ).toEqual([{ level: '300L', gender: 'UNDISCLOSED', biography: 'Robots.\nAnd chess.' }]);
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('a lecturer completes an empty profile, with a title and no level', async () => {
  const page = await accountOf(await activeLecturer(matric));
  await page.getByText('still missing').waitFor();
  expect(await page.getByLabel('Level').count()).toBe(0);
  await page.getByLabel('First name').fill('Bola');
  await page.getByLabel('Last name').fill('Adeyemi');
  await page.getByLabel('Gender').selectOption('MALE');
  await page.getByLabel('Title').selectOption('Dr.');
  await press(page, 'Save profile');
  await seeHeading(page, 'Dr. Bola Adeyemi');
  expect(await page.getByText('still missing').count()).toBe(0);
});

test('markup in a name or biography stays text, and an imported name blocks no other edit', async () => {
  const student = await activeStudent(matric);
  await matric.sql('UPDATE users SET first_name = $2 WHERE id = $1', [student.id, MARKUP]);
  const page = await accountOf(student);
  const biography = `${MARKUP} ${'w'.repeat(200)}`;
  await page.getByLabel('Biography').fill(biography);
  await press(page, 'Save profile');
  await hear(page, 'Your profile is saved.');

  await page.reload();
  await seeHeading(page, `${MARKUP} Okafor`);
  expect(await page.locator('.biography').textContent()).toBe(biography);
  expect(await page.locator('b').count()).toBe(0);
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('a picture is refused with a reason, or shown until it is removed', async () => {
  const page = await accountOf(await activeStudent(matric));
  await choose(page, Buffer.from('Not a picture at all'));
  await hear(page, 'Choose a JPEG, PNG or WebP picture.');
  await choose(page, Buffer.alloc(5 * 2 ** 20 + 1));
  await hear(page, 'at most 5 MB');

  const create = { width: 300, height: 200, channels: 3, background: 'teal' } as const;
  await choose(page, await sharp({ create }).png().toBuffer());
  await hear(page, 'Your picture is saved.');
  await eventually(async () =>
    expect(await page.evaluate("document.querySelector('nav .avatar img')?.naturalWidth")).toBe(
      256,
    ),
  );

  await press(page, 'Remove picture');
  await hear(page, 'Your picture is removed.');
  await page.getByRole('navigation').getByText('CO', { exact: true }).waitFor();
  expect(await focused(page).innerText()).toBe('Picture');
});

test('a new password is checked as it is typed, logs other devices out and is told by mail', async () => {
  const student = await activeStudent(matric);
  const phone = await device(student, ANDROID);
  const page = await accountOf(student);
  await press(page, 'Change password');
  await page.getByLabel('Current password').fill(PASSWORD);
  await page.getByLabel('New password').fill('ChiamakaOkafor');
  await page.getByRole('listitem').filter({ hasText: 'Not met: Not like your name' }).waitFor();
  await press(page, 'Save password');
  await page.locator('[autocomplete=new-password][aria-invalid=true]').waitFor();
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.getByLabel('New password').fill(NEW_PASSWORD);
  await press(page, 'Save password');
  await hear(page, 'Your password is changed');
  expect(await focused(page).innerText()).toBe('Change password');
  await section(page, 'Recent activity').getByText('Password changed').waitFor();
  await page.getByText('Last active').waitFor({ state: 'detached' });
  expect((await phone.send(MeDocument)).code).toBe('UNAUTHENTICATED');
  await matric.inbox.next(student.email, /password/i);
  await logIn(matric, { email: student.email, password: NEW_PASSWORD });
});

test('a change of address waits for its link, and can be cancelled until then', async () => {
  const student = await activeStudent(matric);
  const page = await accountOf(student);
  async function ask(email: string) {
    await press(page, 'Change address');
    await page.getByLabel('New email address').fill(email);
    await page.getByLabel('Current password').fill(PASSWORD);
    await press(page, 'Send the link');
    await section(page, 'Email address').getByText(email).waitFor();
    return (await matric.inbox.next(email)).link;
  }

  const withdrawn = await ask(`first.${student.email}`);
  await press(page, 'Cancel the change');
  await hear(page, 'The change is cancelled.');
  await page.getByText('Waiting for you').waitFor({ state: 'detached' });
  const inbox = await open(withdrawn);
  await seeHeading(inbox, "This link doesn't work");

  await inbox.goto(await ask(`second.${student.email}`));
  await press(inbox, 'Use this address');
  await seeHeading(inbox, 'Your address is changed');
  // A headless tab is never hidden, so it has no return of its own.
  await page.evaluate("document.dispatchEvent(new Event('visibilitychange'))");
  await page.getByText('Waiting for you').waitFor({ state: 'detached' });
  expect(await section(page, 'Email address').locator('strong').innerText()).toBe(
    `second.${student.email}`,
  );
});

test('devices have readable names, and are logged out one by one or all at once', async () => {
  const student = await activeStudent(matric);
  const phone = await device(student, ANDROID);
  const laptop = await device(student, FIREFOX);
  await device(student, '');
  const page = await accountOf(student);
  const devices = section(page, 'Where you are logged in').getByRole('listitem');
  await devices.first().getByText('This device').waitFor();
  await devices.getByText('Unknown device').first().waitFor();
  await devices.getByText('Firefox on Windows').first().waitFor();

  await press(page, 'Log out Chrome on Android');
  await hear(page, 'Chrome on Android is logged out.');
  expect((await phone.send(MeDocument)).code).toBe('UNAUTHENTICATED');
  expect((await laptop.send(MeDocument)).code).toBeUndefined();

  await press(page, 'Log out all other devices');
  await eventually(async () => expect(await devices.count()).toBe(1));
  expect((await laptop.send(MeDocument)).code).toBe('UNAUTHENTICATED');
});

test('activity is in plain words and pages both ways, whatever the action', async () => {
  const student = await activeStudent(matric);
  await matric.sql(
    `INSERT INTO audit_events (action, subject_id, created_at, details)
     SELECT 'library.card_issued', $1, now(), '{}' FROM generate_series(1, 7)`,
    [student.id],
  );
  const page = await accountOf(student);
  const events = section(page, 'Recent activity').locator('li > :first-child');
  const newest = ['Logged in', ...Array<string>(7).fill('Library card issued')];
  const see = (words: string[]) =>
    eventually(async () => expect(await events.allInnerTexts()).toEqual(words));

  await see(newest);
  await press(page, 'Older');
  await see(['Email address confirmed', 'Signed up']);
  expect(await page.getByRole('button', { name: 'Older' }).isDisabled()).toBe(true);
  await press(page, 'Newer');
  await see(newest);
});

test('the export is downloaded as a JSON file', async () => {
  const student = await activeStudent(matric);
  const page = await accountOf(student);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, 'Download my data'),
  ]);
  expect(download.suggestedFilename()).toMatch(/^account-CPE\d+\.json$/);
  expect(JSON.parse(await readFile(await download.path(), 'utf8'))).toMatchObject({
    profile: { email: student.email },
  });
});

test('deletion can be backed out of, needs the password, and has a last word', async () => {
  const student = await activeStudent(matric);
  const page = await accountOf(student);
  const rows = () => matric.sql('SELECT 1 FROM users WHERE id = $1', [student.id]);
  await press(page, 'Delete my account');
  expect(await focused(page).innerText()).toBe('Delete your account?');
  await page.keyboard.press('Escape');
  await page.locator('dialog').waitFor({ state: 'detached' });
  expect(await focused(page).innerText()).toBe('Delete my account');

  await page.keyboard.press('Enter');
  await page.getByLabel('Current password').fill('not the password');
  await press(page, 'Delete for good');
  await page.getByRole('dialog').getByRole('alert').waitFor();
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(await rows()).toHaveLength(1);

  await page.getByLabel('Current password').fill(PASSWORD);
  await press(page, 'Delete for good');
  await seeHeading(page, 'Your account is deleted');
  expect(await rows()).toEqual([]);
  await eventually(async () => expect(await page.context().cookies()).toEqual([]));
  expect(await page.getByRole('button', { name: 'Log out' }).count()).toBe(0);
});

test("the Staff link is for holders of Matric's own permissions, not an application's", async () => {
  const student = await activeStudent(matric);
  const grant = (...names: string[]) =>
    matric.sql('UPDATE users SET direct_permissions = $2 WHERE id = $1', [student.id, names]);
  await grant('posts.edit_any', 'audit.read');
  const page = await accountOf(student);
  const link = page.getByRole('link', { name: 'Staff' });
  await link.waitFor();

  await grant('posts.edit_any');
  await press(page, 'Save profile');
  await link.waitFor({ state: 'detached' });
});
