import { availableParallelism } from 'node:os';
import argon2 from 'argon2';
import { parseSettings } from '../../dist/src/platform/settings/settings.js';
import { startBetterAuth } from '../better-auth/start.js';
import { alternate, repeat, saturate } from '../load/drive.js';
import { startMatric } from '../matric/start.js';
import { share, times } from '../report/figures.js';
import { PASSWORD } from '../stage/people.js';

/** Keeps every core verifying, and does nothing else. */
function bareVerification(hash) {
  async function verify() {
    if (!(await argon2.verify(hash, PASSWORD))) throw new Error('The password did not verify');
  }
  return (seconds) => repeat(Array(availableParallelism()).fill(verify), seconds);
}

export async function measure(stage) {
  const matric = await startMatric(stage);
  const settings = parseSettings(matric.env);
  const argon2Cost = {
    memoryCost: settings.ARGON2_MEMORY,
    timeCost: settings.ARGON2_ITERATIONS,
    parallelism: settings.ARGON2_PARALLELISM,
  };
  const rival = await startBetterAuth(stage);
  const alike = await startBetterAuth(stage, { argon2Cost });
  // A server has other traffic too. Logins alone would take minutes to warm its HTTP code.
  for (const { me } of [matric, alike, rival]) await saturate(me, stage.sizes['warm-up'] / 2);
  const contenders = [bareVerification(matric.hash), matric.login, alike.login, rival.login];
  const [bare, ours, sameHash, theirs] = await alternate(stage.sizes, contenders);
  return [
    times('Login, against its default (scrypt)', ours, theirs, { must: 3.5 }),
    times('Login, against it with the same argon2id', ours, sameHash, { must: 1 }),
    share('Login, against bare `argon2.verify`', ours, bare, { must: 0.85, aim: 0.95 }),
  ];
}
