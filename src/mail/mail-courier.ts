import type { Log } from '../platform/log.js';
import type { Composers } from './composer.js';
import type { Outbox } from './outbox.js';
import type { OutboxMail } from './outbox-mail.js';
import type { MailRenderer } from './renderer.js';
import type { Courier } from './sender.js';
import { isPermanent, type Transport } from './transport.js';

/** Composes, renders and sends a mail. */
export class MailCourier implements Courier {
  readonly isPermanent = isPermanent;

  constructor(
    private readonly outbox: Outbox,
    private readonly composers: Composers,
    private readonly renderer: MailRenderer,
    private readonly transport: Transport,
    private readonly log: Log,
  ) {}

  async deliver(mail: OutboxMail): Promise<boolean> {
    if (!(await this.outbox.admit(mail))) {
      this.log.info({ id: mail.id, kind: mail.kind }, 'A mail was dropped: LIMIT_MAILS reached');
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
}
