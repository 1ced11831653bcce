import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import ipaddr from 'ipaddr.js';
import type { Mailbox, StoredMail } from '../mail/mailbox.js';
import { MAILBOX_PATH, MAILBOX_POLICY, mailboxPage } from './mailbox-page.js';

const HTML = 'text/html; charset=utf-8';
const FORWARDING_HEADER = /^(forwarded|via|x-forwarded(-.+)?|(.+-)?(real|client|connecting)-ip)$/;

/** A mail runs no script and loads nothing, and its links open as ordinary tabs. */
const MAIL_POLICY = [
  'sandbox allow-popups allow-popups-to-escape-sandbox',
  "default-src 'none'",
  "style-src 'unsafe-inline'",
  'img-src data:',
  "frame-ancestors 'self'",
].join('; ');

const isLoopbackAddress = (address: string) =>
  ipaddr.isValid(address) && ipaddr.process(address).range() === 'loopback';

function isLoopbackHost(host: string): boolean {
  if (!URL.canParse(`http://${host}`)) return false;
  const { hostname } = new URL(`http://${host}`);
  return hostname === 'localhost' || isLoopbackAddress(hostname.replace(/^\[|\]$/g, ''));
}

/**
 * The mailbox opens every account. A proxy or tunnel on this machine is a loopback peer too, and
 * so is a browser that a site has pointed here through DNS: their headers give them away.
 */
const isLocal = ({ socket, headers }: FastifyRequest) =>
  isLoopbackAddress(socket.remoteAddress ?? '') &&
  isLoopbackHost(headers.host ?? '') &&
  !Object.keys(headers).some((name) => FORWARDING_HEADER.test(name));

const wantsJson = ({ headers: { accept = '' } }: FastifyRequest) =>
  accept.includes('application/json') && !accept.includes('text/html');

async function onRequest(request: FastifyRequest, reply: FastifyReply) {
  if (!isLocal(request)) {
    reply.callNotFound();
    return reply;
  }
  reply.headers({
    'cache-control': 'no-store',
    'content-security-policy': MAILBOX_POLICY,
    'referrer-policy': 'no-referrer',
    'x-content-type-options': 'nosniff',
  });
}

interface OneMail {
  Params: { id: string };
}

export function serveMailbox(http: FastifyInstance, mailbox: Mailbox): void {
  const newestId = async () => (await mailbox.ids())[0] ?? '';

  async function page(open?: StoredMail) {
    // Read before the list, so that a mail that arrives in between still causes a reload.
    const newest = await newestId();
    const mails = await mailbox.list();
    return mailboxPage(mails, open ?? mails[0], newest);
  }

  http.get(MAILBOX_PATH, { onRequest }, async (request, reply) =>
    wantsJson(request) ? mailbox.list() : reply.type(HTML).send(await page()),
  );

  http.get(`${MAILBOX_PATH}/newest`, { onRequest }, async () => ({ id: await newestId() }));

  http.get<OneMail>(`${MAILBOX_PATH}/:id`, { onRequest }, async (request, reply) => {
    const mail = await mailbox.find(request.params.id);
    if (wantsJson(request)) return mail ?? reply.callNotFound();
    if (!mail) return reply.redirect(MAILBOX_PATH);
    return reply.type(HTML).send(await page(mail));
  });

  http.get<OneMail>(`${MAILBOX_PATH}/:id/html`, { onRequest }, async (request, reply) => {
    const mail = await mailbox.find(request.params.id);
    if (!mail) return reply.callNotFound();
    // The pages that links lead to refuse to be framed.
    const html = `${mail.html}<base target="_blank">`;
    return reply.type(HTML).header('content-security-policy', MAIL_POLICY).send(html);
  });
}
