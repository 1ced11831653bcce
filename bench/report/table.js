import { figuresOf } from './results.js';

const HEADINGS = ['Work', 'Matric', 'Against', 'Result', 'Must', 'Aim'];

const verdict = (target) => (target ? `${target.text}: ${target.holds ? 'met' : 'missed'}` : '');

/** The results in Markdown, aligned so that a terminal shows them too. */
export function tableOf(results) {
  const lines = figuresOf(results).map(({ label, ours = '', theirs = '', result, must, aim }) => [
    label,
    ours,
    theirs,
    result === ours ? '' : result,
    verdict(must),
    verdict(aim),
  ]);
  const widths = HEADINGS.map((_, n) =>
    Math.max(...[HEADINGS, ...lines].map((it) => it[n].length)),
  );
  return [HEADINGS, widths.map((width) => '-'.repeat(width)), ...lines]
    .map((cells) => `| ${cells.map((cell, n) => cell.padEnd(widths[n])).join(' | ')} |`)
    .join('\n');
}

/** The machine and sizes. Rows that were measured differently are named. */
export function settingOf(results) {
  const rowsBySetting = new Map();
  for (const [name, { setting }] of Object.entries(results)) {
    if (!setting) continue;
    const { accounts, rounds, seconds, 'warm-up': warmUp } = setting.sizes;
    const text =
      `${setting.hardware}. ${setting.versions}. ${accounts.toLocaleString('en')} accounts; ` +
      `medians of ${rounds} × ${seconds} s, after ${warmUp} s of warm-up.`;
    rowsBySetting.set(text, [...(rowsBySetting.get(text) ?? []), `\`${name}\``]);
  }
  return [...rowsBySetting]
    .map(([text, rows]) => (rowsBySetting.size > 1 ? `${rows.join(', ')}: ${text}` : text))
    .join('\n\n');
}

export const printTable = (results) =>
  console.log(`\n${tableOf(results)}\n\n${settingOf(results)}`);
