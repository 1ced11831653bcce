import { unreadable } from './candidate.js';

export type Fields = Record<string, unknown>;

export interface DumpRecord {
  /** Its place in the dump, from 1. A dump is often a single line. */
  position: number;
  model: string;
  pk: unknown;
  fields: Fields;
}

/** At the start of a line, because settings modules and shells print things before the dump. */
const START = /^[ \t]*(\[\s*)?(?=\{\s*"(?:model|pk|fields)"\s*:)/m;

/** Where the object that opens at `start` ends, or -1. */
function endOfObject(text: string, start: number): number {
  let depth = 0;
  let quoted = false;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (character === '"') quoted = !quoted;
    else if (quoted) index += character === '\\' ? 1 : 0;
    else if (character === '{') depth++;
    else if (character === '}' && --depth === 0) return index + 1;
  }
  return -1;
}

const cutShort = () => unreadable('The dump is cut short or damaged. Run dumpdata again.');

function parseRecord(json: string, position: number): DumpRecord {
  try {
    const { model, pk, fields } = JSON.parse(json) as Fields;
    if (typeof model === 'string' && typeof fields === 'object' && fields)
      return { position, model: model.toLowerCase(), pk, fields: fields as Fields };
  } catch {
    // The parser's message quotes the text, which may be a password hash.
  }
  throw unreadable(`Record ${position} is not valid JSON with a "model" and "fields".`);
}

/** The records of `json` or `jsonl`, one at a time, so that other models' take no memory. */
export function* recordsOf(text: string): Generator<DumpRecord> {
  const start = START.exec(text);
  if (!start) throw unreadable("The file holds no records of Django's dumpdata, as json or jsonl.");
  const gap = /[\s,]*/y;
  let index = start.index + start[0].length;
  for (let position = 1; text[index] === '{'; position++) {
    const end = endOfObject(text, index);
    if (end < 0) throw cutShort();
    yield parseRecord(text.slice(index, end), position);
    gap.lastIndex = end;
    gap.test(text);
    index = gap.lastIndex;
  }
  if (start[1] && text[index] !== ']') throw cutShort();
  if (START.test(text.slice(index)))
    throw unreadable('More records follow the end of the dump. Write it with a single dumpdata.');
}
