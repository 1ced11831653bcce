import { unreadable } from './candidate.js';

/** A row of a sheet or a text file. */
export interface Line {
  line: number;
  cells: string[];
  /** Set when a stray separator could have moved the cells. */
  delimited?: boolean;
}

/** For each column, its headers from the surest down. They are matched without case or spaces. */
const HEADERS = {
  username: [
    /^(student)?(mat|matric|matriculation)(no|nos|num|number|nr|id)?$/,
    /^(username|(student)?(reg|registration)(no|num|number))$/,
    /^student(id|no|number)$/,
  ],
  email: [
    /^(school|student|university|institution|institutional|official)e?mail(address)?$/,
    /^e?mail(address|addr|id)?$/,
  ],
  firstName: [/^(first|given|fore|christian|f)names?$/, /^(othernames?|first)$/],
  lastName: [/^(last|sur|family|l)names?$/, /^last$/],
  level: [/^(current|study|student|academic)?(level|lvl)(ofstudy)?$/, /^(yearofstudy|class)$/],
  gender: [/^gender$/, /^sex$/],
  title: [/^(title|salutation|honorific)$/],
  kind: [/^(kind|(account|user)(kind|type))$/],
  /** May hold the kind, or something else altogether, such as "Full time". */
  category: [/^role$/, /^category$/, /^type$/],
  fullName: [/^(full|student|students)?names?(ofstudents?)?$/],
};

export type Column = keyof typeof HEADERS;
export type Columns = Partial<Record<Column, number>>;

/** How many rows with something in them may stand above the header. */
export const MAX_PREAMBLE = 50;

const keyOf = (header: string) =>
  header
    .slice(0, 100)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\(.*?\)|[^a-z]/g, '');

function matches(cells: string[]): [Column, number[]][] {
  const keys = cells.map(keyOf);
  return Object.entries(HEADERS).flatMap(([column, patterns]): [Column, number[]][] => {
    const pattern = patterns.find((it) => keys.some((key) => it.test(key)));
    if (!pattern) return [];
    return [[column as Column, keys.flatMap((key, index) => (pattern.test(key) ? [index] : []))]];
  });
}

export const knownHeaders = (cells: string[]) => matches(cells).length;

/** Null when the row is no header. */
export function columnsOf({ line, cells }: Line): Columns | null {
  const found = matches(cells);
  const columns: Columns = Object.fromEntries(found.map(([column, [index]]) => [column, index]));
  if (columns.email === undefined) return null;
  // A letterhead may say "Email:" too, but then the address stands beside it.
  if (cells.some((cell) => /\w@\w/.test(cell)) && found.length < 3) return null;
  for (const [column, indexes] of found) {
    if (indexes.length === 1 || column === 'category' || column === 'fullName') continue;
    const names = indexes.slice(0, 2).map((index) => `"${cells[index]?.trim()}"`);
    throw unreadable(
      `On line ${line}, the columns ${names.join(' and ')} mean the same. Remove or rename one.`,
    );
  }
  if (columns.fullName !== undefined && columns.firstName === undefined) {
    if (columns.lastName !== undefined) return { ...columns, firstName: columns.fullName };
    throw unreadable(
      `On line ${line}, the column "${cells[columns.fullName]?.trim()}" holds whole names, and ` +
        'which part is the surname is uncertain. Split it into "Surname" and "First Name".',
    );
  }
  return columns;
}

export const noHeader = () =>
  unreadable(
    'No header row with an "Email" column was found. A roster has columns such as ' +
      'Matric No, Surname, First Name, Email and Level.',
  );
