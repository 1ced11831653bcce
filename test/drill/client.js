import { Agent, request } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { until } from './waiting.js';

export const HUNG_MS = 30_000;
const RETRY_MS = 500;
const MOST_TRIES = 120;

const TOKENS = 'tokens { accessToken refreshToken }';
const mutation = (field, type, selection = '') =>
  `mutation ($input: ${type}!) { result: ${field}(input: $input) { ${selection} errors { code } } }`;

const OPERATIONS = {
  signUp: mutation('signUpStudent', 'SignUpStudentInput', 'receipt'),
  activate: mutation('activateAccount', 'ActivateAccountInput'),
  login: mutation('login', 'LoginInput', TOKENS),
  refresh: mutation('refreshSession', 'RefreshSessionInput', TOKENS),
  askReset: mutation('requestPasswordReset', 'RequestPasswordResetInput'),
  reset: mutation('resetPassword', 'ResetPasswordInput'),
  logout: 'mutation { result: logout { errors { code } } }',
  me: '{ result: me { id } }',
};

const agent = new Agent({ keepAlive: true });

/** Stands where the proxy would: it takes the instances in turn, and forwards people's addresses. */
export class Client {
  /** How many answers had each code. `LOST` and `HUNG` stand for no answer. */
  codes = {};
  slowest = 0;
  /** While set, the first answer to each request is thrown away, as by a failing proxy. */
  losesAnswers = false;
  #turn = 0;

  constructor(apis) {
    this.apis = apis;
  }

  /** One request to one instance. Its `code` is `OK` or that of its first error. */
  async ask(api, operation, { input, bearer, address = '10.255.0.1' }) {
    const began = Date.now();
    const signal = globalThis.AbortSignal.timeout(HUNG_MS);
    const headers = { 'content-type': 'application/json', 'x-forwarded-for': address };
    if (bearer) headers.authorization = `Bearer ${bearer}`;
    const answer = await new Promise((resolve, reject) => {
      const url = `http://127.0.0.1:${api.port}/graphql`;
      request(url, { method: 'POST', headers, agent, signal }, (body) => resolve(json(body)))
        .on('error', reject)
        .end(JSON.stringify({ query: OPERATIONS[operation], variables: { input } }));
    }).then(outcomeOf, () => ({ code: signal.aborted ? 'HUNG' : 'LOST' }));
    const took = Date.now() - began;
    this.slowest = Math.max(this.slowest, took);
    this.codes[answer.code] = (this.codes[answer.code] ?? 0) + 1;
    return { ...answer, took };
  }

  /**
   * Asks until there is a verdict. With `repeated`, an earlier try may have taken effect: even
   * UNAVAILABLE can follow a commit whose confirmation was lost.
   */
  async insist(operation, options) {
    const first = this.#turn++;
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const api = this.apis[(first + tries) % this.apis.length];
      const answer = await this.ask(api, operation, options);
      if (tries === 0 && this.losesAnswers) continue;
      if (!['LOST', 'HUNG', 'UNAVAILABLE'].includes(answer.code))
        return { ...answer, repeated: tries > 0 };
      if (tries > 0) await sleep(RETRY_MS);
    }
    throw new Error(`${operation} got no verdict in ${MOST_TRIES} tries`);
  }

  /** A subscription that never reconnects, so what it hears came over its first socket. */
  async subscribe(api, query, bearer) {
    const watcher = { heard: [], open: false };
    const socket = createClient({
      url: `ws://127.0.0.1:${api.port}/graphql`,
      webSocketImpl: WebSocket,
      retryAttempts: 0,
      connectionParams: bearer ? { authorization: `Bearer ${bearer}` } : {},
      on: { connected: () => (watcher.open = true), closed: () => (watcher.open = false) },
    });
    const next = ({ data }) => watcher.heard.push(data?.result);
    socket.subscribe({ query }, { next, error() {}, complete() {} });
    watcher.hears = (value, patience = HUNG_MS) =>
      until(value, () => watcher.heard.includes(value), patience).catch(() => false);
    watcher.close = () => socket.dispose();
    // A subscription's start is not acknowledged, but it needs the database. A query sent after it
    // does the same look-up, so its answer shows that the subscription has had its turn.
    if (bearer) await socket.iterate({ query: OPERATIONS.me }).next();
    return watcher;
  }
}

function outcomeOf({ data, errors }) {
  if (errors) return { code: errors[0].extensions?.code };
  return { ...data.result, code: data.result ? (data.result.errors?.[0]?.code ?? 'OK') : 'NULL' };
}
