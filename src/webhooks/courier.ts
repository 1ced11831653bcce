import { createHmac } from 'node:crypto';
import { endpointName } from '../accounts/account-events.js';
import type { OutboxMail } from '../mail/outbox-mail.js';
import type { Courier } from '../mail/sender.js';
import type { Clock } from '../platform/clock.js';
import type { Settings } from '../platform/settings/settings.js';

export const WEBHOOKS_AT_ONCE = 8;

/** The least that the Standard Webhooks specification recommends. */
const TIMEOUT_MS = 15_000;

class Refused extends Error {
  constructor(readonly status: number) {
    super(`The endpoint answered with status ${status}`);
  }
}

/** Posts an account event, signed as the Standard Webhooks specification says. */
export class WebhookCourier implements Courier {
  constructor(
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  /** A delivered event is not kept: it holds personal data, and nothing counts it. */
  async deliver({ id, kind, recipient, variables, createdAt }: OutboxMail): Promise<false> {
    const url = this.settings.WEBHOOK_URLS?.find((it) => endpointName(it) === recipient);
    if (!url) throw new Error('The endpoint is no longer in WEBHOOK_URLS');
    const data: unknown = JSON.parse(String(variables.data));
    const body = JSON.stringify({ type: kind, timestamp: createdAt, data });
    const timestamp = String(Math.floor(this.clock.now().getTime() / 1000));
    const signatures = (this.settings.WEBHOOK_SECRETS ?? []).map(
      (key) =>
        `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`,
    );

    const response = await fetch(url, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        'user-agent': 'Matric',
        'webhook-id': id,
        'webhook-timestamp': timestamp,
        'webhook-signature': signatures.join(' '),
      },
      body,
      // A redirect would take personal data somewhere that the operator never named.
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((error: Error) => {
      const { code = error.name } = (error.cause ?? {}) as { code?: string };
      throw new Error(`The endpoint was not reached: ${code}`);
    });
    await response.body?.cancel();
    if (!response.ok) throw new Refused(response.status);
    return false;
  }

  isPermanent(error: unknown): boolean {
    return error instanceof Refused && error.status === 410;
  }
}
