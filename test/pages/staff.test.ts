import { beforeAll, expect, jest, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { SendPasswordResetDocument } from '../generated/operations.js';
import {
  button,
  confirm,
  expectAccessible,
  follow,
  MARKUP,
  QUICK,
  rows,
  see,
  seedDepartment,
  seeRows,
  useConsole,
} from '../support/console.js';
import { useMatric } from '../support/matric.js';
import { focused, press, seeHeading } from '../support/pages.js';
import { activeStudent, logIn, pendingStudent } from '../support/people.js';
import { staff, superuser } from '../support/staff.js';

// A journey has many steps, and axe reads a long table slowly.
jest.setTimeout(90_000);

const open = useConsole();
const matric = useMatric(QUICK);
let admin: Awaited<ReturnType<typeof superuser>>;

beforeAll(async () => {
  admin = await superuser(matric);
  await seedDepartment(matric);
});

const stored = async (email: string) =>
  (await matric.sql('SELECT * FROM users WHERE email = $1', [email]))[0];
const sections = (page: Page) =>
  page.getByRole('navigation', { name: 'Console' }).getByRole('link').allInnerTexts();
const controls = (page: Page) => page.getByRole('main').getByRole('button').allInnerTexts();

test('the overview plots each day, has the same as a table, and leads to lists', async () => {
  const page = await open(matric, admin);
  const plot = page.getByRole('img', { name: /sign-ups and [\d,]+ logins in the last 30 days/ });
  await plot.waitFor();
  await expectAccessible(page);
  await page.getByText('Show as a table').click();
  const table = await page.locator('.figures tbody tr').allInnerTexts();
  expect(table.slice(3, 5).map((row) => row.split('\t').slice(1))).toEqual([
    ['2', '47'],
    ['7', '56'],
  ]);
  const bars = plot.locator('rect.sign-ups');
  const height = async (daysAgo: number) =>
    Number(await bars.nth(29 - daysAgo).getAttribute('height'));
  expect((await height(4)) / (await height(3))).toBeCloseTo(7 / 2);

  await page.getByLabel('Period').selectOption('7');
  await page.getByRole('img', { name: /last 7 days/ }).waitFor();
  await follow(page, 'Suspended 3');
  await seeRows(page, 3);
  expect(await focused(page).innerText()).toBe('People');
  await page.goBack();
  await page.getByRole('img', { name: /last 7 days/ }).waitFor();
});

test('search, filters and the page survive a reload and Back', async () => {
  const page = await open(matric, admin, 'people?kind=STUDENT');
  await see(page, '300 people');
  await expectAccessible(page);
  await button(page, 'Next').click();
  await see(page, 'CPE200026');
  await page.reload();
  await see(page, 'CPE200026');
  await button(page, 'Previous').click();
  await see(page, 'CPE200001');
  await page.goBack();
  await see(page, 'Page 2');

  await page.getByLabel('Search').pressSequentially('adebayo eze');
  await seeRows(page, 8);
  await page.getByLabel('Level').selectOption('200L');
  await seeRows(page, 2);
  await rows(page).getByRole('link').first().click();
  await seeHeading(page, 'Adébáyọ̀ Eze');
  await page.goBack();
  await seeRows(page, 2);
  expect(await page.getByLabel('Search').inputValue()).toBe('adebayo eze');
});

test('a selection from two pages is approved, and a pending sign-up activated', async () => {
  const page = await open(matric, admin, 'people?status=AWAITING');
  await page.getByLabel('Select CPE200010').check();
  await button(page, 'Next').click();
  await seeRows(page, 5);
  await page.getByLabel('Select all pending').check();
  await see(page, '6 selected');
  await expectAccessible(page);
  await confirm(page, 'Approve');
  await see(page, 'Approved 6 accounts.');
  await see(page, '24 people');
  await matric.inbox.next('seeded10@futa.edu.ng');
  await matric.inbox.next('seeded300@futa.edu.ng');

  const student = await pendingStudent(matric);
  await page.getByLabel('Status').selectOption('PENDING');
  await page.getByLabel('Search').fill(student.username);
  await seeRows(page, 1);
  await rows(page).getByRole('checkbox').check();
  await confirm(page, 'Activate');
  await see(page, 'Nobody matches');
  expect((await logIn(matric, student)).user.status).toBe('ACTIVE');
});

test('a person is added, after a refusal, and invited twice', async () => {
  const page = await open(matric, admin, 'people');
  await follow(page, 'Add a person');
  await page.getByLabel('Matriculation number').fill('cpe/20/0001');
  await page.getByLabel('Email address').fill('added@futa.edu.ng');
  await page.getByLabel('Level').selectOption('300L');
  await press(page, 'Create and invite');
  await see(page, 'Another account has this username.');
  expect(await focused(page).getAttribute('name')).toBe('username');
  await expectAccessible(page);

  await page.getByLabel('Matriculation number').fill('cpe/21/0001');
  await press(page, 'Create and invite');
  await seeHeading(page, 'CPE210001');
  await matric.inbox.next('added@futa.edu.ng');
  await confirm(page, 'Send invitation');
  await page.goto((await matric.inbox.next('added@futa.edu.ng')).link);
  await seeHeading(page, 'Activate your account');
  expect(await stored('added@futa.edu.ng')).toMatchObject({ level: '300L' });
});

test('an account named in markup is edited, reset, logged out, suspended, restored and deleted', async () => {
  const student = await activeStudent(matric);
  await logIn(matric, student);
  await matric.sql('UPDATE users SET first_name = $2 WHERE id = $1', [student.id, MARKUP]);
  const page = await open(matric, admin, `people?search=${student.email}`);
  await follow(page, MARKUP);
  await seeHeading(page, `${MARKUP} Okafor`);
  await page.getByLabel('Last name').fill('Obi');
  await press(page, 'Save profile');
  await seeHeading(page, `${MARKUP} Obi`);
  await see(page, 'fields: last name');
  await expectAccessible(page);

  await confirm(page, 'Send reset link');
  await matric.inbox.next(student.email, /reset/i);
  await confirm(page, 'End sessions');
  await see(page, 'Logged out everywhere by staff');
  await confirm(page, 'Suspend');
  await button(page, 'Restore').waitFor();
  expect(await stored(student.email)).toMatchObject({ status: 'SUSPENDED' });
  await confirm(page, 'Restore');
  await see(page, 'Suspension lifted');

  await button(page, 'Delete').click();
  await seeHeading(page, `Delete ${MARKUP} Obi?`);
  await expectAccessible(page);
  await press(page, 'Cancel');
  expect(await stored(student.email)).toMatchObject({ status: 'ACTIVE' });
  await confirm(page, 'Delete');
  await seeHeading(page, 'People');
  await page.goBack();
  await seeHeading(page, 'There is no such account');
});

test('a role is made, given, changed and deleted', async () => {
  const student = await activeStudent(matric);
  const page = await open(matric, admin, 'roles');
  await follow(page, 'New role');
  await page.getByLabel('Name').fill('Class rep');
  await page.getByLabel('users.read').check();
  await page.getByLabel("Your applications' permissions").fill('Posts');
  await press(page, 'Save role');
  await see(page, 'lower-case words joined by dots');
  await expectAccessible(page);
  await page.getByLabel("Your applications' permissions").fill('posts.edit_any');
  await press(page, 'Save role');
  await seeRows(page, 1);
  await expectAccessible(page);

  await page.goto(`${matric.url}/staff#/people/${student.id}`);
  await page.getByLabel('Class rep').check();
  await page.getByLabel('audit.read').check();
  await page.getByLabel('Superuser').check();
  await press(page, 'Save rights');
  await see(page, 'The rights are saved.');
  expect(await stored(student.email)).toMatchObject({
    superuser: true,
    direct_permissions: ['audit.read'],
  });

  await follow(page, 'Roles');
  await follow(page, 'See holders');
  await see(page, '1 person');
  await page.goBack();
  await follow(page, 'Class rep');
  await page.getByLabel('users.read').uncheck();
  await press(page, 'Save role');
  await seeRows(page, 1);
  expect(await matric.sql('SELECT permissions FROM roles')).toEqual([
    { permissions: ['posts.edit_any'] },
  ]);
  await follow(page, 'Class rep');
  await confirm(page, 'Delete');
  await see(page, 'There are no roles yet.');
});

test('the audit log is paged, and filtered by person, event, address and day', async () => {
  const page = await open(matric, admin, 'audit?from=nonsense');
  await seeRows(page, 25);
  await expectAccessible(page);
  await button(page, 'Next').click();
  await see(page, 'Page 2');
  await page.getByLabel('Person').fill('cpe/20/0012');
  await page.getByLabel('Event', { exact: true }).selectOption('Accounts');
  await seeRows(page, 2);
  const day = await page.evaluate<string>(
    "new Date(Date.now() - 5 * 864e5).toLocaleDateString('sv')",
  );
  await page.getByLabel('From').fill(day);
  await page.getByLabel('To', { exact: true }).fill(day);
  await seeRows(page, 1);
  expect(await rows(page).innerText()).toMatch(/Signed up.*CPE200012.*192\.0\.2\.12/s);
  await page.getByLabel('IP address').fill('192.0.2.13');
  await see(page, 'No events match.');
});

test('failed mail says why, and arrives after a retry', async () => {
  const people = [
    await activeStudent(matric),
    await activeStudent(matric),
    await activeStudent(matric),
  ];
  await matric.mailSettled();
  matric.inbox.refusal = { code: 550, message: 'Mailbox full' };
  for (const { id } of people) await admin.api.call(SendPasswordResetDocument, { id });
  await matric.mailSettled();
  matric.inbox.refusal = undefined;

  const page = await open(matric, await staff(matric, 'mail.manage'));
  await see(page, 'Mailbox full');
  expect(await sections(page)).toEqual(['Failed mail']);
  await expectAccessible(page);
  await button(page, 'Retry').first().click();
  await press(page, 'Retry these 2');
  await see(page, 'No mail has failed.');
  for (const { email } of people) await matric.inbox.next(email, /reset/i);
});

test('limited staff are offered only what they may do', async () => {
  const clerk = await staff(matric, 'users.read', 'users.edit', 'roles.manage', 'posts.pin');
  const auditor = await staff(matric, 'audit.read');
  await matric.sql(`INSERT INTO roles VALUES (gen_random_uuid(), 'Readers', 'readers', '{users.read}'),
    (gen_random_uuid(), 'Deleters', 'deleters', '{users.delete}')`);
  const page = await open(matric, clerk, 'people?status=PENDING');
  await rows(page).first().waitFor();
  expect(await sections(page)).toEqual(['Overview', 'People', 'Roles']);
  expect(await page.getByRole('checkbox').or(page.getByText('Add a person')).count()).toBe(0);

  await page.goto(`${matric.url}/staff#/people/${auditor.id}`);
  await page.getByLabel('Readers').waitFor();
  await page.getByLabel('First name').waitFor();
  expect(await controls(page)).toEqual(['Send reset link', 'Save profile', 'Save rights']);
  expect(await page.locator('[name=username], [name=email]').count()).toBe(0);
  const offered = (await page.locator('.tick').allInnerTexts()).map((text) => text.split(/\s/)[0]);
  expect(offered).toEqual([
    'Readers',
    'users.read',
    'users.edit',
    'roles.manage',
    'audit.read',
    'posts.pin',
  ]);
  await page.getByLabel('posts.pin').check();
  await press(page, 'Save rights');
  await see(page, 'audit.read, posts.pin');

  await page.goto(`${matric.url}/staff#/people/${admin.id}`);
  await see(page, "Only a superuser can change a superuser's account.");
  expect(await controls(page)).toEqual([]);
  await page.goto(`${matric.url}/staff#/audit`);
  await seeHeading(page, "This page isn't open to you");
});

test('someone with no permission is told so', async () => {
  const page = await open(matric, await activeStudent(matric));
  await seeHeading(page, 'This console is for staff');
  expect(await sections(page)).toEqual([]);
  await expectAccessible(page);
});
