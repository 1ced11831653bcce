import { startBetterAuth } from '../better-auth/start.js';
import { alternate, saturate, trickle } from '../load/drive.js';
import { startMatric } from '../matric/start.js';
import { times } from '../report/figures.js';

const CHECKS_A_SECOND = 100;

const amidLogins =
  ({ me, login }) =>
  async (seconds) => {
    const [checks, logins] = await Promise.all([
      trickle(me, CHECKS_A_SECOND, seconds),
      saturate(login, seconds),
    ]);
    return { ...checks, logins: logins.rate };
  };

export async function measure(stage) {
  const products = [await startMatric(stage), await startBetterAuth(stage)];
  // A trickle alone would leave the code cold.
  for (const { me } of products) await saturate(me, stage.sizes['warm-up']);
  const [ours, theirs] = await alternate(stage.sizes, products.map(amidLogins));
  const terms = { of: 'p99', unit: 'ms', must: 2, aim: 5 };
  return [times('p99 of `me` amid logins, against its p99', ours, theirs, terms)];
}
