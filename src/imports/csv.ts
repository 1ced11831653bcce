import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { CsvError, type Options, parse } from 'csv-parse';
import { unreadable } from './candidate.js';
import { knownHeaders, type Line, MAX_PREAMBLE } from './columns.js';

const SEPARATORS = [',', ';', '\t', '|'];
const CHUNK_BYTES = 32 * 1024;
const MAX_ROW_BYTES = 64 * 1024;

/** The one under which some row near the top looks most like a header. */
function separatorOf(text: string): string {
  const declared = /^"?sep=([^\n"])/i.exec(text)?.[1];
  if (declared) return declared;
  const top = text.slice(0, CHUNK_BYTES).split(/\n+/, MAX_PREAMBLE + 1);
  const scores = SEPARATORS.map((separator) =>
    Math.max(...top.map((line) => knownHeaders(line.split(separator)))),
  );
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ',';
}

async function* chunksOf(bytes: Buffer) {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    yield bytes.subarray(start, start + CHUNK_BYTES);
    await setImmediate();
  }
}

export async function* csvLines(original: string): AsyncGenerator<Line> {
  const text = original.replace(/\r\r?\n|\r/g, '\n');
  const delimiter = separatorOf(text);
  let next = 1;
  const options: Options<Line, string[]> = {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t',
    max_record_size: MAX_ROW_BYTES,
    on_record: (cells) => {
      const line = next;
      next += cells.join('').split('\n').length;
      return { line, cells, delimited: true };
    },
  };
  try {
    const parser = parse(options as unknown as Options);
    yield* Readable.from(chunksOf(Buffer.from(text))).pipe(parser) as AsyncIterable<Line>;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw unreadable(`Line ${next} has a quotation mark that is never closed, or is far too long.`);
  }
}
