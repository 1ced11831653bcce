import { setTimeout as sleep } from 'node:timers/promises';
import { alternate, inTurn, saturate, until } from '../load/drive.js';
import { MAIN, startMatric } from '../matric/start.js';
import { linkRequest } from '../matric/work.js';
import { plain } from '../report/figures.js';
import { emailOf } from '../stage/people.js';

/** Mails owed for each second of the run: more than a worker can send. */
const BACKLOG_A_SECOND = 600;

export async function measure(stage) {
  const { rounds, seconds, 'warm-up': warmUp } = stage.sizes;
  const { program, people, env } = await startMatric(stage, { settings: { MAIL_WORKER: 'false' } });
  const { arrivals } = await stage.inbox();
  arrivals.clear();

  const owed = Math.min(
    people.confirmed,
    Math.ceil((warmUp + rounds * seconds) * BACKLOG_A_SECOND),
  );
  const recipients = Array.from({ length: owed }, (_, n) => emailOf(n));
  const nextRecipient = inTurn(recipients);
  const next = () => linkRequest('requestPasswordReset', nextRecipient());
  await saturate({ port: program.port, connections: 32, next }, 300, owed);

  await stage.watch(stage.launch([MAIN, 'worker'], env), 'worker');
  await until(() => arrivals.size > 0, 'the first mail');
  async function count(seconds) {
    const [before, start] = [arrivals.size, Date.now()];
    await sleep(seconds * 1000);
    if (arrivals.size >= owed) throw new Error('The backlog of mail ran out');
    return { rate: ((arrivals.size - before) * 1000) / (Date.now() - start) };
  }
  const [data] = await alternate(stage.sizes, [count]);
  const expected = new Set(recipients);
  const stray = [...arrivals.keys()].find((address) => !expected.has(address));
  if (stray) throw new Error(`A mail went to ${stray}, who had not asked for one`);
  return [plain('Reset mails from one worker', data.rate, '/s', { data })];
}
