import { Gender, UserKind } from '../rules/vocabulary.js';

const squeeze = (text: string) =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** "300", "300 Level", "L300" and a spreadsheet's "300.0" are all one level. */
const levelKey = (text: string) =>
  squeeze(text.replace(/[.,]0{1,2}$/, '')).replace(
    /^(level|lvl|l)(?=\d)|(?<=\d)(level|lvl|lv|l)$/,
    '',
  );

const LONG_TITLES = new Map([
  ['doctor', 'dr'],
  ['professor', 'prof'],
  ['mister', 'mr'],
]);

const titleKey = (text: string) => LONG_TITLES.get(squeeze(text)) ?? squeeze(text);

/** The option that the text spells, if there is just one, and otherwise the text. */
const speller = (keyOf: (text: string) => string) => (text: string, options: readonly string[]) => {
  if (options.includes(text)) return text;
  const key = keyOf(text);
  const [option, rival] = options.filter((it) => keyOf(it) === key);
  return option && !rival ? option : text;
};

export const spellLevel = speller(levelKey);
export const spellTitle = speller(titleKey);

export function genderOf(text: string): Gender | null {
  const key = squeeze(text);
  if (/^(m|male|man)$/.test(key)) return Gender.MALE;
  if (/^(f|female|woman)$/.test(key)) return Gender.FEMALE;
  return /^(undisclosed|notdisclosed|(prefer|rather)not.*)$/.test(key) ? Gender.UNDISCLOSED : null;
}

export function kindOf(text: string): UserKind | null {
  const key = squeeze(text);
  if (/^students?$/.test(key)) return UserKind.STUDENT;
  return /^(lecturers?|teacher|faculty|(academic)?staff)$/.test(key) ? UserKind.LECTURER : null;
}

/** 150 is Django's limit. */
const USERNAME = /^[^\s\p{C}]{1,150}$/u;

/** The least that is asked of a username that the sign-up rules did not shape. */
export const isUsableUsername = (name: string) => USERNAME.test(name) && /[^/]/.test(name);

const FORMULA = /^'*[=+\-@\t\r＝＋－＠]/;

/** A leading apostrophe keeps a spreadsheet from running the cell as a formula. */
export const escapeCell = (text: string) => (FORMULA.test(text) ? `'${text}` : text);

/** Undoes `escapeCell`, and what spreadsheets and pasting leave around a value. */
export function cleanCell(cell: string): string {
  const text = cell
    .replace(/[\u200b\u200e\u200f\ufeff\u00ad]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^=?"([^"]*)"$/, '$1');
  if (/^(-+|–|—|#?n\/a)$/i.test(text)) return '';
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
