import { describe, expect, test } from '@jest/globals';
import { accessibilityProblems } from '../support/accessibility.js';
import { useMatric } from '../support/matric.js';
import { press, seeHeading, usePages } from '../support/pages.js';
import { PASSWORD, pendingLecturer, pendingStudent } from '../support/people.js';

const open = usePages();

describe('when the service is out of reach', () => {
  const matric = useMatric();

  test('a form says so, keeps what was typed, and works once the network is back', async () => {
    const page = await open((await pendingLecturer(matric)).link);
    await seeHeading(page, 'Activate your account');
    await page.context().setOffline(true);
    await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
    await page.getByText("We can't check as you type").waitFor();
    await press(page, 'Activate my account');
    expect(await page.getByRole('alert').innerText()).toContain('Check your connection');
    expect(await accessibilityProblems(page)).toEqual([]);

    await page.context().setOffline(false);
    await press(page, 'Activate my account');
    await seeHeading(page, 'Your account is active');
  });

  test('a link that could not be checked is not called dead, and can be tried again', async () => {
    const { link } = await pendingStudent(matric);
    const page = await open(matric.url);
    await page.route('**/graphql', (route) =>
      route.fulfill({ status: 502, contentType: 'text/html', body: '<h1>Bad Gateway</h1>' }),
    );
    await page.goto(link);
    expect(await page.getByRole('alert').innerText()).toContain('unavailable just now');
    expect(await accessibilityProblems(page)).toEqual([]);

    await page.unrouteAll();
    await press(page, 'Try again');
    await seeHeading(page, 'Activate your account');
  });
});

describe('past a rate limit', () => {
  const matric = useMatric({ LIMIT_REQUESTS_PER_ADDRESS: '1/10m' });

  test('a form says how long to wait', async () => {
    const page = await open(`${matric.url}/activate?token=unknown`);
    await page.getByLabel('Email address').fill('ade@futa.edu.ng');
    await press(page, 'Send a new link');
    expect(await page.getByRole('alert').innerText()).toMatch(
      /^There have been too many attempts\. Try again in \d+ minutes\.$/,
    );
  });
});
