import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, say } from '../../scripts/steps.js';
import { plot } from './plot.js';
import { figuresOf } from './results.js';
import { settingOf, tableOf } from './table.js';

const PAGE = join(root, 'docs', 'performance.md');
const MARKED = /(<!-- results -->)[^]*(<!-- \/results -->)/;
const PICTURE = "![Matric's results as ratios, each with its target](performance.svg)";

export function writeDocument(results) {
  const page = readFileSync(PAGE, 'utf8');
  if (!MARKED.test(page)) throw new Error(`${PAGE} has lost the markers around its results`);
  if (figuresOf(results).length === 0) throw new Error('There are no results to write');
  const parts = [PICTURE, tableOf(results), settingOf(results)];
  writeFileSync(
    PAGE,
    page.replace(MARKED, (_, start, end) => [start, ...parts, end].join('\n\n')),
  );
  writeFileSync(join(root, 'docs', 'performance.svg'), plot(figuresOf(results)));
  say('Wrote docs/performance.md and docs/performance.svg.');
}
