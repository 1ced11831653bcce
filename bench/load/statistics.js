const sorted = (values) => values.toSorted((a, b) => a - b);

export function median(values) {
  const ordered = sorted(values);
  return (ordered[(values.length - 1) >> 1] + ordered[values.length >> 1]) / 2;
}

export const p99 = (values) => sorted(values)[Math.ceil(values.length * 0.99) - 1];

/** Each figure's median over the rounds, which are kept beside them. */
export function medians(rounds) {
  const names = Object.keys(rounds[0]);
  const middles = names.map((name) => [name, median(rounds.map((round) => round[name]))]);
  return { ...Object.fromEntries(middles), rounds };
}
