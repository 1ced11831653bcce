import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import type { Browser, Page } from 'playwright-core';
import { launchBrowser } from './browser.js';
import { buildWeb } from './web-build.js';

/** Below Jest's limit, so that a failure says what the page was waited on for. */
const PATIENCE_MS = 45_000;

/**
 * Builds the web app, so call it before `useMatric`. Returns a function that opens a URL in a
 * fresh browser profile. A script error, a breach of the Content-Security-Policy or a request to
 * another origin, unless `mayVisit` names it, fails the test.
 */
export function usePages(mayVisit = (): string[] => []): (url: string) => Promise<Page> {
  let browser: Browser;
  const faults: string[] = [];

  beforeAll(async () => {
    [browser] = await Promise.all([launchBrowser(), buildWeb()]);
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());

  return async (url) => {
    const page = await (await browser.newContext()).newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('console', (entry) => {
      if (/Content.Security.Policy|Trusted/i.test(entry.text())) faults.push(entry.text());
    });
    page.on('request', (request) => {
      const { origin } = new URL(request.url());
      if (![new URL(url).origin, ...mayVisit()].includes(origin))
        faults.push(`A request went to ${origin}`);
    });
    await page.goto(url);
    return page;
  };
}

export const seeHeading = (page: Page, name: string) =>
  page.getByRole('heading', { name, exact: true }).waitFor();

export const press = (page: Page, name: string) => page.getByRole('button', { name }).click();

export const focused = (page: Page) => page.locator(':focus');
