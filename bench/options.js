import { parseArgs } from 'node:util';
import { fail } from '../scripts/steps.js';

/** In the order in which they run. Each is a file in rows/. */
export const ROWS = [
  'me',
  'check',
  'login',
  'storm',
  'rush',
  'forms',
  'limits',
  'timing',
  'idle',
  'refresh',
  'mail',
  'scale',
  'import',
];

/** Default, least and most. The bounds keep any run finite. */
const NUMBERS = {
  seconds: [2, 0.1, 60],
  'warm-up': [8, 0.1, 60],
  rounds: [9, 1, 15],
  accounts: [100_000, 500, 400_000],
  forms: [5000, 50, 10_000],
  roster: [50_000, 100, 50_000],
};

const USAGE = `Usage: npm run bench -- [--only ${ROWS.join(',')}]
  ${Object.entries(NUMBERS)
    .map(([name, [fallback]]) => `[--${name} ${fallback}]`)
    .join(' ')}
  [--profile] [--write] [--saved]`;

function parse() {
  const texts = ['only', ...Object.keys(NUMBERS)].map((name) => [name, { type: 'string' }]);
  const switches = ['profile', 'write', 'saved'].map((name) => [name, { type: 'boolean' }]);
  try {
    return parseArgs({ options: Object.fromEntries([...texts, ...switches]) }).values;
  } catch (error) {
    return fail(`${error.message}\n${USAGE}`);
  }
}

export function readOptions() {
  const { only, profile, write, saved, ...given } = parse();
  const wanted = only?.split(',') ?? ROWS;
  const unknown = wanted.find((name) => !ROWS.includes(name));
  if (unknown !== undefined) fail(`There is no row "${unknown}".\n${USAGE}`);
  if (profile && write) fail('A profiler slows Matric down, so --profile excludes --write.');

  const sizes = {};
  for (const [name, [fallback, least, most]] of Object.entries(NUMBERS)) {
    const value = Number(given[name] ?? fallback);
    const whole = Number.isInteger(least);
    if (!(value >= least && value <= most) || (whole && !Number.isInteger(value))) {
      fail(`--${name} must be a ${whole ? 'whole ' : ''}number from ${least} to ${most}.`);
    }
    sizes[name] = value;
  }
  const rows = saved ? [] : ROWS.filter((name) => wanted.includes(name));
  return { rows, merge: Boolean(only || saved), profile, write, sizes };
}
