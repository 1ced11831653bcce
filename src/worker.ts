import type { Core } from './core/core.js';
import type { Composers } from './mail/composer.js';
import { MailCourier } from './mail/mail-courier.js';
import type { Channel } from './mail/outbox-mail.js';
import { Queue } from './mail/queue.js';
import { Relay } from './mail/relay.js';
import { MailRenderer } from './mail/renderer.js';
import { type Courier, Sender } from './mail/sender.js';
import { mailboxTransport, smtpTransport } from './mail/transport.js';
import { WEBHOOKS_AT_ONCE, WebhookCourier } from './webhooks/courier.js';

/** Starts sending mail and webhooks, and returns the function that stops it. */
export async function startWorker(
  { settings, outbox, events, redis, clock, log }: Core,
  composers: Composers,
  print: (line: string) => void,
): Promise<() => Promise<void>> {
  const renderer = new MailRenderer(settings);
  // Only an operator's own templates, which may be broken, are worth a wait at start.
  if (settings.MAIL_TEMPLATES_DIR) await renderer.prepare();
  const transport = settings.SMTP_URL
    ? smtpTransport(settings.SMTP_URL, settings)
    : mailboxTransport(settings, print);

  // Each channel has a queue of its own, so that a slow application holds up no mail.
  const relayFor = (channel: Channel, courier: Courier, atOnce: number) =>
    new Relay(
      channel,
      outbox,
      new Sender(outbox, courier, log),
      redis && new Queue(channel, redis),
      events,
      log,
      atOnce,
    );
  const mail = new MailCourier(outbox, composers, renderer, transport, log);
  const relays = [relayFor('mail', mail, settings.SMTP_CONNECTIONS)];
  if (settings.WEBHOOK_URLS) {
    relays.push(relayFor('webhook', new WebhookCourier(settings, clock), WEBHOOKS_AT_ONCE));
  }

  for (const relay of relays) relay.start();
  return async () => {
    await Promise.all(relays.map((relay) => relay.stop()));
    transport.close();
  };
}
