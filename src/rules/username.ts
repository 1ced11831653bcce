import type { Settings } from '../platform/settings/settings.js';
import { anyOf, judge, lengthOf, rule, type Verdict } from './verdict.js';
import { ErrorCode, UserKind } from './vocabulary.js';

const MAX_LENGTH = 32;

/**
 * What two spellings of one username share, and how a matriculation number is stored.
 * Only ASCII changes case: `toUpperCase` would turn "ß" into a valid "SS".
 */
export const usernameKey = (username: string) =>
  username
    .replaceAll('/', '')
    .trim()
    .replace(/[a-z]+/g, (letters) => letters.toUpperCase());

export function checkMatricNumber(
  text: string,
  settings: Pick<Settings, 'STUDENT_USERNAME_PREFIXES' | 'STUDENT_USERNAME_MIN_LENGTH'>,
): Verdict {
  const { STUDENT_USERNAME_PREFIXES: prefixes, STUDENT_USERNAME_MIN_LENGTH: min } = settings;
  const number = usernameKey(text);
  return judge(number, 'Enter your matriculation number.', [
    prefixes.length > 0 &&
      rule(
        ErrorCode.WRONG_PREFIX,
        prefixes.some((prefix) => number.startsWith(prefix)),
        `Starts with ${anyOf(prefixes)}`,
        `A matriculation number starts with ${anyOf(prefixes)}.`,
      ),
    rule(
      ErrorCode.TOO_SHORT,
      lengthOf(number) >= min,
      `At least ${min} characters, not counting slashes`,
      `A matriculation number has at least ${min} characters, not counting slashes.`,
    ),
    rule(
      ErrorCode.TOO_LONG,
      lengthOf(number) <= MAX_LENGTH,
      `At most ${MAX_LENGTH} characters`,
      `A matriculation number has at most ${MAX_LENGTH} characters.`,
    ),
    rule(
      ErrorCode.INVALID_FORMAT,
      /^[A-Z0-9]+$/.test(number),
      'Only letters, digits and slashes',
      'Use only the letters A to Z, digits and slashes, with no spaces.',
    ),
  ]);
}

/** The dot is what no student's username can hold, whatever the settings become. */
export const lecturerUsername = (email: string, suffix: number) =>
  `${email.slice(0, email.lastIndexOf('@'))}.${suffix}`;

export const normaliseUsername = (text: string, kind: UserKind) =>
  kind === UserKind.STUDENT ? usernameKey(text) : text.trim().toLowerCase();

/** For one that staff choose. */
export const checkLecturerUsername = (text: string): Verdict =>
  judge(text.trim(), 'Enter a username.', [
    rule(
      ErrorCode.INVALID_FORMAT,
      /^[a-z0-9_'+-]{1,64}(\.[a-z0-9_'+-]{1,64}){1,4}$/i.test(text.trim()),
      'Letters and digits, with a dot',
      "A lecturer's username has a dot in it, as in b.adeyemi, so that no student can claim it.",
    ),
  ]);
