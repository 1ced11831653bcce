import { mkdtemp, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import Fastify, { type FastifyInstance } from 'fastify';
import type { Browser } from 'playwright-core';
import { type LocalMail, Mailbox, type StoredMail } from '../../src/mail/mailbox.js';
import { serveMailbox } from '../../src/server/mailbox-routes.js';
import { accessibilityProblems } from '../support/accessibility.js';
import { launchBrowser } from '../support/browser.js';
import { rawGet } from '../support/raw-get.js';

const mail = (subject: string, rest: Partial<LocalMail> = {}): LocalMail => ({
  from: 'Registry <no-reply@futa.edu.ng>',
  to: 'ade@futa.edu.ng',
  subject,
  html: '<p>The HTML part</p>',
  text: 'The text part',
  ...rest,
});

let dataDir: string;
let mailbox: Mailbox;
let http: FastifyInstance;
let url: string;
beforeEach(async () => {
  dataDir = await mkdtemp(join(tmpdir(), 'matric-mailbox-'));
  mailbox = new Mailbox(dataDir);
  http = Fastify({ forceCloseConnections: true });
  serveMailbox(http, mailbox);
  http.get('/opened', (_request, reply) =>
    reply.type('text/html').send('<script>document.write("Scripts run")</script>'),
  );
  url = `${await http.listen({ host: '127.0.0.1', port: 0 })}/dev/mail`;
});
afterEach(async () => {
  await http.close();
  await rm(dataDir, { recursive: true });
});

describe('the local mailbox', () => {
  test('keeps the newest 200 mails, newest first', async () => {
    for (let number = 1; number <= 203; number++) await mailbox.deliver(mail(String(number)));
    const subjects = (await mailbox.list()).map(({ subject }) => subject);
    expect(subjects).toEqual(Array.from({ length: 200 }, (_, index) => String(203 - index)));
    expect(await readdir(join(dataDir, 'mail'))).toHaveLength(200);
  });

  test('holds what several writers deliver at once', async () => {
    await Promise.all(Array.from({ length: 20 }, () => new Mailbox(dataDir).deliver(mail('Hi'))));
    expect(await mailbox.list()).toHaveLength(20);
  });

  test('is readable by its owner alone', async () => {
    await mailbox.deliver(mail('Hi'));
    const [id] = await mailbox.ids();
    expect((await stat(join(dataDir, 'mail'))).mode & 0o777).toBe(0o700);
    expect((await stat(join(dataDir, 'mail', `${id}.json`))).mode & 0o777).toBe(0o600);
  });

  test('passes over a damaged file', async () => {
    await mailbox.deliver(mail('Whole'));
    await mailbox.deliver(mail('Damaged'));
    const [id] = await mailbox.ids();
    await writeFile(join(dataDir, 'mail', `${id}.json`), '{"id":');
    expect(await mailbox.list()).toMatchObject([{ subject: 'Whole' }]);
  });

  test('finds nothing outside its folder', async () => {
    await writeFile(join(dataDir, 'other.json'), '{}');
    expect(await mailbox.find('../other')).toBeUndefined();
  });
});

describe('/dev/mail', () => {
  interface Visitor {
    remoteAddress?: string;
    headers?: Record<string, string>;
  }

  async function statuses({ remoteAddress = '127.0.0.1', headers }: Visitor) {
    // A test machine need not have a second address to connect from.
    http.server.on('connection', (socket) =>
      Object.defineProperty(socket, 'remoteAddress', { value: remoteAddress }),
    );
    await mailbox.deliver(mail('Hi'));
    const [id] = await mailbox.ids();
    const responses = await Promise.all(
      ['', '/newest', `/${id}`, `/${id}/html`].map((path) => rawGet(`${url}${path}`, headers)),
    );
    return [...new Set(responses.map(({ status }) => status))];
  }

  test('answers in JSON when asked to', async () => {
    const sent = mail('Hi', { link: 'http://localhost/activate?token=abc' });
    await mailbox.deliver(sent);
    const headers = { accept: 'application/json' };
    const list = (await (await fetch(url, { headers })).json()) as StoredMail[];
    expect(list).toMatchObject([sent]);
    expect(await (await fetch(`${url}/${list[0]?.id}`, { headers })).json()).toEqual(list[0]);
  });

  test.each([
    ['127.0.0.1', 'localhost:4000'],
    ['::ffff:127.0.0.1', '127.0.0.1:4000'],
    ['::1', '[::1]:4000'],
  ])('is served to %s as %s', async (remoteAddress, host) => {
    expect(await statuses({ remoteAddress, headers: { host } })).toEqual([200]);
  });

  test.each<Visitor>([
    { remoteAddress: '192.0.2.7' },
    { headers: { host: 'accounts.example.edu' } },
    { headers: { host: 'localhost.example.edu' } },
    { headers: { host: '127.0.0.1.example.edu' } },
    { headers: { 'x-forwarded-for': '127.0.0.1' } },
    { headers: { 'x-forwarded-proto': 'https' } },
    { headers: { forwarded: 'for=192.0.2.7' } },
    { headers: { 'x-real-ip': '192.0.2.7' } },
    { headers: { via: '1.1 proxy' } },
  ])('does not exist for a request with %j', async (options) => {
    expect(await statuses(options)).toEqual([404]);
  });
});

describe('the mailbox page', () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  async function open() {
    const page = await browser.newPage();
    await page.goto(url);
    return page;
  }

  test('starts empty, and shows a new mail by itself', async () => {
    const page = await open();
    expect(await page.innerText('h2')).toBe('No mail yet');
    expect(await accessibilityProblems(page)).toEqual([]);

    const subject = "<b>O'x & y</b>";
    await mailbox.deliver(mail(subject, { link: `http://localhost/?token=${'x'.repeat(90)}` }));
    await page.getByRole('heading', { name: subject }).waitFor();
    await page.frameLocator('iframe').getByText('The HTML part').waitFor();
    await page.getByText('Plain text').click();
    expect(await page.innerText('pre')).toBe('The text part');
    expect(await accessibilityProblems(page)).toEqual([]);
  });

  test('runs no script of a mail, and opens its link as a working page', async () => {
    const html = '<a href="/opened">Open</a><script>document.body.textContent = "Ran"</script>';
    await mailbox.deliver(mail('Older', { html }));
    await mailbox.deliver(mail('Newer'));
    const page = await open();
    await page.getByRole('link', { name: 'Older' }).click();

    const [opened] = await Promise.all([
      page.context().waitForEvent('page'),
      page.frameLocator('iframe').getByRole('link', { name: 'Open' }).click(),
    ]);
    await opened.waitForLoadState();
    expect(await opened.innerText('body')).toBe('Scripts run');
  });
});
