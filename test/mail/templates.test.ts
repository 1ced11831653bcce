import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Browser } from 'playwright-core';
import { MailRenderer } from '../../src/mail/renderer.js';
import { OperatorError } from '../../src/platform/errors.js';
import { type Environment, parseSettings } from '../../src/platform/settings/settings.js';
import { accessibilityProblems } from '../support/accessibility.js';
import { launchBrowser } from '../support/browser.js';

const link = `https://accounts.example.edu/open?lang=en&token=${'aB3x'.repeat(11)}`;
const person = { name: 'Adéọlá', username: 'CPE342367', email: 'ade@futa.edu.ng' };
const MAILS = {
  activation: { ...person, link, expiresIn: '24 hours', needsPassword: false },
  'password-reset': { ...person, link, expiresIn: '1 hour' },
  'password-changed': { ...person, changedAt: '3 March 2027 at 09:15 UTC' },
  'email-change': {
    name: person.name,
    username: person.username,
    newEmail: 'ola@futa.edu.ng',
    link,
    expiresIn: '1 hour',
  },
  'email-changed': {
    name: person.name,
    username: person.username,
    newEmail: 'ola@futa.edu.ng',
    changedAt: '3 March 2027 at 09:15 UTC',
  },
  'account-exists': person,
  'account-approved': person,
  invitation: { ...person, link, expiresIn: '7 days', needsPassword: true },
  'security-notice': { ...person, change: 'A passkey was added.', changedAt: '3 March 2027' },
};

const rendererWith = (environment: Environment) => new MailRenderer(parseSettings(environment));
const renderer = rendererWith({});

let browser: Browser;
let scratch: string;
beforeAll(async () => {
  browser = await launchBrowser();
  scratch = await mkdtemp(join(tmpdir(), 'matric-templates-'));
});
afterAll(async () => {
  await browser.close();
  await rm(scratch, { recursive: true });
});

async function show(html: string) {
  const page = await browser.newPage();
  await page.setContent(html);
  return page;
}

async function overriding(files: Record<string, string>) {
  const folder = await mkdtemp(join(scratch, 'overrides-'));
  for (const [name, source] of Object.entries(files)) await writeFile(join(folder, name), source);
  return { folder, renderer: rendererWith({ MAIL_TEMPLATES_DIR: folder }) };
}

