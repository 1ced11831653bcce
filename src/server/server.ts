import cors from '@fastify/cors';
import Fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import { badRequest } from '../api/errors.js';
import type { App } from '../app.js';
import { Mailbox } from '../mail/mailbox.js';
import { serveGraphqlOverHttp } from './apollo.js';
import { CompiledQueries } from './compiled.js';
import { Documents } from './documents.js';
import { presentError } from './errors.js';
import { serveHealth } from './health.js';
import { bodyTooLarge } from './limits.js';
import { serveMailbox } from './mailbox-routes.js';
import { servePages } from './pages.js';
import { logRequests, requestIdOf } from './request-log.js';
import { schema } from './schema.js';
import { serveGraphqlOverWebSocket } from './websocket.js';

/** For a client to send its whole request. */
const REQUEST_TIMEOUT_MS = 60_000;

const STATUS_OF: Record<string, number> = { UNAUTHENTICATED: 401, UNAVAILABLE: 503 };

export async function startServer(app: App): Promise<{ close(): Promise<void> }> {
  const { settings } = app;
  const http = Fastify({
    bodyLimit: settings.MAX_BODY_BYTES,
    requestTimeout: REQUEST_TIMEOUT_MS,
    genReqId: requestIdOf,
  });
  logRequests(http, app);
  hangUpWhenStopping(http);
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
  const compiled = new CompiledQueries(schema, app.log);
  await serveGraphqlOverHttp(http, app, documents, compiled);
  serveGraphqlOverWebSocket(http, app, documents, compiled);
  serveKeys(http, app);
  serveHealth(http, app);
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

/** A stop waits for requests under way. Kept alive, their connections would hold it up after. */
function hangUpWhenStopping(http: FastifyInstance): void {
  let stopping = false;
  http.addHook('preClose', (done) => {
    stopping = true;
    done();
  });
  http.addHook('onSend', (_request, reply, _payload, done) => {
    if (stopping) void reply.header('connection', 'close');
    done();
  });
}

function serveKeys(http: FastifyInstance, { signingKeys }: App): void {
  http.get('/.well-known/jwks.json', (_request, reply) =>
    reply
      .headers({ 'cache-control': 'public, max-age=300', 'access-control-allow-origin': '*' })
      .send(signingKeys.jwks()),
  );
}

/** Fastify's own messages may quote the URL or the body, and so a token or a password. */
function answerFailuresAsGraphql(http: FastifyInstance, app: App): void {
  const explain = (status: number) => {
    if (status === 413) return bodyTooLarge(app.settings);
    if (status === 415) return badRequest('Send the body as application/json.');
    return badRequest("The request can't be read. Its body must be valid JSON.");
  };
  http.setErrorHandler((error: FastifyError, { id }, reply) => {
    const log = app.log.child({ requestId: id });
    const { statusCode = 500 } = error;
    const shown = presentError(statusCode < 500 ? explain(statusCode) : error, log);
    const status = STATUS_OF[String(shown.extensions?.code)] ?? statusCode;
    return reply.code(status).send({ errors: [shown] });
  });
  http.setNotFoundHandler((_request, reply) =>
    reply
      .code(404)
      .send({ errors: [badRequest('There is nothing here. The API is at /graphql.')] }),
  );
}
