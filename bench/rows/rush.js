import { once } from 'node:events';
import { performance } from 'node:perf_hooks';
import { WebSocket } from 'ws';
import { saturate, trickle } from '../load/drive.js';
import { median } from '../load/statistics.js';
import { startMatric } from '../matric/start.js';
import { plain } from '../report/figures.js';

/** Several times what two cores can hash. */
const LOGINS_A_SECOND = 400;
const CHECKS_A_SECOND = 50;

const CAP = 512;

const HEAVY = { sockets: 12, each: 90, level: 'x'.repeat(60_000) };
const FEEDBACK = `subscription ($level: String) {
  signUpFeedback(draft: { kind: STUDENT, level: $level }) { valid } }`;

const asksToWait = (errors) =>
  errors?.[0]?.extensions.code === 'UNAVAILABLE' && errors[0].extensions.retryAfter > 0;

/** Opens the largest subscriptions that a message can hold, until the server refuses them. */
async function fillSockets(stage, port) {
  let refused = 0;
  for (let opened = 0; opened < HEAVY.sockets; opened++) {
    const socket = new WebSocket(`ws://127.0.0.1:${port}/graphql`, 'graphql-transport-ws');
    stage.afterRow(async () => socket.terminate());
    await once(socket, 'open');
    const ask = async (message) => {
      socket.send(JSON.stringify(message));
      const [answer] = await once(socket, 'message', {
        signal: globalThis.AbortSignal.timeout(10_000),
      });
      return JSON.parse(answer);
    };
    await ask({ type: 'connection_init' });
    for (let id = 0; id < HEAVY.each; id++) {
      const payload = { query: FEEDBACK, variables: { level: HEAVY.level } };
      const answer = await ask({ type: 'subscribe', id: String(id), payload });
      if (answer.type === 'error' && asksToWait(answer.payload)) refused++;
    }
  }
  if (refused === 0) throw new Error('The budget of subscriptions was never reached');
}

export async function measure(stage) {
  const { program, me, login } = await startMatric(stage, { cap: CAP });
  for (const work of [me, login]) await saturate(work, stage.sizes['warm-up']);
  await fillSockets(stage, program.port);

  const refusals = [];
  function next() {
    const { request, check } = login.next();
    const sent = performance.now();
    const isOrdinary = (answer) =>
      asksToWait(answer.errors) ? refusals.push(performance.now() - sent) : check(answer);
    return { request, check: isOrdinary };
  }
  const seconds = stage.sizes.seconds * stage.sizes.rounds;
  const [checks] = await Promise.all([
    trickle(me, CHECKS_A_SECOND, seconds),
    trickle({ ...login, next }, LOGINS_A_SECOND, seconds),
  ]);
  if (refusals.length === 0) throw new Error('The hash queue never filled');
  const { peakMegabytes } = await program.tell('usage');
  return [
    plain('In a rush: median time to a refusal', median(refusals), 'ms'),
    plain('In a rush: p99 of `me`', checks.p99, 'ms'),
    plain('In a rush: peak memory, under a cap', peakMegabytes, 'MB', { must: CAP }),
  ];
}
