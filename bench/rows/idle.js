import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { startBetterAuth } from '../better-auth/start.js';
import { saturate } from '../load/drive.js';
import { median } from '../load/statistics.js';
import { startMatric } from '../matric/start.js';
import { plain, times } from '../report/figures.js';

const STACK = fileURLToPath(new URL('../matric/stack.js', import.meta.url));

/** In warm-ups' lengths. V8 takes up to half a minute to give back what it no longer needs. */
const SETTLING = 6;
const STARTS = 3;

export async function measure(stage) {
  const api = await startMatric(stage, { settings: { MAIL_WORKER: 'false' }, variant: 'api' });
  const rival = await startBetterAuth(stage);
  const wholes = [];
  while (wholes.length < STARTS) wholes.push(await startMatric(stage));
  // One answer, so that nothing that it loads goes uncounted.
  for (const { me } of [api, rival, wholes[0]]) await saturate({ ...me, connections: 1 }, 30, 1);
  const programs = [api.program, rival.program, wholes[0].program, stage.launch([STACK], {})];

  await sleep(SETTLING * stage.sizes['warm-up'] * 1000);
  const [ours, theirs, whole, stack] = await Promise.all(programs.map((it) => it.tell('usage')));
  const terms = { of: 'megabytes', unit: 'MB' };
  return [
    times("Idle memory of the API, against Better Auth's", ours, theirs, { ...terms, must: 1 }),
    plain('The same, with the mail worker in the process', whole.megabytes, 'MB'),
    plain("The stack's libraries, loaded and unused", stack.megabytes, 'MB'),
    plain('Time to ready', median(wholes.map(({ program }) => program.secondsToReady)), 's'),
  ];
}
