import { expect } from '@jest/globals';
import type { Page } from 'playwright-core';
import { LoginDocument } from '../generated/operations.js';
import { accessibilityProblems } from './accessibility.js';
import type { Matric } from './matric.js';
import { usePages } from './pages.js';

export const MARKUP = "<b>O'x & y</b>";

export const QUICK = { ARGON2_MEMORY: '1024', ARGON2_ITERATIONS: '1', RATE_LIMITS: 'off' };

/** Returns a function that logs someone in, by the cookie, and opens a route of the console. */
export function useConsole() {
  const open = usePages();
  return async (matric: Matric, who: { email: string; password: string }, route = '') => {
    const page = await open(`${matric.url}/.well-known/jwks.json`);
    const input = { identifier: who.email, password: who.password, useCookie: true };
    const body = JSON.stringify({ query: LoginDocument.toString(), variables: { input } });
    await page.request.post(`${matric.url}/graphql`, {
      headers: { 'content-type': 'application/json', origin: matric.url },
      data: body,
    });
    await page.goto(`${matric.url}/staff#/${route}`);
    return page;
  };
}

export const see = (page: Page, text: string) => page.getByText(text).first().waitFor();

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

export const follow = (page: Page, name: string) =>
  page.getByRole('link', { name }).first().click();

export const rows = (page: Page) => page.locator('.records tbody tr');

export async function seeRows(page: Page, count: number): Promise<void> {
  await rows(page).nth(count).waitFor({ state: 'detached' });
  await rows(page)
    .nth(count - 1)
    .waitFor();
}

/** Presses a button, and the same again in the dialog that it opens. */
export async function confirm(page: Page, name: string): Promise<void> {
  await button(page, name).click();
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
}

export async function expectAccessible(page: Page): Promise<void> {
  await page.getByText('Loading…').first().waitFor({ state: 'detached' });
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.setViewportSize({ width: 1280, height: 800 });
}

/** 300 students, CPE200001 and on, of whom each tenth awaits approval; and a month of events. */
export async function seedDepartment(matric: Matric): Promise<void> {
  await matric.sql(`
    INSERT INTO users (id, kind, username, username_key, email, first_name, last_name, level,
      status, awaiting_approval, credentials_version, confirmed_at, created_at, last_login_at)
    SELECT gen_random_uuid(), 'STUDENT', 'CPE' || 200000 + n, 'CPE' || 200000 + n,
      'seeded' || n || '@futa.edu.ng',
      (ARRAY['Adébáyọ̀', 'Ngozi', 'Musa', 'Folake', 'Emeka', 'Zainab', 'Tunde'])[n % 7 + 1],
      (ARRAY['Adeyemi', 'Eze', 'Bello', 'Ogunleye', 'Nwosu'])[n % 5 + 1], n % 4 + 1 || '00L',
      CASE WHEN n % 10 = 0 THEN 'PENDING' WHEN n % 100 = 3 THEN 'SUSPENDED' ELSE 'ACTIVE' END,
      n % 10 = 0, 1, now(), now(), CASE WHEN n % 10 > 0 THEN now() - n * interval '2 hours' END
    FROM generate_series(1, 300) n`);
  await matric.sql(`
    INSERT INTO audit_events (action, actor_id, subject_id, ip_address, details, created_at)
    SELECT action, u.id, u.id, '192.0.2.' || n, '{}', now() - day * interval '24 hours'
    FROM generate_series(2, 28) day,
      LATERAL (VALUES ('account.signed_up', day * 5 % 13), ('login.succeeded', 20 + day % 7 * 9)) a(action, most),
      generate_series(1, most) n JOIN users u ON u.username = 'CPE' || 200000 + n
    ORDER BY day DESC`);
}
