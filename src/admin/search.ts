import type { SelectQueryBuilder } from 'typeorm';
import type { User } from '../accounts/user.js';
import type { Database } from '../platform/database/database.js';

const MOST_WORDS = 6;
const LONGEST_SEARCH = 300;

/**
 * As in the index `users_search`. Matriculation numbers share all their trigrams with thousands
 * of others, but a piece this long belongs to a few, however many accounts there are.
 */
const PIECE = 6;

/** When this many match, reading the accounts in order fills a page sooner than the index does. */
const MOST_CANDIDATES = 10_000;

/** The array comes as text, since it only goes back into the next statement. */
const CANDIDATES = {
  name: 'search candidates',
  text: `SELECT keys::text FROM users_with(lower($1)::tsquery, $2) keys WHERE cardinality(keys) < $2`,
};

const SEARCHED = `searchable(u.username || ' ' || u.email || ' ' || coalesce(u.first_name, '') || ' ' || coalesce(u.last_name, ''))`;

/** Without diacritics and slashes, as the SQL function `searchable` leaves them out. */
function wordsOf(search: string): string[] {
  const plain = search
    .slice(0, LONGEST_SEARCH)
    .toWellFormed()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f/]/g, '');
  return plain.match(/\S+/g)?.slice(0, MOST_WORDS) ?? [];
}

/** Terms of a tsquery. A short word is the start of a piece, and a long one a run of pieces. */
function termsOf(word: string): string[] {
  const quoted = (text: string) => `'${text.replace(/['\\]/g, '\\$&')}'`;
  const letters = [...word];
  if (letters.length < PIECE) return [`${quoted(word)}:*`];
  return letters.slice(PIECE - 1).map((_, at) => quoted(letters.slice(at, at + PIECE).join('')));
}

/** Keeps the accounts that hold each word anywhere in their username, address or names. */
export async function narrowBySearch(
  db: Database,
  query: SelectQueryBuilder<User>,
  search: string,
): Promise<void> {
  const words = wordsOf(search);
  if (words.length === 0) return;
  const terms = [...new Set(words.flatMap(termsOf))].join(' & ');
  const [few] = await db.run<{ keys: string }>(CANDIDATES, [terms, MOST_CANDIDATES]);
  if (few) query.andWhere('u.username_key = ANY(ARRAY(SELECT unnest(CAST(:keys AS text[]))))', few);
  // The index knows that an account has the pieces, and not that they lie in a row.
  for (const [n, word] of words.entries()) {
    query.andWhere(`strpos(${SEARCHED}, lower(:word${n})) > 0`, { [`word${n}`]: word });
  }
}
