import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/steps.js';
import { ROWS } from '../options.js';

export function resultFile(name) {
  const folder = join(root, 'bench', 'results');
  mkdirSync(folder, { recursive: true });
  return join(folder, name);
}

const FILE = resultFile('results.json');

export const loadResults = () => (existsSync(FILE) ? JSON.parse(readFileSync(FILE, 'utf8')) : {});

export const saveResults = (results) => writeFileSync(FILE, JSON.stringify(results, null, 2));

/** Every figure, in the order of the rows. A row that failed is one line. */
export const figuresOf = (results) =>
  ROWS.filter((name) => results[name]).flatMap(
    (name) => results[name].figures ?? [{ label: name, result: 'FAILED' }],
  );
