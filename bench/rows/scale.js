import { compare } from '../matric/compare.js';
import { startMatric } from '../matric/start.js';
import { amount } from '../report/figures.js';

export async function measure(stage) {
  const { accounts } = stage.sizes;
  return compare(stage, {
    title: `${amount(accounts * 10, 'accounts')}, against ${accounts.toLocaleString('en')}`,
    changed: await startMatric(stage, { accounts: accounts * 10, variant: 'large' }),
    baseline: await startMatric(stage, { variant: 'small' }),
    works: ['me', 'check', 'refresh', 'searchNumber', 'searchSurname'],
    must: 0.85,
    aim: 0.95,
  });
}
