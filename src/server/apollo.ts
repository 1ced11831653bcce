import {
  ApolloServer,
  type ApolloServerPlugin,
  type GraphQLRequestListener,
  HeaderMap,
} from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { ApolloServerPluginLandingPageLocalDefault } from '@apollo/server/plugin/landingPage/default';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { getOperationAST, type GraphQLError, OperationTypeNode } from 'graphql';
import { badRequest } from '../api/errors.js';
import type { App } from '../app.js';
import type { Log } from '../platform/log.js';
import type { Settings } from '../platform/settings/settings.js';
import { callerOf } from './caller.js';
import type { CompiledQueries } from './compiled.js';
import { RequestContext } from './context.js';
import { HttpRefreshCookie } from './cookie.js';
import type { Documents } from './documents.js';
import { presentError } from './errors.js';
import { exampleOperations } from './examples.js';
import { bodyTooLarge, EXECUTION_OPTIONS } from './limits.js';
import { schema } from './schema.js';
import { isUpload, limitBody } from './uploads.js';

const GRAPHQL_JSON = 'application/graphql-response+json';

function landingPage({ settings }: App): ApolloServerPlugin {
  if (!settings.SANDBOX) return ApolloServerPluginLandingPageDisabled();
  return ApolloServerPluginLandingPageLocalDefault({
    document: exampleOperations(settings),
    includeCookies: true,
    embed: { runTelemetry: false },
  });
}

function compiledQueries(compiled: CompiledQueries, log: Log): ApolloServerPlugin<RequestContext> {
  const listener: GraphQLRequestListener<RequestContext> = {
    async responseForOperation({ document, operation, request, contextValue: context }) {
      const result = await compiled.run({
        document,
        operation,
        variables: request.variables,
        context,
      });
      if (!result) return null;
      // Apollo applies `formatError` only to what it has executed itself.
      const errors = result.errors?.map((error) => presentError(error, log));
      return {
        http: { headers: new HeaderMap() },
        body: { kind: 'single', singleResult: { data: result.data, errors } },
      };
    },
  };
  return { requestDidStart: () => Promise.resolve(listener) };
}

/** A URL is decoded as Apollo will, or the limits could pass one document and it run another. */
function parametersOf({ method, url, body }: FastifyRequest): Record<string, unknown> {
  if (method !== 'GET') return (body ?? {}) as Record<string, unknown>;
  const search = new URL(url, 'http://localhost').searchParams;
  return { query: search.get('query'), operationName: search.get('operationName') };
}

/** Whatever else is wrong with a request is left for Apollo to name. */
function refusalsOf(
  request: FastifyRequest,
  documents: Documents,
  settings: Settings,
): GraphQLError[] | undefined {
  const { query, operationName } = parametersOf(request);
  const large = Number(request.headers['content-length']) > settings.MAX_BODY_BYTES;
  if (large && !(typeof query === 'string' && query.length <= settings.MAX_BODY_BYTES)) {
    return [bodyTooLarge(settings)];
  }
  if (typeof query !== 'string' || query === '') return undefined;
  const document = documents.admit(query);
  if (Array.isArray(document)) return document;
  const name = typeof operationName === 'string' ? operationName : undefined;
  const operation = getOperationAST(document, name);
  if (large && !isUpload(operation)) return [bodyTooLarge(settings)];
  if (operation?.operation !== OperationTypeNode.SUBSCRIPTION) return undefined;
  return [
    badRequest('A subscription needs a WebSocket to this URL, with the graphql-ws protocol.'),
  ];
}

export async function serveGraphqlOverHttp(
  http: FastifyInstance,
  app: App,
  documents: Documents,
  compiled: CompiledQueries,
): Promise<void> {
  const { settings, log } = app;
  const apollo = new ApolloServer<RequestContext>({
    schema,
    logger: log,
    introspection: true,
    // A persisted query would arrive as a hash, and so pass by the limits.
    persistedQueries: false,
    executionOptions: EXECUTION_OPTIONS,
    stopOnTerminationSignals: false,
    includeStacktraceInErrorResponses: false,
    formatError: (_formatted, error) => presentError(error, log),
    plugins: [
      landingPage(app),
      compiledQueries(compiled, log),
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
    ],
  });
  await apollo.start();
  http.addHook('onClose', () => apollo.stop());

  http.route<{ Reply: string }>({
    url: '/graphql',
    method: ['GET', 'POST'],
    exposeHeadRoute: false,
    bodyLimit: Math.max(settings.MAX_BODY_BYTES, settings.MAX_UPLOAD_BYTES),
    preParsing: limitBody(app),
    preHandler(request, reply, done) {
      void reply.header('cache-control', 'no-store');
      const refusals = refusalsOf(request, documents, settings);
      if (!refusals) return done();
      const type = request.headers.accept?.startsWith(GRAPHQL_JSON)
        ? GRAPHQL_JSON
        : 'application/json';
      const errors = refusals.map((error) => presentError(error, log));
      void reply.code(400).type(`${type}; charset=utf-8`).send(JSON.stringify({ errors }));
    },
    handler: fastifyApolloHandler(apollo, {
      context(request, reply) {
        const caller = callerOf(request.raw, settings.TRUSTED_PROXIES);
        const context = new RequestContext(app, caller, request.headers.authorization, request.id);
        request.graphql = context;
        context.cookie = new HttpRefreshCookie(request, reply, settings);
        return Promise.resolve(context);
      },
    }),
  });
}
