import { createRequire } from 'node:module';
import type * as Core from '@zxcvbn-ts/core';
import type * as Common from '@zxcvbn-ts/language-common';

/**
 * Scoring runs on the event loop at each keystroke. These bounds keep the worst password near
 * a millisecond, where the defaults let it take over a hundred.
 */
const SCORED_LENGTH = 32;
const SUBSTITUTIONS_TRIED = 4;

function load() {
  const require = createRequire(import.meta.url);
  const { ZxcvbnFactory } = require('@zxcvbn-ts/core') as typeof Core;
  const { adjacencyGraphs, dictionary } = require('@zxcvbn-ts/language-common') as typeof Common;
  return {
    common: new Set<string>(dictionary['passwords-common']),
    scorer: new ZxcvbnFactory({
      dictionary,
      graphs: adjacencyGraphs,
      maxLength: SCORED_LENGTH,
      l33tMaxSubstitutions: SUBSTITUTIONS_TRIED,
    }),
  };
}

/** The lists load with the first new password. A login, a worker or a command needs none. */
let loaded: ReturnType<typeof load> | undefined;

export const isListed = (password: string) => (loaded ??= load()).common.has(password);

/** From 0 (guessed at once) to 4. */
export const passwordStrength = (password: string): number =>
  (loaded ??= load()).scorer.check(password.slice(0, SCORED_LENGTH)).score;
