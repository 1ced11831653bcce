import { startBetterAuth } from '../better-auth/start.js';
import { alternate } from '../load/drive.js';
import { startMatric } from '../matric/start.js';
import { times } from '../report/figures.js';

export async function measure(stage) {
  const matric = await startMatric(stage);
  const rival = await startBetterAuth(stage);
  const [ours, theirs] = await alternate(stage.sizes, [matric.check, rival.check]);
  return [
    times('`checkUsername`, against its availability check', ours, theirs, { must: 6, aim: 10 }),
  ];
}
