import type { IncomingMessage } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import { execute, getOperationAST, type GraphQLError, OperationTypeNode } from 'graphql';
import { type Context, handleProtocols, makeServer } from 'graphql-ws';
import { type WebSocket, WebSocketServer } from 'ws';
import type { Caller } from '../api/caller.js';
import { ApiError } from '../api/errors.js';
import type { App } from '../app.js';
import { addSeconds } from '../platform/clock.js';
import { callerOf } from './caller.js';
import type { CompiledQueries } from './compiled.js';
import { RequestContext } from './context.js';
import type { Documents } from './documents.js';
import { presentError } from './errors.js';
import { EXECUTION_OPTIONS } from './limits.js';
import { hasAllowedOrigin } from './origins.js';
import { requestIdOf } from './request-log.js';
import { schema } from './schema.js';
import { SocketBudget } from './socket-budget.js';
import { CloseCode, superviseSession } from './socket-session.js';

/** A peer that lets this long pass without answering a ping is dropped. */
const PATROL_SECONDS = 30;

/** A peer that asks and doesn't read is dropped once this much waits for it. */
const MOST_UNSENT_BYTES = 8 * 2 ** 20;

/** How long a peer gets to return the closing handshake. */
const FAREWELL_MS = 1000;

/** How long a stop waits for queries and mutations under way. */
const DRAIN_MS = 5000;

interface Connection {
  socket: WebSocket;
  caller: Caller;
  requestId: string;
  authorization?: string;
  sessionEnded?: AbortSignal;
}

type SocketContext = Context<Record<string, unknown> | undefined, Connection>;

async function authenticate({ connectionParams, extra }: SocketContext, app: App) {
  const given = connectionParams?.authorization ?? connectionParams?.Authorization;
  if (!given) return true;
  const { socket } = extra;
  extra.authorization = typeof given === 'string' ? given : 'malformed';
  try {
    const viewer = await app.authenticator.authenticate(extra.authorization, extra.caller);
    if (!viewer || socket.readyState !== socket.OPEN) return false;
    extra.sessionEnded = superviseSession(socket, viewer, app);
    return true;
  } catch (error) {
    const { message } = presentError(error, app.log);
    socket.close(
      error instanceof ApiError ? CloseCode.TOKEN_REFUSED : CloseCode.TRY_AGAIN_LATER,
      message,
    );
    return false;
  }
}

function dismiss(socket: WebSocket, code: number, reason: string): void {
  if (socket.readyState !== socket.OPEN) return;
  socket.close(code, reason);
  setTimeout(() => socket.terminate(), FAREWELL_MS).unref();
}

function protocolServer(
  app: App,
  documents: Documents,
  compiled: CompiledQueries,
  budget: SocketBudget,
) {
  const present = (errors: readonly GraphQLError[]) => errors.map((e) => presentError(e, app.log));
  return makeServer<SocketContext['connectionParams'], Connection>({
    onConnect: (context) => authenticate(context, app),
    onSubscribe({ extra }, id, { query, operationName, variables }) {
      const document = documents.admit(query);
      if (Array.isArray(document)) return document;
      const refusal = budget.start(extra.socket, id, {
        document,
        textLength: query.length,
        variablesLength: JSON.stringify(variables ?? {}).length,
        streams:
          getOperationAST(document, operationName)?.operation === OperationTypeNode.SUBSCRIPTION,
      });
      if (refusal) return [refusal];
      const contextValue = new RequestContext(
        app,
        extra.caller,
        extra.authorization,
        extra.requestId,
      );
      contextValue.sessionEnded = extra.sessionEnded;
      return {
        schema,
        document,
        operationName,
        variableValues: variables,
        contextValue,
        options: EXECUTION_OPTIONS,
      };
    },
    execute: (args) =>
      compiled.run({
        document: args.document,
        operation: getOperationAST(args.document, args.operationName),
        variables: args.variableValues,
        context: args.contextValue as RequestContext,
      }) ?? execute(args),
    onNext: (_context, _id, _payload, _args, { data, errors }) =>
      errors && { data, errors: present(errors) },
    onError({ extra }, id, _payload, errors) {
      budget.finish(extra.socket, id);
      return present(errors);
    },
    onComplete: ({ extra }, id) => budget.finish(extra.socket, id),
  });
}

