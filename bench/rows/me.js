import { startBetterAuth } from '../better-auth/start.js';
import { alternate } from '../load/drive.js';
import { startMatric } from '../matric/start.js';
import { times } from '../report/figures.js';

export async function measure(stage) {
  const matric = await startMatric(stage);
  const rival = await startBetterAuth(stage);
  const caching = await startBetterAuth(stage, { cookieCache: true });
  const contenders = [matric.me, rival.me, await caching.cachedMe()];
  const [ours, theirs, cached] = await alternate(stage.sizes, contenders);
  return [
    times("`me`, against Better Auth's session check", ours, theirs, { must: 6, aim: 10 }),
    times('`me`, against its cookie cache', ours, cached),
  ];
}
