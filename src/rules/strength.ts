import { ZxcvbnFactory } from '@zxcvbn-ts/core';
import { adjacencyGraphs, dictionary } from '@zxcvbn-ts/language-common';

/**
 * Scoring runs on the event loop at each keystroke. These bounds keep the worst password near
 * a millisecond, where the defaults let it take over a hundred.
 */
const SCORED_LENGTH = 32;
const SUBSTITUTIONS_TRIED = 4;

let scorer: ZxcvbnFactory | undefined;

/** From 0 (guessed at once) to 4. */
export function passwordStrength(password: string): number {
  scorer ??= new ZxcvbnFactory({
    dictionary,
    graphs: adjacencyGraphs,
    maxLength: SCORED_LENGTH,
    l33tMaxSubstitutions: SUBSTITUTIONS_TRIED,
  });
  return scorer.check(password.slice(0, SCORED_LENGTH)).score;
}
