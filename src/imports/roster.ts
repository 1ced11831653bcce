import { Refusal } from '../api/errors.js';
import type { Settings } from '../platform/settings/settings.js';
import type { Rules } from '../rules/rules.js';
import { anyOf } from '../rules/verdict.js';
import { ErrorCode } from '../rules/vocabulary.js';
import {
  type Intake,
  MAX_ROWS,
  megabytes,
  problem,
  tooLarge,
  tooManyRows,
  unreadable,
} from './candidate.js';
import { columnsOf, type Line, MAX_PREAMBLE, noHeader } from './columns.js';
import { csvLines } from './csv.js';
import { decode } from './decoding.js';
import { RosterRows, type RowOptions } from './roster-row.js';
import { cleanCell } from './spellings.js';

export const MAX_ROSTER_BYTES = 20 * 2 ** 20;

/** As many as a sheet has. It bounds the work on a file of empty rows. */
const MAX_LINES = 2 ** 20;

export interface RosterOptions extends RowOptions {
  encoding?: string | null;
  sheet?: string | null;
}

/** Reads on to the header, so that `lines` goes on with the first person. */
async function findHeader(lines: AsyncGenerator<Line>) {
  for (let passed = 0; passed <= MAX_PREAMBLE;) {
    const next = await lines.next();
    if (next.done || next.value.line > MAX_LINES) break;
    if (!next.value.cells.some((cell) => cell.trim())) continue;
    const columns = columnsOf(next.value);
    if (columns) return { columns, header: next.value.cells.map(cleanCell), lines };
    passed++;
  }
  return null;
}

async function findTable(bytes: Buffer, options: RosterOptions, notes: string[]) {
  const signature = bytes.toString('hex', 0, 4);
  if (signature === 'd0cf11e0')
    throw unreadable('This is an old .xls workbook, or has a password. Save it as xlsx or CSV.');
  if (signature !== '504b0304') return findHeader(csvLines(decode(bytes, options.encoding, notes)));

  const { Workbook } = await import('./xlsx.js');
  const sheets = await Workbook.sheetsOf(bytes);
  const wanted = options.sheet?.toLowerCase();
  const chosen = sheets.filter(({ name }) => !wanted || name.toLowerCase() === wanted);
  const choose = (code: ErrorCode, cause: string, among: { name: string }[]) => {
    const names = anyOf(among.map(({ name }) => `"${name}"`));
    return Refusal.of('sheet', code, `${cause} Choose ${names} (--sheet).`);
  };
  if (wanted && chosen.length === 0)
    throw choose(ErrorCode.NOT_FOUND, 'No sheet has that name.', sheets);
  const tables = [];
  for (const sheet of chosen) {
    const table = await findHeader(sheet.lines());
    if (table) tables.push({ ...table, name: sheet.name });
  }
  if (tables.length > 1) throw choose(ErrorCode.REQUIRED, 'Several sheets hold a roster.', tables);
  return tables[0];
}

/** A total, a comment, or a heading such as "200 Level" between the people. */
function isRemark(filled: string[]): boolean {
  const [first = ''] = filled;
  if (filled.some((cell) => cell.includes('@'))) return false;
  if (/^(grand )?total\b/i.test(first)) return filled.length <= 3;
  return filled.length === 1 && /^#|^```| /.test(first) && !first.includes('/');
}

/** Reads CSV, TSV or xlsx, told apart by content. Refuses a file that it can't be sure of. */
export async function readRoster(
  { settings, rules }: { settings: Settings; rules: Rules },
  bytes: Buffer,
  options: RosterOptions,
): Promise<Intake> {
  if (bytes.length > MAX_ROSTER_BYTES) throw tooLarge(megabytes(MAX_ROSTER_BYTES));
  const intake: Intake = { source: 'roster', candidates: [], groups: [], notes: [] };
  const table = await findTable(bytes, options, intake.notes);
  if (!table) throw noHeader();
  const { columns, header, lines } = table;
  const rows = new RosterRows(settings, rules, columns, options);
  const used = Object.values(columns);
  const remarks: number[] = [];

  for await (const { line, cells: raw, delimited } of lines) {
    if (line > MAX_LINES) throw tooManyRows();
    const cells = raw.map(cleanCell);
    // A printed list repeats its header on each page.
    if (used.every((index) => !cells[index] || cells[index] === header[index])) continue;
    if (isRemark(cells.filter(Boolean))) {
      remarks.push(line);
      continue;
    }
    const candidate = rows.read(line, cells);
    if (delimited && cells.slice(header.length).some(Boolean)) {
      const message =
        'The row has more cells than the header. Quote a value that holds a separator.';
      candidate.errors.push(problem(null, ErrorCode.INVALID_FORMAT, message));
    }
    if (intake.candidates.push(candidate) > MAX_ROWS) throw tooManyRows();
  }
  if (remarks.length > 0) {
    const listed = remarks.slice(0, 20).join(', ') + (remarks.length > 20 ? ' and more' : '');
    intake.notes.push(`Lines that name nobody were passed over: ${listed}.`);
  }
  return intake;
}
