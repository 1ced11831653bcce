import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { FastifyInstance } from 'fastify';
import type { App } from '../app.js';
import type { RequestContext } from './context.js';

declare module 'fastify' {
  interface FastifyRequest {
    graphql: RequestContext | null;
  }
}

/** A proxy's own ID is kept, so that its log and ours can be joined. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w.:-]{8,100}$/.test(given) ? given : randomUUID();
}

/** A line names the route and the root fields. It has no URL or argument, and so no token. */
export function logRequests(http: FastifyInstance, { settings, log }: App): void {
  http.decorateRequest('graphql', null);
  http.addHook('onRequest', ({ id }, reply, done) => {
    void reply.header('x-request-id', id);
    done();
  });
  if (!(settings.LOG_REQUESTS ?? settings.production)) return;
  http.addHook('onResponse', ({ id, method, routeOptions, graphql }, reply, done) => {
    const line = {
      requestId: id,
      method,
      route: routeOptions.url,
      status: reply.statusCode,
      ms: Math.round(reply.elapsedTime),
      address: graphql?.caller.address,
      fields: graphql?.outcomes,
    };
    if (!routeOptions.url?.startsWith('/health/')) log.info(line, 'request');
    done();
  });
}
