import { describe, expect, test } from '@jest/globals';
import { accessibilityProblems } from '../support/accessibility.js';
import { useMatric } from '../support/matric.js';
import { seeHeading, usePages } from '../support/pages.js';
import { pendingLecturer } from '../support/people.js';

const INSTITUTION = `<b>O'x & y</b> "College"`;

const open = usePages();

describe.each([
  ['#ffd400', 'rgb(255, 212, 0)'],
  ['#000814', 'rgb(0, 8, 20)'],
])('an institution with the colour %s', (BRAND_COLOR, rgb) => {
  const matric = useMatric({ INSTITUTION, BRAND_COLOR });

  test('has readable pages under its own name', async () => {
    const page = await open((await pendingLecturer(matric)).link);
    await page.getByRole('listitem').first().waitFor();
    expect(await page.innerText('header')).toBe(INSTITUTION);
    expect(await page.title()).toBe(`Activate your account · ${INSTITUTION}`);
    expect(
      await page.evaluate('getComputedStyle(document.querySelector("header")).backgroundColor'),
    ).toBe(rgb);
    expect(await accessibilityProblems(page)).toEqual([]);
  });
});

describe.each([
  [
    { SMTP_URL: '' },
    ['/login', '/sign-up', '/forgot-password', '/activate', '/graphql', '/dev/mail'],
  ],
  [
    { SANDBOX: 'false', STUDENT_SIGN_UP: 'invitation', LECTURER_SIGN_UP: 'invitation' },
    ['/login', '/forgot-password', '/activate'],
  ],
])('with %j, the home page', (environment, paths) => {
  const matric = useMatric(environment);

  test('links to what is served, and nothing else', async () => {
    const page = await open(matric.url);
    await seeHeading(page, 'Welcome');
    expect(
      await page.evaluate('[...document.querySelectorAll("main a")].map((a) => a.pathname)'),
    ).toEqual(paths);
    expect(await accessibilityProblems(page)).toEqual([]);
  });
});
