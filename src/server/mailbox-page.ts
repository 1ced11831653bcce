import type { StoredMail } from '../mail/mailbox.js';
import { escapeHtml } from '../platform/html.js';
import { hashSource, strictPolicy } from './content-policy.js';

export const MAILBOX_PATH = '/dev/mail';

// Written here and not in web/, so that the mailbox works without the web app.
const STYLE = `
:root { color-scheme: light dark; --page: #f4f4f6; --card: #fff; --text: #24242b; --muted: #5a5a66; --line: #dcdce2; --accent: #2450b8 }
@media (prefers-color-scheme: dark) {
  :root { --page: #121216; --card: #1c1c22; --text: #ededf2; --muted: #a9a9b6; --line: #34343e; --accent: #9db8ff }
}
* { box-sizing: border-box }
body { margin: 0; font: 15px/1.5 system-ui, sans-serif; color: var(--text); background: var(--page); overflow-wrap: anywhere }
h1, h2, p, ul, dl, dd { margin: 0; padding: 0 }
h1 { font-size: 17px }
h2 { font-size: 20px; line-height: 1.3 }
a { color: var(--accent) }
header { display: flex; flex-wrap: wrap; gap: 0 16px; align-items: baseline; padding: 14px 20px; background: var(--card); border-bottom: 1px solid var(--line) }
header p, dt, nav span, .empty p { color: var(--muted) }
nav { max-height: 35vh; overflow-y: auto; background: var(--card); border-bottom: 1px solid var(--line) }
nav ul { list-style: none }
nav a { display: grid; padding: 12px 20px 12px 16px; color: inherit; text-decoration: none; border-left: 4px solid transparent; border-bottom: 1px solid var(--line); outline-offset: -2px }
nav a:hover, nav [aria-current] { background: var(--page) }
nav [aria-current] { border-left-color: var(--accent) }
nav span { font-size: 13px }
main { display: flex; flex-direction: column; gap: 14px; min-width: 0; padding: 20px }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 2px 16px }
summary { cursor: pointer; font-weight: 600 }
pre { margin: 8px 0 0; padding: 16px; white-space: pre-wrap; background: var(--card) }
iframe { flex: 1; width: 100%; min-height: 720px; background: #fff }
pre, iframe { border: 1px solid var(--line); border-radius: 10px }
.empty { max-width: 460px; margin: 18vh auto 0; text-align: center }
@media (min-width: 800px) {
  body:has(nav) { display: grid; grid-template: auto minmax(0, 1fr) / 340px 1fr; height: 100vh }
  header { grid-column: 1 / -1 }
  nav { max-height: none; border-bottom: 0; border-right: 1px solid var(--line) }
  main { overflow-y: auto }
  iframe { min-height: 420px }
}`;

const SCRIPT = `
for (const time of document.querySelectorAll('time')) {
  time.textContent = new Date(time.dateTime).toLocaleString([], { dateStyle: 'medium', timeStyle: 'medium' });
}
document.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
setInterval(async () => {
  if (document.hidden) return;
  const response = await fetch('${MAILBOX_PATH}/newest').catch(() => undefined);
  if (response?.ok && (await response.json()).id !== document.body.dataset.newest) location.reload();
}, 1000);`;

export const MAILBOX_POLICY = strictPolicy(
  `style-src ${hashSource(STYLE)}`,
  `script-src ${hashSource(SCRIPT)}`,
  "connect-src 'self'",
  "frame-src 'self'",
  'img-src data:',
);

const EMPTY = `<main class="empty">
  <h2>No mail yet</h2>
  <p>Sign up or ask for a password reset through <a href="/graphql">the API</a>, and the mail appears here by itself.</p>
</main>`;

const time = ({ receivedAt }: StoredMail) => `<time datetime="${receivedAt}">${receivedAt}</time>`;

const listItem = (mail: StoredMail, open: StoredMail) => `<li>
  <a href="${MAILBOX_PATH}/${mail.id}"${mail.id === open.id ? ' aria-current="true"' : ''}>
    <strong>${escapeHtml(mail.to)}</strong> ${escapeHtml(mail.subject)} <span>${time(mail)}</span>
  </a>
</li>`;

const linkRow = (link: string) =>
  `<dt>Link</dt><dd><a href="${escapeHtml(link)}" target="_blank">${escapeHtml(link)}</a></dd>`;

const inbox = (mails: StoredMail[], open: StoredMail) => `
<nav aria-label="Mails"><ul>${mails.map((mail) => listItem(mail, open)).join('')}</ul></nav>
<main>
  <h2>${escapeHtml(open.subject)}</h2>
  <dl>
    <dt>From</dt><dd>${escapeHtml(open.from)}</dd>
    <dt>To</dt><dd>${escapeHtml(open.to)}</dd>
    <dt>Date</dt><dd>${time(open)}</dd>
    ${open.link ? linkRow(open.link) : ''}
  </dl>
  <details><summary>Plain text</summary><pre>${escapeHtml(open.text)}</pre></details>
  <iframe title="The mail" src="${MAILBOX_PATH}/${open.id}/html" sandbox="allow-popups allow-popups-to-escape-sandbox"></iframe>
</main>`;

/** `newestId` is what the page watches: it reloads when the mailbox has another. */
export const mailboxPage = (
  mails: StoredMail[],
  open: StoredMail | undefined,
  newestId: string,
) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Local mailbox · Matric</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body data-newest="${newestId}">
<header><h1>Local mailbox</h1><p>Mail lands here until <code>SMTP_URL</code> is set.</p></header>
${open ? inbox(mails, open) : EMPTY}
<script>${SCRIPT}</script>
</body>
</html>`;
