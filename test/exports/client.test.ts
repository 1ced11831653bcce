import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { WebSocket } from 'ws';
import {
  type ClientOptions,
  createClient,
  type MatricClient,
  memoryStorage,
  type SignUpDraft,
} from '../../src/client/index.js';
import { eventually } from '../support/eventually.js';
import { useMatric } from '../support/matric.js';
import { activeStudent, studentForm } from '../support/people.js';

const matric = useMatric({ ARGON2_MEMORY: '1024' });
const ME = '{ me { id } }';

const clients: MatricClient[] = [];
afterEach(async () => {
  jest.restoreAllMocks();
  for (const client of clients.splice(0)) await client.close();
});

/** A client whose traffic can be read, and whose answers `line.after` may hold up or replace. */
function connect(options: Partial<ClientOptions> = {}) {
  const bodies: string[] = [];
  const line = { after: async (_body: string, send: () => Promise<Response>) => send() };
  const client = createClient({
    url: matric.api.url,
    async fetch(input, init) {
      const request = new Request(input, init);
      const body = await request.clone().text();
      bodies.push(body);
      return line.after(body, () => fetch(request));
    },
    ...options,
  });
  clients.push(client);
  return { client, line, sent: (text: string) => bodies.filter((it) => it.includes(text)).length };
}

async function loggedIn(options: Partial<ClientOptions> = {}) {
  const { id, email, password } = await activeStudent(matric);
  const connection = connect(options);
  const credentials = { identifier: email, password };
  expect((await connection.client.login(credentials)).errors).toEqual([]);
  return { ...connection, id, credentials, me: { me: { id } } };
}

const expire = () => matric.clock.advance({ minutes: 16 });

describe('a session', () => {
  test('is refreshed once for many requests that meet an expired token', async () => {
    const { client, sent, me } = await loggedIn();
    const viaFetch = async () => {
      const headers = { 'content-type': 'application/json' };
      const body = JSON.stringify({ query: ME });
      const response = await client.fetch(matric.api.url, { method: 'POST', headers, body });
      return (await response.json()).data;
    };
    expire();
    const requests = Array.from({ length: 20 }, (_, n) =>
      n % 2 ? client.request(ME) : viaFetch(),
    );
    expect(await Promise.all(requests)).toEqual(Array(20).fill(me));
    expect(sent('refreshSession')).toBe(1);
  });

  test('is refreshed ahead of expiry, so that no request is sent twice', async () => {
    const { client, sent } = await loggedIn();
    const now = Date.now;
    jest.spyOn(Date, 'now').mockImplementation(() => now() + 14 * 60_000);
    await Promise.all(Array.from({ length: 5 }, () => client.request(ME)));
    expect([sent('refreshSession'), sent(ME)]).toEqual([1, 5]);
  });

  test('is restored from a storage, which a logout empties', async () => {
    let kept: string | null = null;
    const storage = { get: async () => kept, set: async (it: string | null) => void (kept = it) };
    const { id } = await loggedIn({ storage });
    const { client } = connect({ storage });
    expect(await client.currentUser()).toMatchObject({ id });
    await client.logout();
    expect([kept, await client.currentUser()]).toEqual([null, null]);
  });

  test('outlasts two clients on one storage that refresh together, and in turn', async () => {
    const storage = memoryStorage();
    const { client, me } = await loggedIn({ storage });
    const other = connect({ storage: { ...storage } }).client;
    for (let round = 0; round < 2; round++) {
      expire();
      expect(await Promise.all([client.request(ME), other.request(ME)])).toEqual([me, me]);
      for (const one of [client, other]) {
        expire();
        expect(await one.request(ME)).toEqual(me);
      }
    }
  });

  test("isn't wiped from a shared storage by another client's slow refresh of an older one", async () => {
    const storage = memoryStorage();
    const { client, credentials, id } = await loggedIn({ storage });
    const ended = await storage.get();
    await client.logout();
    await storage.set(ended);
    const slow = connect({ storage: { ...storage } });
    slow.line.after = async (_body, send) => {
      slow.line.after = (_next, sendNext) => sendNext();
      await client.login(credentials);
      return send();
    };
    expect(await slow.client.currentUser()).toMatchObject({ id });
    expect(await connect({ storage }).client.currentUser()).toMatchObject({ id });
  });

  test.each([
    ['NETWORK', () => Promise.reject(new TypeError('fetch failed'))],
    ['UNAVAILABLE', async () => new Response('<html>', { status: 502 })],
  ])('outlasts a refresh that fails with %s', async (code, outage) => {
    const { client, line, me } = await loggedIn();
    const changes = jest.fn();
    client.onChange(changes);
    const { after } = line;
    line.after = (body, send) => (body.includes('refreshSession') ? outage() : send());
    expire();
    await expect(client.request(ME)).rejects.toMatchObject({ name: 'MatricError', code });
    line.after = after;
    expect(await client.request(ME)).toEqual(me);
    expect(changes).not.toHaveBeenCalled();
  });
});

