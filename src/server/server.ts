import cors from '@fastify/cors';
import Fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import { ApiError, badRequest } from '../api/errors.js';
import type { App } from '../app.js';
import { Mailbox } from '../mail/mailbox.js';
import { serveGraphqlOverHttp } from './apollo.js';
import { Documents } from './documents.js';
import { presentError } from './errors.js';
import { bodyTooLarge } from './limits.js';
import { serveMailbox } from './mailbox-routes.js';
import { servePages } from './pages.js';
import { schema } from './schema.js';
import { serveGraphqlOverWebSocket } from './websocket.js';

/** For a client to send its whole request. */
const REQUEST_TIMEOUT_MS = 60_000;

export async function startServer(app: App): Promise<{ close(): Promise<void> }> {
  const { settings } = app;
  const http = Fastify({ bodyLimit: settings.MAX_BODY_BYTES, requestTimeout: REQUEST_TIMEOUT_MS });
  answerFailuresAsGraphql(http, app);
  if (settings.CORS_ORIGINS) {
    await http.register(cors, {
      origin: settings.CORS_ORIGINS,
      methods: ['GET', 'POST'],
      credentials: true,
      maxAge: 7200,
    });
  }

  const documents = new Documents(schema, settings);
  await serveGraphqlOverHttp(http, app, documents);
  serveGraphqlOverWebSocket(http, app, documents);
  serveStatus(http, app);
  for (const serve of app.routes) serve(http);
  await servePages(http, settings);
  if (!settings.SMTP_URL) serveMailbox(http, new Mailbox(settings.DATA_DIR));

  try {
    await http.listen({ host: settings.HOST, port: settings.PORT });
  } catch (error) {
    await http.close();
    throw error;
  }
  return { close: () => http.close() };
}

function serveStatus(http: FastifyInstance, { db, signingKeys }: App): void {
  http.get('/.well-known/jwks.json', (_request, reply) =>
    reply
      .headers({ 'cache-control': 'public, max-age=300', 'access-control-allow-origin': '*' })
      .send(signingKeys.jwks()),
  );
  http.get('/health/live', () => ({ status: 'ok' }));
  // Redis is not asked: the service goes on without it.
  http.get('/health/ready', (_request, reply) =>
    db.manager.query('SELECT 1').then(
      () => ({ status: 'ok' }),
      () => reply.code(503).send({ status: 'the database is away' }),
    ),
  );
}

/** Fastify's own messages may quote the URL or the body, and so a token or a password. */
function answerFailuresAsGraphql(http: FastifyInstance, { settings, log }: App): void {
  const explain = (status: number) => {
    if (status === 413) return bodyTooLarge(settings);
    if (status === 415) return badRequest('Send the body as application/json.');
    return badRequest("The request can't be read. Its body must be valid JSON.");
  };
  http.setErrorHandler((error: FastifyError, _request, reply) => {
    if (error instanceof ApiError)
      return reply.code(401).send({ errors: [presentError(error, log)] });
    const status = error.statusCode ?? 500;
    return reply
      .code(status)
      .send({ errors: [presentError(status < 500 ? explain(status) : error, log)] });
  });
  http.setNotFoundHandler((_request, reply) =>
    reply
      .code(404)
      .send({ errors: [badRequest('There is nothing here. The API is at /graphql.')] }),
  );
}
