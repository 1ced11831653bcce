import Fastify, { type FastifyInstance } from 'fastify';
import type { App } from '../app.js';

export function serveHealth(http: FastifyInstance, { db }: App): void {
  http.get('/health/live', () => ({ status: 'ok' }));
  // Redis is not asked: the service goes on without it.
  http.get('/health/ready', (_request, reply) =>
    db.run({ name: 'ready', text: 'SELECT 1' }, []).then(
      () => ({ status: 'ok' }),
      () => reply.code(503).send({ status: 'the database is away' }),
    ),
  );
}

/** On a port of its own, which no proxy to the API can reach by mistake. A worker has one too. */
export async function startMonitoring(app: App): Promise<{ close(): Promise<void> }> {
  const { settings, metrics } = app;
  const http = Fastify();
  if (metrics) {
    const { registry } = metrics;
    serveHealth(http, app);
    http.get('/metrics', async (_request, reply) =>
      reply.type(registry.contentType).send(await registry.metrics()),
    );
    await http.listen({ host: settings.METRICS_HOST, port: settings.METRICS_PORT });
  }
  return { close: () => http.close() };
}
