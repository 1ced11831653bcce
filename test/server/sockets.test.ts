import { once } from 'node:events';
import { describe, expect, test } from '@jest/globals';
import pLimit from 'p-limit';
import { WebSocket } from 'ws';
import {
  ActivationStatusDocument,
  LogoutDocument,
  MeDocument,
  RevokeOtherSessionsDocument,
  SessionEndedDocument,
  SignUpFeedbackDocument,
} from '../generated/operations.js';
import { eventually } from '../support/eventually.js';
import { useMatric } from '../support/matric.js';
import { activeStudent, logIn, pendingStudent, studentForm } from '../support/people.js';

const matric = useMatric({ ARGON2_MEMORY: '1024', ARGON2_ITERATIONS: '1' });

const newSession = async () => logIn(matric, await activeStudent(matric));
const draftOf = ({ username }: { username: string }) => ({
  draft: { kind: 'STUDENT' as const, username },
});
const dial = (origin?: string, path = '/graphql') =>
  new WebSocket(matric.url.replace('http', 'ws') + path, 'graphql-transport-ws', { origin });

async function acknowledged(payload?: object) {
  const socket = dial();
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'connection_init', payload }));
  await once(socket, 'message');
  return socket;
}

/** Subscribed to the session's end; the query behind it shows that the server has got that far. */
async function watching(accessToken: string, instance = matric) {
  const socket = instance.socket(accessToken);
  const ended = socket.run(SessionEndedDocument);
  await socket.run(MeDocument).next();
  return { socket, ended };
}

describe('a signed-in socket', () => {
  test('is told when another instance ends its session, and closes with 4410', async () => {
    const student = await activeStudent(matric);
    const [phone, laptop] = [await logIn(matric, student), await logIn(matric, student)];
    const other = await matric.sibling({ MAIL_WORKER: 'false' });
    const revoked = await watching(phone.accessToken, other);
    const spared = await watching(laptop.accessToken, other);

    await laptop.api.call(RevokeOtherSessionsDocument);
    expect((await revoked.socket.closed).code).toBe(4410);
    expect(revoked.ended.values).toEqual([true]);
    expect(await spared.socket.run(MeDocument).next()).toMatchObject({ id: student.id });
    expect(spared.ended.values).toEqual([]);
  });

  test('gets the answer to its own logout before it closes', async () => {
    const socket = matric.socket((await newSession()).accessToken);
    const logout = socket.run(LogoutDocument);
    expect((await socket.closed).code).toBe(4410);
    expect(logout.values).toEqual([{ ok: true, errors: [] }]);
  });

  test('closes within ten seconds of a suspension that no event announced', async () => {
    const { accessToken, user } = await newSession();
    const { socket } = await watching(accessToken);
    await matric.sql(`UPDATE users SET status = 'SUSPENDED' WHERE id = $1`, [user.id]);
    matric.clock.advance({ seconds: 10 });
    expect((await socket.closed).code).toBe(4410);
  });

  test('closes with 4403 when its token expires, and delivers nothing more', async () => {
    const { socket, ended } = await watching((await newSession()).accessToken);
    const form = studentForm();
    const feedback = socket.run(SignUpFeedbackDocument, draftOf(form));
    await feedback.next();
    matric.clock.advance({ minutes: 15 });
    await pendingStudent(matric, form);
    expect((await socket.closed).code).toBe(4403);
    expect(feedback.values).toHaveLength(1);
    expect(ended.values).toEqual([]);
  });

  test('is refused with 4403 when its token is bad or revoked', async () => {
    const { api, accessToken } = await newSession();
    await api.call(LogoutDocument);
    for (const token of ['nonsense', accessToken]) {
      expect((await matric.socket(token).closed).code).toBe(4403);
    }
  });
});

describe('any socket', () => {
  test('goes on with one subscription when others fail', async () => {
    const socket = matric.socket();
    const form = studentForm();
    const feedback = socket.run(SignUpFeedbackDocument, draftOf(form));
    expect((await feedback.next()).fields[0]!.available).toBe(true);

    const codeOf = async (document: string, variables?: object) =>
      (await socket.run(document, variables).failure()).extensions?.code;
    expect(await codeOf(String(SessionEndedDocument))).toBe('UNAUTHENTICATED');
    expect(await codeOf(String(ActivationStatusDocument), { receipt: 7 })).toBe('BAD_USER_INPUT');
    expect(await codeOf('subscription { nothing }')).toBe('GRAPHQL_VALIDATION_FAILED');
    expect(await codeOf('subscription {')).toBe('GRAPHQL_PARSE_FAILED');
    expect(await codeOf('subscription { sessionEnded @skip(if: true) }')).toBe(
      'GRAPHQL_VALIDATION_FAILED',
    );

    await pendingStudent(matric, form);
    expect((await feedback.next()).fields[0]!.available).toBe(false);
  });

  test('leaves no listener or alarm behind, after 1,000 have come and dropped', async () => {
    const { accessToken } = await newSession();
    const variables = draftOf(await pendingStudent(matric));
    const held = () => [matric.app.events.listenerCount, matric.clock.alarms.size];
    const before = held();
    const query = String(SignUpFeedbackDocument);

    async function subscribed(waitForAnswer: boolean) {
      const socket = await acknowledged({ authorization: `Bearer ${accessToken}` });
      socket.send(JSON.stringify({ id: '1', type: 'subscribe', payload: { query, variables } }));
      if (waitForAnswer) await once(socket, 'message');
      return socket;
    }
    const first = await subscribed(true);
    expect(held().map((count, n) => count > before[n]!)).toEqual([true, true]);
    first.close();
    // Half of them drop while their first answer is still being read.
    await pLimit(20).map(Array(1000).keys(), async (n) =>
      (await subscribed(n % 2 === 0)).terminate(),
    );
    await eventually(() => expect(held()).toEqual(before));
  }, 120_000);

  test('may run 100 operations at once', async () => {
    const socket = matric.socket();
    const feeds = Array.from({ length: 101 }, () =>
      socket.run(SignUpFeedbackDocument, draftOf({ username: 'CPE' })),
    );
    expect((await feeds[100]!.failure()).extensions?.code).toBe('LIMIT_EXCEEDED');
    expect((await feeds[99]!.next()).valid).toBe(false);
  });

  test('opens only from an allowed origin, and only at /graphql', async () => {
    const refusal = async (socket: WebSocket) => String(await once(socket, 'error'));
    expect(await refusal(dial('https://other.example'))).toContain('403');
    expect(await refusal(dial(undefined, '/elsewhere'))).toContain('404');
    const ours = dial(matric.url);
    await once(ours, 'open');
    ours.close();
  });

  test.each([
    ['no JSON', '{', 4400],
    ['no known type', '{"type":"shout"}', 4400],
    ['no query', '{"id":"1","type":"subscribe","payload":{}}', 4400],
    ['a second greeting', '{"type":"connection_init"}', 4429],
    ['broken UTF-8', Buffer.from([0xff, 0xfe]), 1007],
    ['too many bytes', ' '.repeat(65_537), 1009],
  ])('is closed by a frame with %s, which is no fault of the server', async (_, frame, code) => {
    const socket = await acknowledged();
    socket.send(frame, { binary: false });
    expect((await once(socket, 'close'))[0]).toBe(code);
    expect(matric.logs.filter((line) => line.includes('"level":"error"'))).toEqual([]);
  });
});

test('a subscription over HTTP is pointed to the WebSocket', async () => {
  const { status, errors } = await matric.api.send(SessionEndedDocument);
  expect([status, errors![0]!.message]).toEqual([400, expect.stringContaining('WebSocket')]);
});
