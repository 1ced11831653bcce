import { expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { freePort } from '../../src/platform/embedded/daemon.js';
import { RevokeOtherSessionsDocument } from '../generated/operations.js';
import {
  hear,
  logInBrowser,
  nextWatch,
  sentToLogin,
  visitAccount,
} from '../support/account-page.js';
import { useMatric } from '../support/matric.js';
import { press, seeHeading, usePages } from '../support/pages.js';
import { activeStudent, logIn } from '../support/people.js';

const open = usePages();
const matric = useMatric({ ARGON2_MEMORY: '1024' });

async function loggedIn(url = matric.url) {
  const student = await activeStudent(matric);
  const page = await open(`${url}/health/live`);
  await logInBrowser(page, student);
  await visitAccount(page, url);
  const endElsewhere = async () =>
    (await logIn(matric, student)).api.call(RevokeOtherSessionsDocument);
  return { student, page, endElsewhere };
}

const secondTab = async (page: Page) => visitAccount(await page.context().newPage(), matric.url);

async function rename(page: Page, firstName: string) {
  await page.getByLabel('First name').fill(firstName);
  await press(page, 'Save profile');
  await seeHeading(page, `${firstName} Okafor`);
}

test('a stranger is sent to log in, with the way back', async () => {
  const page = await open(`${matric.url}/health/live`);
  await page.goto(`${matric.url}/account`, { waitUntil: 'commit' });
  await sentToLogin(page);
  expect(new URL(page.url()).searchParams.get('next')).toBe('/account');
});

test('no token is where a script could find it later', async () => {
  const { page } = await loggedIn();
  expect(
    await page.evaluate('[localStorage.length, sessionStorage.length, document.cookie]'),
  ).toEqual([0, 0, '']);
  expect(await page.context().cookies()).toMatchObject([{ httpOnly: true }]);
});

test('a session that is ended elsewhere signs the idle tab out', async () => {
  const { page, endElsewhere } = await loggedIn();
  await endElsewhere();
  await sentToLogin(page);
  expect(await page.getByText('Okafor').count()).toBe(0);
});

test('another tab follows a change and a logout, even with no WebSocket', async () => {
  const { student, page } = await loggedIn();
  const other = await page.context().newPage();
  await other.routeWebSocket('**/graphql', (socket) => socket.close());
  await other.goto(`${matric.url}/account`);
  await seeHeading(other, 'Chiamaka Okafor');

  await rename(page, 'Ngozi');
  await seeHeading(other, 'Ngozi Okafor');
  await press(page, 'Log out');
  await Promise.all([sentToLogin(page), sentToLogin(other)]);
  expect(await matric.sql('SELECT 1 FROM sessions WHERE user_id = $1', [student.id])).toEqual([]);
});

test.each(['with', 'without'])(
  'two tabs that refresh at once, %s Web Locks, both stay in',
  async (locks) => {
    const { student, page } = await loggedIn();
    if (locks === 'without') await page.context().addInitScript('delete Navigator.prototype.locks');
    const tabs = [page, await secondTab(page)];
    await Promise.all(tabs.map((tab) => visitAccount(tab, matric.url)));

    const watching = tabs.map(nextWatch);
    matric.clock.advance({ minutes: 16 });
    await Promise.all(watching);
    for (const [index, tab] of tabs.entries()) await rename(tab, index ? 'Ada' : 'Ngozi');
    expect(
      await matric.sql('SELECT 1 FROM sessions WHERE user_id = $1', [student.id]),
    ).toHaveLength(1);
  },
);

test('an expired token is renewed unnoticed, and the socket comes back', async () => {
  const { page, endElsewhere } = await loggedIn();
  await page.getByLabel('Biography').fill('Half a thought');
  const watching = nextWatch(page);
  matric.clock.advance({ minutes: 16 });
  await watching;
  expect(await page.getByLabel('Biography').inputValue()).toBe('Half a thought');
  await rename(page, 'Ngozi');
  expect(await page.getByRole('alert').count()).toBe(0);

  await endElsewhere();
  await sentToLogin(page);
});

test('a request that meets an expired token is sent again with a new one', async () => {
  const { page } = await loggedIn();
  await page.routeWebSocket('**/graphql', (socket) => socket.close());
  await page.reload();
  await page.getByText('This device').waitFor();
  matric.clock.advance({ minutes: 16 });
  await rename(page, 'Ngozi');
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('an outage signs nobody out, and the watch resumes after it', async () => {
  const PORT = String(await freePort());
  const address = { PORT, PUBLIC_URL: `http://127.0.0.1:${PORT}` };
  const server = await matric.sibling(address);
  const { page, endElsewhere } = await loggedIn(server.url);
  await page.getByText('This device').waitFor();

  await server.stop();
  matric.clock.advance({ minutes: 16 });
  await press(page, 'Log out');
  await hear(page, "You are still logged in. We couldn't reach the server.");

  const watching = nextWatch(page);
  await matric.sibling(address);
  await watching;
  await rename(page, 'Ngozi');
  await endElsewhere();
  await sentToLogin(page);
});

test('a page that loads while the database is away says so, and keeps the session', async () => {
  const { page } = await loggedIn();
  const errors = [{ message: 'Away.', extensions: { code: 'UNAVAILABLE' } }];
  await page.route('**/graphql', (route) => route.fulfill({ status: 503, json: { errors } }));
  await page.reload();
  await seeHeading(page, "We couldn't load your account");
  await page.unrouteAll();
  await press(page, 'Try again');
  await seeHeading(page, 'Chiamaka Okafor');
  expect(new URL(page.url()).pathname).toBe('/account');
});
