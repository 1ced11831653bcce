import { performance } from 'node:perf_hooks';
import { Connection } from '../load/connection.js';
import { repeat } from '../load/drive.js';
import { median } from '../load/statistics.js';
import { startMatric } from '../matric/start.js';
import { linkRequest, wrongLogin } from '../matric/work.js';
import { closeness } from '../report/figures.js';
import { emailOf, usernameOf } from '../stage/people.js';

/** Asks in pairs, each in a random order, so that drift and the mail worker weigh on both alike. */
async function interleave(connection, makers, seconds) {
  const waits = [[], []];
  async function askPair() {
    for (const side of Math.random() < 0.5 ? [0, 1] : [1, 0]) {
      const question = makers[side]();
      const sent = performance.now();
      await connection.ask(question);
      waits[side].push(performance.now() - sent);
    }
  }
  await repeat([askPair], seconds);
  return waits.map((each) => ({ median: median(each), count: each.length }));
}

export async function measure(stage) {
  const { program, people } = await startMatric(stage);
  const { rounds, seconds, 'warm-up': warmUp } = stage.sizes;
  const cases = [
    ['login', people.anyConfirmed, (n) => wrongLogin(usernameOf(n))],
    ['reset', people.anyConfirmed, (n) => linkRequest('requestPasswordReset', emailOf(n))],
    ['resend', people.anyUnconfirmed, (n) => linkRequest('resendActivation', emailOf(n))],
  ];
  const connection = new Connection(program.port);
  stage.afterRow(async () => connection.close());
  const figures = [];
  for (const [name, anyExisting, ask] of cases) {
    const makers = [anyExisting, people.anyUnknown].map((choose) => () => ask(choose()));
    await interleave(connection, makers, warmUp);
    const [existing, unknown] = await interleave(connection, makers, rounds * seconds);
    const label = `Existing account, against unknown: ${name}`;
    figures.push(closeness(label, existing, unknown, { percent: 3, milliseconds: 0.5 }));
  }
  return figures;
}
