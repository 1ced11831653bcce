import { describe, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { ActivateAccountDocument, ApproveUsersDocument } from '../generated/operations.js';
import { accessibilityProblems } from '../support/accessibility.js';
import { useMatric } from '../support/matric.js';
import { focused, press, seeHeading, usePages } from '../support/pages.js';
import { lecturerEmail, logIn, PASSWORD, pendingStudent, studentForm } from '../support/people.js';
import { staff } from '../support/staff.js';
import { enterCredentials, field, fillStudentForm, NOTHING_STORED, stored } from './visitor.js';

const open = usePages();
const SUBMIT = 'Create my account';

const submit = (page: Page, disabled: boolean) =>
  page.getByRole('button', { name: SUBMIT, disabled });
const rule = (page: Page, text: string, state: string) =>
  page.locator(`li[data-state=${state}]`, { hasText: text });
const faults = (page: Page) => page.locator('[data-state=failed], [aria-invalid=true], .problem');

describe('with open sign-up', () => {
  const matric = useMatric({ ARGON2_MEMORY: '1024' });
  const openForm = () => open(`${matric.url}/sign-up`);

  async function openWithoutSockets() {
    const page = await open(`${matric.url}/health/live`);
    await page.routeWebSocket(/./, (socket) => socket.close({ code: 1011 }));
    await page.goto(`${matric.url}/sign-up`);
    return page;
  }

  test('a student signs up by keyboard, and the page moves on when a phone opens the link', async () => {
    const form = studentForm();
    const page = await openForm();
    await submit(page, true).waitFor();
    expect(await accessibilityProblems(page)).toEqual([]);

    const { firstName, lastName, username, email, password } = form;
    for (const text of ['', '', firstName, lastName, username, email, '2', 'F', password]) {
      await page.keyboard.press('Tab');
      await page.keyboard.type(text);
    }
    await submit(page, false).waitFor();
    await page.keyboard.press('Enter');
    await seeHeading(page, 'Check your inbox');
    expect(await accessibilityProblems(page)).toEqual([]);

    const phone = await open((await matric.inbox.next(email)).link);
    await press(phone, 'Activate my account');
    await seeHeading(page, 'Your account is active');
    expect(await stored(page)).toBe(NOTHING_STORED);
    expect((await logIn(matric, form)).user).toMatchObject({ firstName, profileComplete: true });
  });

  test('the checklist ticks while typing, and finds fault only once a field is left', async () => {
    const page = await openForm();
    await field(page, 'First name').focus();
    await field(page, 'Matriculation number').fill('CPE/4');
    await rule(page, 'Starts with CPE', 'passed').waitFor();
    expect(await faults(page).count()).toBe(0);
    expect(await page.innerText('form')).not.toMatch(/at most/i);

    await field(page, 'Email address').fill(`${'a'.repeat(260)}@futa.edu.ng`);
    await rule(page, 'At least 9', 'failed').waitFor();
    await field(page, 'Last name').fill('R2D2');
    await field(page, 'Password').fill(PASSWORD);
    await page.getByText('Write your last name in letters').waitFor();
    await page.getByText('at most 254 characters').waitFor();
    await page.getByText('Every rule is met').waitFor({ state: 'attached' });
    expect(await accessibilityProblems(page)).toEqual([]);
  });

  test('pressing the grey button says what is missing, starting at the top', async () => {
    const page = await openForm();
    await submit(page, true).press('Enter');
    await page.getByText('Enter your first name.').waitFor();
    expect(await page.getByRole('alert').count()).toBe(7);
    expect(await focused(page).getAttribute('name')).toBe('firstName');
  });

  test('of two browsers after one username, the slower hears of it without typing', async () => {
    const form = studentForm();
    const [quick, slow] = await Promise.all([openForm(), openForm()]);
    await fillStudentForm(
      slow,
      studentForm({ username: form.username, password: 'amber lantern 77' }),
    );
    await submit(slow, false).waitFor();
    await fillStudentForm(quick, form);
    await press(quick, SUBMIT);
    await submit(slow, true).waitFor();
    expect(await field(slow, 'Matriculation number').getAttribute('aria-invalid')).toBe('true');
  });

  test('with WebSockets blocked, the form is still checked and sent, and the page moves on', async () => {
    const form = studentForm();
    const page = await openWithoutSockets();
    await fillStudentForm(page, form);
    await rule(page, 'Starts with CPE', 'passed').waitFor();
    await press(page, SUBMIT);
    await seeHeading(page, 'Check your inbox');
    const { token } = await matric.inbox.next(form.email);
    await matric.api.call(ActivateAccountDocument, { input: { token } });
    await seeHeading(page, 'Your account is active');
  });

  test('an older verdict that arrives late does not replace a newer', async () => {
    const page = await openWithoutSockets();
    const isOld = (body: string | null) => Boolean(body?.includes('EEE/1'));
    let release = () => {};
    const released = new Promise<void>((resolve) => (release = resolve));
    await page.route('**/graphql', async (route) => {
      if (isOld(route.request().postData())) await released;
      await route.continue();
    });
    const asked = page.waitForRequest((request) => isOld(request.postData()));
    await field(page, 'Matriculation number').fill('EEE/1');
    const old = await asked;
    await field(page, 'Matriculation number').fill('CPE/1');
    await rule(page, 'Starts with CPE', 'passed').waitFor();

    release();
    await (await old.response())?.finished();
    await page.evaluate(
      'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
    );
    expect(await rule(page, 'Starts with CPE', 'passed').count()).toBe(1);
  });

  test('the wait survives a reload without the password, resends, and takes a correction', async () => {
    const form = studentForm();
    const { email } = studentForm();
    const page = await openForm();
    await fillStudentForm(page, form);
    await press(page, SUBMIT);
    await seeHeading(page, 'Check your inbox');
    await matric.inbox.next(form.email);
    await page.reload();
    await press(page, 'Send the link again');
    await page.getByText('Another link is on its way.').waitFor();
    await matric.inbox.next(form.email);
    expect(await page.evaluate('JSON.stringify(history.state)')).not.toContain(PASSWORD);
    expect(await stored(page)).toBe(NOTHING_STORED);

    await press(page, 'Correct it');
    await field(page, 'Email address').fill(email);
    await field(page, 'The password you chose').fill('amber lantern 77');
    await press(page, 'Send the link');
    await page.getByText("That isn't the password").waitFor();
    expect(await accessibilityProblems(page)).toEqual([]);
    await field(page, 'The password you chose').fill(PASSWORD);
    await press(page, 'Send the link');
    await page.getByText(email).waitFor();

    const { token } = await matric.inbox.next(email);
    await matric.api.call(ActivateAccountDocument, { input: { token } });
    await seeHeading(page, 'Your account is active');
  });

  test('a lecturer gives an address, chooses a password, and is asked for a profile at login', async () => {
    const email = lecturerEmail();
    const page = await openForm();
    await page.getByRole('link', { name: "I'm a lecturer" }).click();
    await page.getByText('Your address is all we need').waitFor();
    await field(page, 'Email address').fill(email);
    await press(page, SUBMIT);
    await seeHeading(page, 'Check your inbox');

    await page.goto((await matric.inbox.next(email)).link);
    await field(page, 'Password').fill(PASSWORD);
    await press(page, 'Activate my account');
    await page.getByRole('link', { name: 'Log in' }).click();
    await enterCredentials(page, email, PASSWORD);
    await seeHeading(page, 'Complete your profile');
  });

  test('a taken address is told while it is typed', async () => {
    const { email } = await pendingStudent(matric);
    const page = await open(`${matric.url}/sign-up?as=lecturer`);
    await field(page, 'Email address').fill(email);
    await page.getByRole('alert').waitFor();
    expect(await submit(page, true).count()).toBe(1);
  });
});

describe("with an institution's own rules", () => {
  const INSTITUTION = "<b>O'x & y</b>";
  const matric = useMatric({
    ARGON2_MEMORY: '1024',
    INSTITUTION,
    LEVELS: '<i>Year 1</i>,Year 2',
    STUDENT_USERNAME_PREFIXES: 'CSC,CPE',
    STUDENT_SIGN_UP: 'approval',
  });

  test('the form follows them, names stay text, and the student waits for approval', async () => {
    const form = studentForm({ level: '<i>Year 1</i>' });
    const page = await open(matric.url);
    await page.getByText(`lecturers of ${INSTITUTION}.`).waitFor();
    await page.getByRole('link', { name: 'Create an account' }).click();
    await page.getByText('Staff approve each new account').waitFor();
    await page.getByText('Starts with CSC or CPE').waitFor();
    expect(await page.innerText('header')).toBe(INSTITUTION);
    expect(await page.locator('b, i').count()).toBe(0);
    await fillStudentForm(page, form);
    await press(page, SUBMIT);

    const phone = await open((await matric.inbox.next(form.email)).link);
    await press(phone, 'Activate my account');
    await seeHeading(phone, 'Waiting for approval');
    await phone.goto(`${matric.url}/login`);
    await enterCredentials(phone, form.username, PASSWORD);
    await seeHeading(phone, 'Waiting for approval');
    expect(await accessibilityProblems(phone)).toEqual([]);

    const { api } = await staff(matric, 'users.approve');
    const rows = await matric.sql<{ id: string }>('SELECT id FROM users WHERE email = $1', [
      form.email,
    ]);
    await api.call(ApproveUsersDocument, { ids: rows.map(({ id }) => id) });
    await seeHeading(page, 'Your account is active');
    const { text, html } = await matric.inbox.next(form.email, /approved/);
    expect(text).toContain(`Log in: ${matric.url}/login`);
    expect(html).toContain(`href="${matric.url}/login"`);
  });

  test('a kind that is by invitation has no form', async () => {
    const closed = await matric.sibling({ LECTURER_SIGN_UP: 'invitation' });
    const page = await open(`${closed.url}/sign-up?as=lecturer`);
    await page.getByText('made by invitation').waitFor();
    expect(await page.locator('form').count()).toBe(0);
    expect(await accessibilityProblems(page)).toEqual([]);
  });
});
