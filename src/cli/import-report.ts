import { batchesOf } from '../imports/candidate.js';
import type { Report } from '../imports/importer.js';
import type { Step } from '../imports/plan.js';
import { write } from './run.js';

const BAR_WIDTH = 24;

/** Draws on standard error, and only when that is a terminal. */
export function progressBar() {
  const draw = (text: string) => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
  };
  draw('Reading…');
  return {
    show: (stage: string, done: number, total: number) => {
      const filled = '█'.repeat(Math.round((BAR_WIDTH * done) / total));
      draw(`${stage.padEnd(8)} ${filled.padEnd(BAR_WIDTH, '░')} ${done}/${total}`);
    },
    clear: () => draw(''),
  };
}

const toJson = ({
  line,
  action,
  kind,
  username,
  email,
  firstName,
  lastName,
  level,
  errors,
}: Step) =>
  JSON.stringify({ line, action, kind, username, email, firstName, lastName, level, errors });

export async function printJson({ rows }: Report): Promise<void> {
  await write('{"rows":[');
  let separator = '\n';
  for await (const batch of batchesOf(rows)) {
    await write(separator + batch.map(toJson).join(',\n'));
    separator = ',\n';
  }
  await write('\n]}\n');
}

function describe({ line, action, errors, ...it }: Step): string {
  const name = [it.title, it.firstName, it.lastName].filter(Boolean).join(' ');
  const values = [it.username, it.email, name, it.level].filter(Boolean).join(', ');
  const lines = [
    `Line ${line}: ${action} ${values.slice(0, 300)}`,
    ...errors.map(({ field, message }) => `  ${field ?? 'row'}: ${message}`),
  ];
  // A file's control characters must not reach the terminal.
  return lines.map((text) => `${text.replace(/\p{Cc}/gu, '\ufffd')}\n`).join('');
}

/** The bad rows, or in a dry run all. */
export async function printRows({ rows }: Report, all = false): Promise<void> {
  const shown = all ? rows : rows.filter(({ errors }) => errors.length > 0);
  for await (const batch of batchesOf(shown)) await write(batch.map(describe).join(''));
}

export function summaryOf({ counts, blocked, applied }: Report): string {
  const { create, update, skip, error } = counts;
  if (blocked) {
    const bad = error === 1 ? '1 row has' : `${error} rows have`;
    return `Nothing was written: ${bad} errors. Correct the file, or pass --skip-invalid.`;
  }
  const rest = `${skip} unchanged${error > 0 ? `, ${error} left out for errors` : ''}.`;
  return applied
    ? `${create} created, ${update} updated, ${rest}`
    : `Dry run, nothing was written: ${create} to create, ${update} to update, ${rest}`;
}
