import { isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { Refusal } from '../api/errors.js';
import { ErrorCode } from '../rules/vocabulary.js';
import { unreadable } from './candidate.js';

const MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** What Excel's plain "CSV" is in English-speaking countries. */
const WESTERN = 'windows-1252';
const RIVALS = ['windows-1250', 'windows-1254', 'macintosh', 'cp850'];

/** In small letters, in capitals or capitalised, part by part. */
const PART = String.raw`(?:\p{Lu}?\p{Ll}+|\p{Lu}+)`;
const WORD = new RegExp(`^${PART}(?:[’‘–\u00a0]${PART})*$`, 'u');

/** A byte-order mark outranks `encoding`. Where the bytes could mean two things, it refuses. */
export function decode(bytes: Buffer, encoding: string | null | undefined, notes: string[]) {
  if (encoding && !iconv.encodingExists(encoding)) {
    const message = 'That encoding is unknown. Name one such as utf-8 or windows-1252.';
    throw Refusal.of('encoding', ErrorCode.NOT_AN_OPTION, message);
  }
  const start = bytes.toString('hex', 0, 4);
  const chosen =
    MARKS.find(([mark]) => start.startsWith(mark))?.[1] ??
    (encoding || unmarkedUnicode(bytes) || codePage(bytes, notes));
  const text = iconv.decode(bytes, chosen);
  if (text.includes('\ufffd') && !isUtf8(bytes)) {
    const line = lineAt(text, text.indexOf('\ufffd'));
    throw unreadable(`Line ${line} is not in the encoding ${chosen}. Save the file as UTF-8.`);
  }
  // Some tools add a mark to a file that has one, and DOS ends a file with Ctrl-Z.
  const end = text.endsWith('\x1a') ? -1 : undefined;
  return text.slice(0, end).replace(/^\ufeff+/, '');
}

const lineAt = (text: string, index: number) => text.slice(0, index).split(/\r\n?|\n/).length;

function unmarkedUnicode(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 512);
  const mostlyZero = (parity: number) =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length > head.length / 4;
  if (mostlyZero(0) !== mostlyZero(1)) return mostlyZero(1) ? 'utf-16le' : 'utf-16be';
  if (head.includes(0)) throw unreadable('This is not a text file, nor an xlsx workbook.');
  return isUtf8(bytes) ? 'utf-8' : undefined;
}

/** Statistics can't tell code pages apart by a few names, so only an undisputed reading passes. */
function codePage(bytes: Buffer, notes: string[]): string {
  const raw = bytes.toString('latin1');
  const words = new Set<string>();
  for (const [word] of raw.matchAll(/[A-Za-z\x80-\xff]{1,100}/g)) {
    if (/[\x80-\xff]/.test(word)) words.add(word);
    if (words.size === 2000) break;
  }
  const sample = Buffer.from([...words].join(' '), 'latin1');
  const reading = (encoding: string) => iconv.decode(sample, encoding);
  const isPlausible = (text: string) => text.split(' ').every((word) => WORD.test(word));
  const western = reading(WESTERN);
  const isLatin = [...words].every((word) => /[A-Za-z]/.test(word));
  const disputed = RIVALS.map(reading).some((text) => text !== western && isPlausible(text));
  if (isLatin && isPlausible(western) && !disputed) {
    notes.push(`The file is not UTF-8, and was read as ${WESTERN}.`);
    return WESTERN;
  }
  const guesses = [WESTERN, ...RIVALS].filter((encoding) => isPlausible(reading(encoding)));
  const guess = (isLatin && guesses[0]) || chardet.detect(sample) || WESTERN;
  const named = iconv.encodingExists(guess) ? guess : WESTERN;
  throw Refusal.of(
    'encoding',
    ErrorCode.REQUIRED,
    `The file is not UTF-8, and its encoding is uncertain. As ${named}, line ` +
      `${lineAt(raw, raw.search(/[\x80-\xff]/))} holds "${reading(named).split(' ')[0]}". ` +
      `Save it as UTF-8, or name the encoding (--encoding ${named}).`,
  );
}
