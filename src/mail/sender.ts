import type { Log } from '../platform/log.js';
import type { Composers } from './composer.js';
import { LEASE_SECONDS, type Outbox } from './outbox.js';
import type { OutboxMail } from './outbox-mail.js';
import type { MailRenderer } from './renderer.js';
import { isPermanent, type Transport } from './transport.js';

/** A spam filter's refusal may quote the link that it disliked. */
const withoutTokens = (text: string) => text.replace(/[\w-]{43,}/g, '…').replaceAll('\0', '');

/** Takes one mail from the outbox to the transport, and records how that went. */
export class MailSender {
  constructor(
    private readonly outbox: Outbox,
    private readonly composers: Composers,
    private readonly renderer: MailRenderer,
    private readonly transport: Transport,
    private readonly log: Log,
  ) {}

  async send(id: string): Promise<void> {
    const mail = await this.outbox.claim(id);
    if (!mail) return;
    try {
      const sent = await this.whileClaimed(mail, () => this.deliver(mail));
      await (sent ? this.outbox.recordSent(mail) : this.outbox.discard(mail));
    } catch (error) {
      const reason = withoutTokens(error instanceof Error ? error.message : String(error));
      const again = await this.outbox.recordFailure(mail, reason, isPermanent(error));
      const details = { mail: id, kind: mail.kind, attempts: mail.attempts, reason };
      if (again) this.log.warn(details, 'A mail was not sent, and will be tried again');
      else this.log.error(details, 'A mail has failed for good');
    }
  }

  private async deliver(mail: OutboxMail): Promise<boolean> {
    if (!(await this.outbox.admit(mail))) {
      this.log.info({ mail: mail.id, kind: mail.kind }, 'A mail was dropped: LIMIT_MAILS reached');
      return false;
    }
    const compose = this.composers[mail.kind];
    const variables = compose ? await compose(mail) : mail.variables;
    if (!variables) return false;
    await this.transport.send({
      to: mail.recipient,
      link: typeof variables.link === 'string' ? variables.link : undefined,
      ...(await this.renderer.render(mail.kind, variables)),
    });
    return true;
  }

  private async whileClaimed<T>(mail: OutboxMail, work: () => Promise<T>): Promise<T> {
    // A renewal that fails risks a duplicate, whose link works as well as the first.
    const renew = () => void this.outbox.renewClaim(mail).catch(() => undefined);
    const timer = setInterval(renew, (LEASE_SECONDS * 1000) / 3).unref();
    try {
      return await work();
    } finally {
      clearInterval(timer);
    }
  }
}
