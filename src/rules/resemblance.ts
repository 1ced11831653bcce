import { distance } from 'fastest-levenshtein';

/** Shorter words turn up in good passwords by chance. */
const SHORTEST_WORD = 3;

/** With this many characters besides the names, a password stands on its own. */
const ENOUGH_OF_ITS_OWN = 10;

/** Bounds the work that a request can ask for. */
const LONGEST_NAME = 254;

/** Lower-case words without diacritics: "Ọláolúwa" is guessed as "olaoluwa". */
const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** Each name whole and word by word, longest first. */
function spellingsOf(names: string[]): string[] {
  const spellings = names
    .map((name) => name.slice(0, LONGEST_NAME))
    .flatMap((name) => [name, name.split('@')[0] ?? ''])
    .map(wordsOf)
    .flatMap((words) => [words.join(''), ...words]);
  return [...new Set(spellings)]
    .filter(({ length }) => length >= SHORTEST_WORD)
    .sort((a, b) => b.length - a.length);
}

/** True when the password is a name with a few changes, mostly names, or names and a number. */
export function resembles(password: string, names: string[]): boolean {
  const plain = wordsOf(password).join('');
  const spellings = spellingsOf(names);
  const edits = Math.floor(plain.length / 4);
  const isVariant = (name: string) =>
    Math.abs(name.length - plain.length) <= edits && distance(name, plain) <= edits;
  if (spellings.some(isVariant)) return true;

  const rest = spellings.reduce((left, name) => left.replaceAll(name, ''), plain);
  if (rest === plain || rest.length >= ENOUGH_OF_ITS_OWN) return false;
  return rest.length <= plain.length / 2 || /^\d+$/.test(rest);
}

/** "FUTA" for "Federal University of Technology, Akure". */
export const initialsOf = (name: string) => name.match(/(?<!\p{L})\p{Lu}/gu)?.join('') ?? '';