describe('the socket', () => {
  /** A logged-in client with a subscription, and what its sockets have seen. */
  async function subscribed(url: string) {
    const tokens: string[] = [];
    const closes: number[] = [];
    class Watched extends WebSocket {
      constructor(address: string, protocol: string) {
        super(address, protocol);
        this.on('close', (code) => closes.push(code));
      }
      override send(message: string) {
        const { type, payload } = JSON.parse(message);
        if (type === 'connection_init') tokens.push(payload.authorization);
        super.send(message);
      }
    }
    const { client } = await loggedIn({ url, webSocketImpl: Watched });
    const sink = { next: jest.fn(), error: jest.fn() };
    client.subscribe(
      'subscription { signUpFeedback(draft: { kind: STUDENT, level: "9" }) { valid } }',
      {},
      sink,
    );
    const answered = (times: number) =>
      eventually(() => expect(sink.next).toHaveBeenCalledTimes(times));
    await answered(1);
    return { client, tokens, closes, sink, answered };
  }

  test('comes back with a fresh token when its own has expired', async () => {
    const { client, tokens, closes, sink, answered } = await subscribed(matric.api.url);
    expire();
    await answered(2);
    expect(closes).toEqual([4403]);
    expect(tokens).toEqual([expect.any(String), `Bearer ${await client.accessToken()}`]);
    expect(tokens[1]).not.toBe(tokens[0]);
    expect(sink.error).not.toHaveBeenCalled();
  });

  test('comes back after a restart that outlasted its token', async () => {
    const first = await matric.sibling({ MAIL_WORKER: 'off' });
    const { client, tokens, sink, answered } = await subscribed(first.api.url);
    await first.stop();
    expire();
    await matric.sibling(first.environment);
    await answered(2);
    expect(tokens.at(-1)).toBe(`Bearer ${await client.accessToken()}`);
    expect(tokens.at(-1)).not.toBe(tokens[0]);
    expect(sink.error).not.toHaveBeenCalled();
  });

  test('gives one verdict on a burst of edits, and another when the username is taken', async () => {
    const { client } = connect({ webSocketImpl: WebSocket });
    const { username } = studentForm();
    const heard: [unknown, unknown][] = [];
    const frames = jest.spyOn(WebSocket.prototype, 'send');
    const live = client.liveValidation({
      onVerdict: ({ fields }, draft) =>
        heard.push([draft.username, fields.find(({ field }) => field === 'username')?.available]),
    });
    for (let n = 1; n <= username.length; n++)
      live.update({ kind: 'STUDENT', username: username.slice(0, n) });
    await eventually(() => expect(heard[0]).toEqual([username, true]));
    await activeStudent(matric, { username });
    await eventually(() => expect(heard.at(-1)).toEqual([username, false]));
    live.stop();
    expect(frames.mock.calls.filter(([it]) => `${it}`.includes('"subscribe"'))).toHaveLength(1);
  });
});

describe('with no WebSocket, as in Node 20', () => {
  const builtIn = Object.getOwnPropertyDescriptor(globalThis, 'WebSocket');
  const bare = () => {
    Reflect.deleteProperty(globalThis, 'WebSocket');
    return connect();
  };
  afterEach(() => void (builtIn && Object.defineProperty(globalThis, 'WebSocket', builtIn)));

  test('live validation asks once for each pause, and drops a verdict that comes late', async () => {
    const { client, line, sent } = bare();
    const heard: SignUpDraft[] = [];
    let release = () => {};
    const held = new Promise<void>((resolve) => (release = resolve));
    let lateAnswer: Response | undefined;
    line.after = async (body, send) => {
      const response = await send();
      if (!body.includes('Older')) return response;
      await held;
      return (lateAnswer = response);
    };
    const live = client.liveValidation({ onVerdict: (_verdict, draft) => heard.push(draft) });
    for (const firstName of ['O', 'Old', 'Older']) live.update({ kind: 'STUDENT', firstName });
    await eventually(() => expect(sent('Older')).toBe(1));
    live.update({ kind: 'STUDENT', firstName: 'Newer' });
    await eventually(() => expect(heard).toHaveLength(1));
    release();
    await eventually(() => expect(lateAnswer?.bodyUsed).toBe(true));
    await client.signUpRules();
    expect(heard).toEqual([{ kind: 'STUDENT', firstName: 'Newer' }]);
    expect(sent('checkSignUp')).toBe(2);
  });

  test('subscribe and watchSession say what is missing, and logging in still works', async () => {
    const { client } = bare();
    const missing = expect.objectContaining({
      code: 'NO_WEBSOCKET',
      message: expect.stringContaining('webSocketImpl'),
    });
    expect(() => client.subscribe('subscription { sessionEnded }', {}, { next() {} })).toThrow(
      missing,
    );
    expect(() => client.watchSession()).toThrow(missing);
    const { id, email, password } = await activeStudent(matric);
    expect((await client.login({ identifier: email, password })).user).toMatchObject({ id });
  });
});
