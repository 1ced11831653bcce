import { setTimeout as sleep } from 'node:timers/promises';
import { startBetterAuth } from '../better-auth/start.js';
import { saturate } from '../load/drive.js';
import { startMatric } from '../matric/start.js';
import { plain, times } from '../report/figures.js';

/** In rounds' lengths. By default V8 gets the 8 seconds after which it gives memory back. */
const SETTLING = 6;

async function settled(program, seconds) {
  await sleep(seconds * 1000);
  return { ...(await program.tell('usage')), ready: program.secondsToReady };
}

export async function measure(stage) {
  const starts = [
    () => startMatric(stage, { settings: { MAIL_WORKER: 'false' }, variant: 'api' }),
    () => startBetterAuth(stage),
    () => startMatric(stage),
  ];
  const readings = [];
  for (const start of starts) {
    const { program, me } = await start();
    // One answer, so that nothing that loads on first use goes uncounted.
    await saturate({ ...me, connections: 1 }, 30, 1);
    const reading = settled(program, SETTLING * stage.sizes.seconds);
    // A failure is met below, once all have started.
    reading.catch(() => {});
    readings.push(reading);
  }
  const [api, rival, whole] = await Promise.all(readings);
  const terms = { of: 'megabytes', unit: 'MB' };
  return [
    times("Idle memory of the API, against Better Auth's", api, rival, { ...terms, must: 1 }),
    times('The same, with the mail worker in the process', whole, rival, terms),
    plain('Time to ready', whole.ready, 's'),
  ];
}
