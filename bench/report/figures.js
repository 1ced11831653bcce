/** A figure is one line of the table. Its `data` are the measurements behind it. */
import { median } from '../load/statistics.js';

export function amount(value, unit) {
  const digits = value >= 100 ? 0 : value >= 10 ? 1 : 2;
  const number = value.toLocaleString('en', { maximumFractionDigits: digits });
  return unit.startsWith('/') ? `${number}${unit}` : `${number} ${unit}`;
}

/** Ratios round down, so that a miss never looks like its target. */
const floor = (value, steps) => Math.floor(value * steps + 1e-9) / steps;

const SCALES = {
  times: (ratio) => `${floor(ratio, ratio < 2 ? 100 : 10)}×`,
  share: (ratio) => `${floor(ratio * 100, 1)}%`,
};

/** How many times better Matric does, or what share of the other it reaches. */
function ratioOn(scale) {
  return (label, ours, theirs, { must, aim, of = 'rate', unit = '/s' } = {}) => {
    const ratioOf = (one, other) => (of === 'rate' ? one.rate / other.rate : other[of] / one[of]);
    // Round by round, since a shared machine's speed drifts by more than most of these differences.
    const ratio = ours.rounds
      ? median(ours.rounds.map((round, n) => ratioOf(round, theirs.rounds[n])))
      : ratioOf(ours, theirs);
    const target = (level) => level && { level, text: SCALES[scale](level), holds: ratio >= level };
    return {
      label,
      ours: amount(ours[of], unit),
      theirs: amount(theirs[of], unit),
      result: SCALES[scale](ratio),
      must: target(must),
      aim: target(aim),
      scale,
      ratio,
      data: { ours, theirs },
    };
  };
}

export const times = ratioOn('times');
export const share = ratioOn('share');

/** An amount on its own, with any ceilings that it should stay under. */
export function plain(label, value, unit, { must, aim, data } = {}) {
  const target = (level) => level && { text: `< ${amount(level, unit)}`, holds: value < level };
  const result = amount(value, unit);
  return { label, ours: result, result, must: target(must), aim: target(aim), data };
}

/** Two median times that must lie within either tolerance of each other. */
export function closeness(label, ours, theirs, { percent, milliseconds }) {
  const gap = Math.abs(ours.median - theirs.median);
  const part = (gap / Math.min(ours.median, theirs.median)) * 100;
  return {
    label,
    ours: amount(ours.median, 'ms'),
    theirs: amount(theirs.median, 'ms'),
    result: `${part.toFixed(1)}%, ${gap.toFixed(2)} ms`,
    must: {
      text: `${percent}% or ${milliseconds} ms`,
      holds: part <= percent || gap <= milliseconds,
    },
    data: { ours, theirs },
  };
}
