import { sections } from '../../dist/src/platform/settings/definitions.js';
import { compare } from '../matric/compare.js';
import { startMatric } from '../matric/start.js';

/** Everything is counted, and nothing refused. */
const RAISED = Object.values(sections)
  .flatMap(Object.keys)
  .filter((name) => name.startsWith('LIMIT_'))
  .map((name) => [name, '100000000/10m']);

export async function measure(stage) {
  const settings = { RATE_LIMITS: 'on', ...Object.fromEntries(RAISED) };
  return compare(stage, {
    title: 'Limits on, against off',
    changed: await startMatric(stage, { settings, variant: 'on' }),
    baseline: await startMatric(stage, { variant: 'off' }),
    works: ['me', 'check', 'login'],
    must: 0.75,
    aim: 0.9,
  });
}
