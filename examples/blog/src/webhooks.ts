import type { FastifyPluginCallback } from 'fastify';
import { Webhook } from 'standardwebhooks';
import type { Authors } from './authors.js';
import type { Names } from './matric.js';

/** Those that the blog acts on. Any other is accepted and ignored. */
type AccountEvent =
  | { type: 'account.updated'; timestamp: string; data: { id: string } & Names }
  | { type: 'account.deleted'; timestamp: string; data: { id: string } };

/** Takes Matric's account events. A failure answers 500, and Matric tries again later. */
export function webhooks(secret: string, authors: Authors): FastifyPluginCallback {
  const webhook = new Webhook(secret);

  return (server, _options, done) => {
    // The signature is over the text as it was sent, so this route takes it unparsed.
    server.addContentTypeParser('application/json', { parseAs: 'string' }, (_, body, parsed) =>
      parsed(null, body),
    );

    server.post<{ Body: string }>('/webhooks', async ({ body, headers }, reply) => {
      let event: AccountEvent;
      try {
        event = webhook.verify(body, headers as Record<string, string>) as AccountEvent;
      } catch {
        return reply.code(401).send('The signature is wrong or too old.');
      }
      if (event.type === 'account.updated') {
        await authors.name(event.data.id, event.data, event.timestamp);
      } else if (event.type === 'account.deleted') {
        await authors.forget(event.data.id);
      }
      return reply.code(204).send();
    });
    done();
  };
}