describe.each(Object.entries(MAILS))('the %s mail', (template, variables) => {
  test('says the same in HTML and in text, under the name of the institution', async () => {
    const { subject, html, text } = await renderer.render(template, variables);
    const page = await show(html);
    const shown = await page.innerText('body');

    const institution = 'Federal University of Technology, Akure';
    expect(subject).toContain(institution);
    for (const value of [institution, ...Object.values(variables)]) {
      if (typeof value !== 'string') continue;
      expect(shown).toContain(value);
      expect(text).toContain(value);
    }
    const targets = await page.evaluate('[...document.links].map((a) => a.href)');
    const login = template.startsWith('account-') ? ['http://127.0.0.1:4000/login'] : [];
    expect(targets).toEqual('link' in variables ? [link, link] : login);
  });

  test('keeps what a user typed as text', async () => {
    const name = `<b>O'x & y</b> {{link}} $& "z"`;
    const { html, text } = await renderer.render(template, { ...variables, name });
    expect(await (await show(html)).innerText('body')).toContain(`Hello ${name},`);
    expect(text).toContain(`Hello ${name},`);
  });

  test('loads no image, font or style from elsewhere', async () => {
    const { html } = await renderer.render(template, variables);
    expect(html).not.toMatch(/<img|<link|@import|url\(/);
  });
});

test('a lecturer is told the username and asked for a password, and a student is not asked', async () => {
  const lecturer = await renderer.render('activation', {
    ...MAILS.activation,
    name: null,
    username: 'b.okafor',
    needsPassword: true,
  });
  const student = await renderer.render('activation', MAILS.activation);
  for (const part of ['html', 'text'] as const) {
    expect(lecturer[part]).toContain('Hello,');
    expect(lecturer[part]).toContain('b.okafor');
    expect(lecturer[part]).toMatch(/choose a password/i);
    expect(student[part]).not.toMatch(/choose a password/i);
  }
});

test.each(['#5b2a86', '#ffd400', '#ffffff', '#777777'])(
  'a mail in the colour %s is readable on a phone, with a long address too',
  async (BRAND_COLOR) => {
    const { html } = await rendererWith({ BRAND_COLOR }).render('activation', {
      ...MAILS.activation,
      email: `${'a'.repeat(64)}@futa.edu.ng`,
      username: 'a'.repeat(64),
    });
    expect(html).toContain(BRAND_COLOR);
    const problems = await accessibilityProblems(await show(html));
    // A mail is part of the reader's page, which has the landmarks.
    expect(problems.filter((problem) => !/: (region|landmark-one-main):/.test(problem))).toEqual(
      [],
    );
  },
);

test("the institution's name stays text as well", async () => {
  const INSTITUTION = "St Mary's <A&M> {{email}}";
  const mail = await rendererWith({ INSTITUTION }).render('account-exists', person);
  const page = await show(mail.html);
  expect(mail.subject).toContain(INSTITUTION);
  expect(await page.title()).toBe(mail.subject);
  expect(await page.innerText('body')).toContain(INSTITUTION);
});

test('an unknown template is refused', async () => {
  await expect(renderer.render('layout', person)).rejects.toThrow('no mail template named layout');
});

describe('an override', () => {
  test('replaces the file of its name and no other, as saved on Windows too', async () => {
    const { renderer } = await overriding({
      'activation.txt': '\uFEFFSubject: Welcome, {{name}}\r\n\r\nGo to {{link}}\r\n',
      '.DS_Store': '',
    });
    const name = "<b>O'x & y</b>\r\nBcc: {{x}}";
    const mail = await renderer.render('activation', { ...MAILS.activation, name });
    expect(mail.subject).toBe("Welcome, <b>O'x & y</b> Bcc: {{x}}");
    expect(mail.text).toContain(`Go to ${link}`);
    expect(mail.html).toContain('Activate my account');
  });

  test('of the layout frames every mail, except one that is a whole document', async () => {
    const document = (column: string) =>
      `<mjml><mj-body><mj-section><mj-column>${column}</mj-column></mj-section></mj-body></mjml>`;
    const { renderer } = await overriding({
      'layout.mjml': document('<mj-text>Registry</mj-text>{{content}}'),
      'account-exists.mjml': document('<mj-text>Only {{{name}}}</mj-text>'),
    });
    expect((await renderer.render('activation', MAILS.activation)).html).toContain('Registry');
    const { html } = await renderer.render('account-exists', { ...person, name: '<i>' });
    expect(html).toContain('Only &lt;i&gt;');
    expect(html).not.toContain('Registry');
  });

  test.each([
    ['activaton.mjml', '<mj-text>{{link}}</mj-text>', 'replaces nothing'],
    ['activation.mjml', '<mj-txt>{{link}}</mj-txt>', 'not valid MJML'],
    ['activation.mjml', '<p>{{link}}</p>', 'not valid MJML'],
    ['activation.mjml', '<mj-text>{{#if name}}{{link}}</mj-text>', 'not valid Handlebars'],
    ['activation.mjml', '<mj-text>{{lnik}}</mj-text>', 'uses {{lnik}}'],
    ['activation.mjml', '<mj-text>Welcome</mj-text>', 'must hold {{link}}'],
    ['activation.mjml', '<mj-button>Go</mj-button> {{link}}', 'must hold {{link}}'],
    ['activation.txt', 'Go to {{link}}', 'Subject:'],
    ['activation.txt', 'Subject: Hi\n\n{{> footer}} {{link}}', 'Partials'],
    ['password-changed.txt', 'Subject: Hi\n\n{{link}}', 'uses {{link}}'],
    ['layout.mjml', '<mjml><mj-body></mj-body></mjml>', 'must hold {{content}}'],
    ['layout.mjml', '<mjml><mj-body>{{content}}</mj-body></mjml>', 'not valid MJML'],
  ])('%s holding %j is refused by name', async (name, source, problem) => {
    const { folder, renderer } = await overriding({ [name]: source });
    const prepared = renderer.prepare();
    await expect(prepared).rejects.toThrow(OperatorError);
    await expect(prepared).rejects.toThrow(join(folder, name));
    await expect(prepared).rejects.toThrow(problem);
  });

  test('that was broken is taken up once it is mended', async () => {
    const { folder, renderer } = await overriding({ 'account-exists.txt': 'No subject' });
    await expect(renderer.prepare()).rejects.toThrow(OperatorError);
    await writeFile(join(folder, 'account-exists.txt'), 'Subject: Mended\n\nHello');
    expect((await renderer.render('account-exists', person)).subject).toBe('Mended');
  });
});
