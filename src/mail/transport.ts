import { createTransport } from 'nodemailer';
import type { Settings } from '../platform/settings/settings.js';
import { Mailbox } from './mailbox.js';

export interface Message {
  to: string;
  subject: string;
  html: string;
  text: string;
  link?: string;
}

export interface Transport {
  send(message: Message): Promise<void>;
  close(): void;
}

/** nodemailer would wait ten minutes for a silent server. */
const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };

const defaultSender = (settings: Settings) => ({
  name: settings.INSTITUTION,
  address: `no-reply@${new URL(settings.PUBLIC_URL).hostname.replace(/^([\d.]+|\[.*)$/, 'localhost')}`,
});

export function smtpTransport(url: string, settings: Settings): Transport {
  const pool = createTransport({
    url,
    pool: true,
    maxConnections: settings.SMTP_CONNECTIONS,
    // The outbox does the retrying, with backoff.
    maxRequeues: 0,
    ...TIMEOUTS,
  });
  const from = settings.MAIL_FROM ?? defaultSender(settings);
  return {
    async send({ to, subject, html, text }) {
      // As an object the address is taken as it is, and not parsed as a list.
      const recipient = { name: '', address: to };
      const headers = { 'Auto-Submitted': 'auto-generated' };
      await pool.sendMail({ from, to: recipient, subject, html, text, headers });
    },
    close: () => pool.close(),
  };
}

/** For development. The link goes to the terminal through `print`, and never to the log. */
export function mailboxTransport(settings: Settings, print: (line: string) => void): Transport {
  const mailbox = new Mailbox(settings.DATA_DIR);
  const { name, address } = defaultSender(settings);
  return {
    async send(message) {
      await mailbox.deliver({ from: settings.MAIL_FROM ?? `${name} <${address}>`, ...message });
      print(`Mail to ${message.to}: ${message.link ?? message.subject}`);
    },
    close() {},
  };
}

/** A refusal of this recipient or message. One of our login or sender may yet be put right. */
export function isPermanent(error: unknown): boolean {
  const { responseCode = 0, command } = error as { responseCode?: number; command?: string };
  return responseCode >= 500 && (command === 'RCPT TO' || command === 'DATA');
}
