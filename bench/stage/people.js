/** Account number n is the same person in both products, in SQL and in JavaScript. */
export const PASSWORD = 'river kettle 41';

const FIRST_NUMBER = 10_000_000;
const MOST_SESSIONS = 10_000;
const FIRST_NAMES = 'Bola Chiamaka Dayo Emeka Funke Halima Ife Kunle Musa Ngozi Sade'.split(' ');
const SYLLABLES = 'ba de fo gu ji ka le mi nu ola pe ri so tu wa ye zo'.split(' ');

const below = (limit) => Math.floor(Math.random() * limit);
const pick = (list, index) => list[Math.floor(index) % list.length];
const pickInSql = (list, index) => `('{${list}}'::text[])[1 + (${index}) % ${list.length}]`;
const PLACES = [0, 1, 2].map((power) => SYLLABLES.length ** power);

export const usernameOf = (n) => `CPE${FIRST_NUMBER + n}`;
export const emailOf = (n) => `cpe${FIRST_NUMBER + n}@futa.edu.ng`;
export const firstNameOf = (n) => pick(FIRST_NAMES, n);
export const lastNameOf = (n) => `A${PLACES.map((place) => pick(SYLLABLES, n / place)).join('')}`;

/** A table of `$1` people. */
export const PEOPLE = `(
  SELECT n, 'CPE' || (${FIRST_NUMBER} + n) AS username,
    'cpe' || (${FIRST_NUMBER} + n) || '@futa.edu.ng' AS email,
    ${pickInSql(FIRST_NAMES, 'n')} AS first_name,
    'A' || ${PLACES.map((place) => pickInSql(SYLLABLES, `n / ${place}`)).join(' || ')} AS last_name
  FROM generate_series(0, $1::int - 1) n
) people`;

/** Chooses among so many accounts, of which the last hundredth are unconfirmed. */
export function population(accounts) {
  const confirmed = Math.floor(accounts * 0.99);
  const sessions = Math.min(MOST_SESSIONS, confirmed);
  return {
    accounts,
    confirmed,
    anyConfirmed: () => below(confirmed),
    anyUnconfirmed: () => confirmed + below(accounts - confirmed),
    anyUnknown: () => accounts + below(accounts),
    /** Evenly spread, and shuffled so that no index is read in order. */
    loggedIn: Array.from({ length: sessions }, (_, n) => Math.floor((n * confirmed) / sessions))
      .map((n) => [Math.random(), n])
      .sort(([a], [b]) => a - b)
      .map(([, n]) => n),
    /** Taken as often as free. */
    anyCandidate() {
      const available = Math.random() < 0.5;
      return { n: available ? this.anyUnknown() : this.anyConfirmed(), available };
    },
  };
}
