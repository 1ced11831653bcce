import { expect, test } from '@jest/globals';
import { accessibilityProblems } from '../support/accessibility.js';
import { enrolApp } from '../support/factors.js';
import { press, seeHeading, usePages } from '../support/pages.js';
import { activeStudent, logIn, studentForm } from '../support/people.js';
import { profileOf, useProvider } from '../support/provider.js';

const open = usePages((): string[] => [provider.issuer]);
const { matric, provider } = useProvider();

test('a newcomer fills in the short form, goes on to `next`, and sees the link', async () => {
  const { email, username } = studentForm();
  provider.visitor = profileOf(email);
  const page = await open(`${matric.url}/sign-up?next=${encodeURIComponent('/account?from=sso')}`);
  await press(page, 'Continue with Campus ID');
  await page.getByText(email).waitFor();
  expect(page.url()).not.toContain('code=');
  expect(await page.getByLabel('First name').inputValue()).toBe('Ngozi');
  await page.getByLabel('Level').selectOption('200L');
  await page.getByLabel('Gender').selectOption('FEMALE');
  await press(page, 'Create my account');
  await page.locator('[name=username][aria-invalid=true]').waitFor();
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByLabel('Matriculation number').fill(username);
  await press(page, 'Create my account');
  await page.waitForURL('**/account?from=sso');
  await press(page, 'Unlink');
  await page.getByText('Set a password first').waitFor();
});

test('someone who declines can start again, and is asked for their second factor', async () => {
  const student = await activeStudent(matric);
  const { nextCode } = await enrolApp(matric, (await logIn(matric, student)).api);
  provider.visitor = null;
  const page = await open(`${matric.url}/login`);
  await press(page, 'Continue with Campus ID');
  await page.getByText('was cancelled').waitFor();
  await page.reload();
  await page.getByText('This login is over').waitFor();
  await page.getByRole('link', { name: 'Back to login' }).click();
  provider.visitor = profileOf(student.email);
  await press(page, 'Continue with Campus ID');
  await seeHeading(page, 'One more step');
  await page.locator('[name=code]').fill(nextCode());
  await press(page, 'Continue');
  await page.waitForURL('**/account');
  await press(page, 'Unlink');
  await page.getByText('Not linked.').waitFor();
});
