import { expect } from '@jest/globals';
import type { Page } from 'playwright-core';
import { LoginDocument } from '../generated/operations.js';
import { seeHeading } from './pages.js';

/** Puts a session's cookie into the page's browser profile, without the login page. */
export async function logInBrowser(page: Page, person: { email: string; password: string }) {
  const { origin } = new URL(page.url());
  const input = { identifier: person.email, password: person.password, useCookie: true };
  const answer = await page.request.post(`${origin}/graphql`, {
    headers: { origin },
    data: { query: LoginDocument.toString(), variables: { input } },
  });
  expect(await answer.json()).toMatchObject({ data: { login: { errors: [] } } });
}

/** Resolves once the page has asked, on a socket that it opens from now on, to hear of its end. */
export const nextWatch = (page: Page) =>
  new Promise<void>((resolve) =>
    page.on('websocket', (socket) =>
      socket.on('framesent', ({ payload }) => payload.includes('sessionEnded') && resolve()),
    ),
  );

export async function visitAccount(page: Page, url: string): Promise<Page> {
  await Promise.all([nextWatch(page), page.goto(`${url}/account`)]);
  await seeHeading(page, 'Profile');
  return page;
}

export const section = (page: Page, name: string) =>
  page.getByRole('region', { name, exact: true });

/** Waits for a sentence in a live region, which is what a screen reader speaks. */
export const hear = (page: Page, sentence: string) =>
  page.locator('[role=status], [role=alert]').filter({ hasText: sentence }).waitFor();

export const sentToLogin = (page: Page) =>
  page.waitForURL('**/login?next=%2Faccount', { waitUntil: 'commit' });
