import { startBetterAuth } from '../better-auth/start.js';
import { alternate, saturate } from '../load/drive.js';
import { startMatric } from '../matric/start.js';
import { workOf } from '../matric/work.js';
import { plain, times } from '../report/figures.js';

/** Warms up on a few tokens, and then times the one use of each other that checks its signature. */
async function firstUses(matric, warmUp) {
  const meOf = (sessions) => workOf(matric.program.port, { ...matric, sessions }).me;
  await saturate(meOf(matric.sessions.slice(0, 100)), warmUp);
  const unseen = matric.sessions.slice(100);
  return saturate(meOf(unseen), 60, unseen.length);
}

export async function measure(stage) {
  const matric = await startMatric(stage);
  const first = await firstUses(matric, stage.sizes['warm-up']);
  const rival = await startBetterAuth(stage);
  const caching = await startBetterAuth(stage, { cookieCache: true });
  const contenders = [matric.me, rival.me, await caching.cachedMe()];
  const [ours, theirs, cached] = await alternate(stage.sizes, contenders);
  return [
    times("`me`, against Better Auth's session check", ours, theirs, { must: 6, aim: 10 }),
    times('`me`, against its cookie cache', ours, cached),
    plain("`me`, at a token's first use", first.rate, '/s'),
  ];
}
