import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { OperatorError } from '../platform/errors.js';

/** A backup is gzipped lines of JSON: a header, each table's start and rows, and an ending. */
export interface Header {
  format: typeof FORMAT;
  version: number;
  createdAt: string;
  migrations: string[];
}

export interface TableStart {
  table: string;
  columns: string[];
}

/** Each value in PostgreSQL's own text. */
export type Row = (string | null)[];

export interface Ending {
  rows: number;
  sequences: { name: string; value: string }[];
}

export type Entry = TableStart | Row | Ending;

export const FORMAT = 'matric backup';
export const VERSION = 1;

const OPENING = `{"format":"${FORMAT}",`;

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'this user has no permission',
  ENOSPC: 'the disk is full',
};

export const fileProblem = ({ code = '' }: NodeJS.ErrnoException) => FILE_PROBLEMS[code] ?? code;

export const damaged = (file: string) => new OperatorError(`${file} is cut short or damaged.`);

export const fromNewerRelease = (file: string) =>
  new OperatorError(`${file} comes from a newer release of Matric. Upgrade, and then restore it.`);

const foreign = (file: string) => new OperatorError(`${file} is not a backup made by Matric.`);

/** Not readline, which in newer Nodes also ends a line at the U+2028 in someone's biography. */
async function* valuesIn(file: string): AsyncGenerator<unknown> {
  let [rest, recognised] = ['', false];
  try {
    const text = pipeline(createReadStream(file), createGunzip(), () => {}).setEncoding('utf8');
    for await (const chunk of text as AsyncIterable<string>) {
      rest += chunk;
      if (!recognised && rest.length < OPENING.length) continue;
      recognised ||= rest.startsWith(OPENING);
      if (!recognised) break;
      const lines = rest.split('\n');
      rest = lines.pop()!;
      for (const line of lines) yield JSON.parse(line);
    }
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    if (failure.syscall) throw new OperatorError(`Can't read ${file}: ${fileProblem(failure)}.`);
    throw recognised || failure.code === 'Z_BUF_ERROR' ? damaged(file) : foreign(file);
  }
  if (!recognised) throw foreign(file);
  if (rest) throw damaged(file);
}

/** The entries throw at their end unless gzip's checksum is right. */
export async function readBackup(file: string) {
  const values = valuesIn(file);
  const header = (await values.next()).value as Header;
  if (header.version === VERSION && Array.isArray(header.migrations))
    return { header, entries: values as AsyncGenerator<Entry> };
  await values.return(undefined);
  throw header.version > VERSION ? fromNewerRelease(file) : damaged(file);
}
