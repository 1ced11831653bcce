import { posix } from 'node:path';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { type Handler, Parser } from 'htmlparser2';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { Refusal } from '../api/errors.js';
import { MAX_ROWS, megabytes, tooLarge, unreadable } from './candidate.js';
import type { Line } from './columns.js';

/** yauzl fails an entry that outgrows its stated size, so the stated sizes bound a zip bomb. */
const MAX_UNPACKED_BYTES = 128 * 2 ** 20;
const MAX_ENTRIES = 2000;
const MAX_STRINGS = 20 * MAX_ROWS;
const MAX_COLUMNS = 256;
const MAX_CELL_LENGTH = 1000;
const MAX_DEPTH = 64;

type Attributes = Record<string, string>;

interface Visitor {
  open?: (name: string, attributes: Attributes) => void;
  /** `text` is what the cell or string holds so far. */
  close?: (name: string, text: string) => void;
}

export interface Sheet {
  name: string;
  lines(): AsyncGenerator<Line>;
}

const damaged = (error?: unknown) =>
  error instanceof Refusal
    ? error
    : unreadable('The file is not an xlsx workbook, or is damaged. Save it as xlsx or CSV.');

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** "C7" is in column 2. */
const columnOf = (reference: string) =>
  [...reference.slice(0, 4).replace(/\d/g, '')].reduce(
    (sum, letter) => sum * 26 + letter.charCodeAt(0) - 64,
    0,
  ) - 1;

function handlerFor({ open, close }: Visitor): Partial<Handler> {
  const path: string[] = [];
  let text = '';
  return {
    onopentag(tag, attributes) {
      const name = localName(tag);
      if (path.push(name) > MAX_DEPTH) throw damaged();
      if (name === 'c' || name === 'si') text = '';
      open?.(name, attributes);
    },
    ontext(more) {
      // rPh is a guide to pronunciation, and no part of the text.
      const isValue = ['t', 'v'].includes(path.at(-1) ?? '') && path.at(-2) !== 'rPh';
      if (isValue && text.length < MAX_CELL_LENGTH) text += more;
    },
    onclosetag() {
      const name = path.pop() ?? '';
      close?.(name, text);
    },
  };
}

/** The values of a workbook's cells, streamed: a sheet is never unpacked as a whole. */
export class Workbook {
  private readonly strings: string[] = [];

  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
  ) {}

  /** The sheets that aren't hidden. */
  static async sheetsOf(bytes: Buffer): Promise<Sheet[]> {
    try {
      const open = promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer);
      const zip = await open(bytes, { lazyEntries: true, validateEntrySizes: true });
      if (zip.entryCount > MAX_ENTRIES) throw damaged();
      const entries = new Map<string, Entry>();
      let size = 0;
      await new Promise((resolve, reject) => {
        zip.on('end', resolve).on('error', reject);
        zip.on('entry', (entry: Entry) => {
          entries.set(entry.fileName, entry);
          size += entry.uncompressedSize;
          zip.readEntry();
        });
        zip.readEntry();
      });
      if (size > MAX_UNPACKED_BYTES) throw tooLarge(`${megabytes(MAX_UNPACKED_BYTES)} unpacked`);
      return await new Workbook(zip, entries).sheets();
    } catch (error) {
      throw damaged(error);
    }
  }

  private async sheets(): Promise<Sheet[]> {
    const paths = new Map<string | undefined, string>();
    let stringsPath: string | undefined;
    await this.read('xl/_rels/workbook.xml.rels', {
      open: (name, { Id, Target = '', Type = '' }) => {
        if (name !== 'Relationship') return;
        if (paths.size > MAX_ENTRIES) throw damaged();
        paths.set(Id, posix.resolve('/xl', Target).slice(1));
        if (Type.endsWith('/sharedStrings')) stringsPath = paths.get(Id);
      },
    });
    if (stringsPath) {
      await this.read(stringsPath, {
        close: (name, text) => {
          if (name === 'si' && this.strings.push(text) > MAX_STRINGS)
            throw tooLarge(`${MAX_STRINGS.toLocaleString('en')} different cells`);
        },
      });
    }
    // By path, so that one large part can't be named, and so read, many times.
    const sheets = new Map<string, Sheet>();
    await this.read('xl/workbook.xml', {
      open: (name, attributes) => {
        if (name !== 'sheet' || (attributes.state ?? 'visible') !== 'visible') return;
        const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
        const path = paths.get(id) ?? '';
        sheets.set(path, { name: attributes.name ?? '', lines: () => this.lines(path) });
      },
    });
    return [...sheets.values()];
  }

  private async *lines(path: string): AsyncGenerator<Line> {
    const ready: Line[] = [];
    let row: Line = { line: 0, cells: [] };
    let column = -1;
    let shared = false;
    const visitor: Visitor = {
      open: (name, { r, t }) => {
        if (name === 'row') {
          row = { line: /^\d{1,7}$/.test(r ?? '') ? Number(r) : row.line + 1, cells: [] };
          column = -1;
        } else if (name === 'c') {
          column = r ? columnOf(r) : column + 1;
          shared = t === 's';
        }
      },
      close: (name, text) => {
        if (name === 'c' && text && column >= 0 && column < MAX_COLUMNS) {
          const value = shared ? (this.strings[Number(text)] ?? '') : text;
          // Excel writes a tab or a line break as _x000D_.
          row.cells[column] = value.replace(/_x000[9AD]_/g, ' ');
        } else if (name === 'row' && row.cells.length > 0) {
          ready.push({ line: row.line, cells: Array.from(row.cells, (cell) => cell ?? '') });
        }
      },
    };
    try {
      const parser = new Parser(handlerFor(visitor), { xmlMode: true });
      for await (const chunk of await this.chunks(path)) {
        parser.write(chunk);
        yield* ready.splice(0);
      }
    } catch (error) {
      throw damaged(error);
    }
  }

  private async read(path: string, visitor: Visitor): Promise<void> {
    const parser = new Parser(handlerFor(visitor), { xmlMode: true });
    for await (const chunk of await this.chunks(path)) parser.write(chunk);
  }

  private async *chunksOf(stream: Readable): AsyncGenerator<string> {
    const decoder = new TextDecoder();
    for await (const chunk of stream) yield decoder.decode(chunk as Buffer, { stream: true });
  }

  private chunks(path: string): Promise<AsyncIterable<string>> {
    return new Promise((resolve, reject) => {
      const entry = this.entries.get(path);
      if (!entry) return reject(damaged());
      this.zip.openReadStream(entry, (error, stream) =>
        error ? reject(error) : resolve(this.chunksOf(stream)),
      );
    });
  }
}
