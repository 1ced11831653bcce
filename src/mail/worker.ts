import type { Events } from '../platform/events.js';
import type { Log } from '../platform/log.js';
import type { RedisConnections } from '../platform/redis.js';
import type { Settings } from '../platform/settings/settings.js';
import type { Composers } from './composer.js';
import type { Outbox } from './outbox.js';
import { MailQueue } from './queue.js';
import { MailRelay } from './relay.js';
import { MailRenderer } from './renderer.js';
import { MailSender } from './sender.js';
import { mailboxTransport, smtpTransport } from './transport.js';

interface Needs {
  settings: Settings;
  outbox: Outbox;
  composers: Composers;
  events: Events;
  redis?: RedisConnections;
  log: Log;
  print: (line: string) => void;
}

/** Starts sending mail, and returns the function that stops it. */
export async function startMailWorker(needs: Needs): Promise<() => Promise<void>> {
  const { settings, outbox, composers, events, redis, log, print } = needs;
  const renderer = new MailRenderer(settings);
  // MJML takes most of a second to load. Only an operator's own templates, which may be
  // broken, are worth that wait at start.
  if (settings.MAIL_TEMPLATES_DIR) await renderer.prepare();

  const transport = settings.SMTP_URL
    ? smtpTransport(settings.SMTP_URL, settings)
    : mailboxTransport(settings, print);
  const sender = new MailSender(outbox, composers, renderer, transport, log);
  const queue = redis && new MailQueue(redis);
  const relay = new MailRelay(outbox, sender, queue, events, log, settings.SMTP_CONNECTIONS);
  relay.start();
  return async () => {
    await relay.stop();
    transport.close();
  };
}
