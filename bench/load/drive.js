/** A work is `{ port, connections, next }`, and `next()` gives a request with its answer's check. */
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { Connection } from './connection.js';
import { median, medians, p99 } from './statistics.js';

const MOST_REQUESTS = 3_000_000;
const PATIENCE = 120_000;

const summarise = (waits, start) => ({
  rate: (waits.length * 1000) / (performance.now() - start),
  median: median(waits),
  p99: p99(waits),
});

/** Repeats each task, side by side, until the time or the count is spent. */
export async function repeat(tasks, seconds, most = MOST_REQUESTS) {
  const waits = [];
  const start = performance.now();
  const end = start + seconds * 1000;
  let left = most;
  const loops = tasks.map(async (task) => {
    for (let sent = performance.now(); sent < end && left-- > 0;) {
      await task();
      const now = performance.now();
      waits.push(now - sent);
      sent = now;
    }
  });
  await Promise.all(loops).finally(() => (left = 0));
  return summarise(waits, start);
}

/** Each connection sends its next request as soon as it has an answer. */
export function saturate({ port, connections, next }, seconds, most) {
  const open = Array.from({ length: connections }, () => new Connection(port));
  const tasks = open.map((connection) => () => connection.ask(next()));
  return repeat(tasks, seconds, most).finally(() => open.forEach((it) => it.close()));
}

/** Starts tasks on a timetable and times each from when it was due, so that no stall is hidden. */
export async function pace(task, perSecond, seconds) {
  const start = performance.now();
  const running = [];
  let failed = false;
  for (let n = 0; n < perSecond * seconds && !failed; n++) {
    const due = start + (n * 1000) / perSecond;
    while (performance.now() < due) await sleep(due - performance.now());
    const timed = task().then(() => performance.now() - due);
    timed.catch(() => (failed = true));
    running.push(timed);
  }
  return summarise(await Promise.all(running), start);
}

/** Sends at a steady rate, and opens a further connection whenever all are busy. */
export function trickle({ port, next }, perSecond, seconds) {
  const open = [];
  const idle = [];
  async function ask() {
    if (idle.length === 0) idle.push((open[open.length] = new Connection(port)));
    const connection = idle.shift();
    await connection.ask(next());
    idle.push(connection);
  }
  return pace(ask, perSecond, seconds).finally(() => open.forEach((it) => it.close()));
}

/** Warms each contender up, then runs them in turn, in an order that flips with each round. */
export async function alternate(sizes, contenders) {
  const runs = contenders.map((it) => (it.next ? (seconds) => saturate(it, seconds) : it));
  for (const run of runs) await run(sizes['warm-up']);
  const rounds = runs.map(() => []);
  const order = [...runs.keys()];
  for (let round = 0; round < sizes.rounds; round++, order.reverse()) {
    for (const index of order) rounds[index].push(await runs[index](sizes.seconds));
  }
  return rounds.map(medians);
}

export async function until(look, what) {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(10)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

/** Gives the items in turn, without end. */
export function inTurn(items) {
  let next = 0;
  return () => items[next++ % items.length];
}
