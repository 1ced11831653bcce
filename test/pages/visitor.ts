import type { Page } from 'playwright-core';
import type { SignUpStudentInput } from '../generated/operations.js';

export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });

export async function fillStudentForm(page: Page, form: SignUpStudentInput) {
  await field(page, 'First name').fill(form.firstName);
  await field(page, 'Last name').fill(form.lastName);
  await field(page, 'Matriculation number').fill(form.username);
  await field(page, 'Email address').fill(form.email);
  await field(page, 'Level').selectOption(form.level);
  await field(page, 'Gender').selectOption(form.gender);
  await field(page, 'Password').fill(form.password);
}

export async function enterCredentials(page: Page, identifier: string, password: string) {
  await field(page, 'Username or email').fill(identifier);
  await field(page, 'Password').fill(password);
  await page.getByRole('button', { name: 'Log in', exact: true }).click();
}

/** Everything that the page has left where a script can read it. */
export const stored = (page: Page) =>
  page.evaluate<string>('JSON.stringify([localStorage, sessionStorage, document.cookie])');

export const NOTHING_STORED = '[{},{},""]';