/**
 * graphql-ws's own adapter for `ws` prints every peer's protocol error to the console, and
 * keeps two timers for each socket. This one logs, and has one timer for all.
 */
export function serveGraphqlOverWebSocket(
  http: FastifyInstance,
  app: App,
  documents: Documents,
  compiled: CompiledQueries,
) {
  const { settings, log } = app;
  const budget = new SocketBudget(settings, app.clock);
  const protocol = protocolServer(app, documents, compiled, budget);
  const maxPayload = settings.MAX_BODY_BYTES;
  const sockets = new WebSocketServer({
    noServer: true,
    maxPayload,
    handleProtocols,
    // One message for each turn of the event loop, so that a burst doesn't hold up other peers.
    allowSynchronousEvents: false,
  });
  const silent = new WeakSet<WebSocket>();
  app.metrics?.gauge('matric_sockets', 'Open WebSockets.', () => sockets.clients.size);

  function accept(socket: WebSocket, request: IncomingMessage) {
    const fail = (err: unknown) => {
      log.error({ err }, 'A WebSocket failed');
      socket.close(1011, 'Internal error');
    };
    const policeFrame = () => {
      if (socket.bufferedAmount > MOST_UNSENT_BYTES) socket.terminate();
      else if (!budget.admitsFrame(socket))
        dismiss(socket, CloseCode.TOO_MANY_MESSAGES, 'Too many messages');
    };
    budget.open(socket);
    socket.on('ping', policeFrame);
    const closed = protocol.opened(
      {
        protocol: socket.protocol,
        // Waiting for the write is what holds a subscription back for a slow peer.
        send: (data) => new Promise((resolve) => socket.send(data, () => resolve())),
        close: (code, reason) => socket.close(code, reason),
        onMessage: (handle) =>
          socket.on('message', (data: Buffer) => {
            policeFrame();
            // A peer may ignore the closing handshake and go on sending.
            if (socket.readyState === socket.OPEN) handle(data.toString()).catch(fail);
          }),
      },
      {
        socket,
        caller: callerOf(request, settings.TRUSTED_PROXIES),
        requestId: requestIdOf(request),
      },
    );
    socket.on('pong', () => silent.delete(socket));
    socket.on('error', (err) => log.debug({ err }, 'A WebSocket peer broke the protocol'));
    socket.once('close', (code, reason) => void closed(code, reason.toString()).catch(fail));
  }

  http.server.on('upgrade', (request, stream, head) => {
    const refuse = (status: string) =>
      stream
        .on('error', () => stream.destroy())
        .end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`, () => stream.destroy());
    if (request.url?.split('?')[0] !== '/graphql') refuse('404 Not Found');
    else if (!hasAllowedOrigin(request.headers, settings)) refuse('403 Forbidden');
    else if (sockets.clients.size >= settings.MAX_SOCKETS) refuse('503 Service Unavailable');
    else sockets.handleUpgrade(request, stream, head, accept);
  });

  const pings = setInterval(() => {
    for (const socket of sockets.clients) {
      if (silent.has(socket)) socket.terminate();
      else socket.ping();
      silent.add(socket);
    }
  }, PATROL_SECONDS * 1000).unref();

  let cancelPatrol = () => {};
  (function patrol() {
    for (const socket of sockets.clients) if (budget.isIdle(socket)) dismiss(socket, 1000, 'Idle');
    cancelPatrol = app.clock.at(addSeconds(app.clock.now(), PATROL_SECONDS), patrol);
  })();

  http.addHook('preClose', async () => {
    clearInterval(pings);
    cancelPatrol();
    sockets.close();
    const deadline = Date.now() + DRAIN_MS;
    while (budget.answering > 0 && Date.now() < deadline) await sleep(20);
    for (const socket of sockets.clients) dismiss(socket, 1001, 'The server is stopping');
  });
}
