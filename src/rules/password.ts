import type { Settings } from '../platform/settings/settings.js';
import { resembles } from './resemblance.js';
import { isListed } from './strength.js';
import { judge, lengthOf, rule, type Verdict } from './verdict.js';
import { ErrorCode } from './vocabulary.js';

/** The list leaves out what zxcvbn finds by pattern, such as "aaaaaaaa" and "abcdefgh". */
const REPEAT = /^(.{1,4})\1+$/su;
const RUNS = ['abcdefghijklmnopqrstuvwxyz', '01234567890123456789', 'qwertyuiopasdfghjklzxcvbnm']
  .flatMap((run) => [run, [...run].reverse().join('')])
  .join('\n');

/** Keyboards differ in how they encode "é". Nothing else about a password is ever changed. */
export const normalisePassword = (password: string) => password.normalize('NFC');

function isCommon(password: string): boolean {
  const lower = password.toLowerCase();
  return isListed(lower) || REPEAT.test(lower) || RUNS.includes(lower);
}

type PasswordSettings = Pick<Settings, Extract<keyof Settings, `PASSWORD_${string}`>>;

export function checkPassword(text: string, names: string[], settings: PasswordSettings): Verdict {
  const { PASSWORD_MIN_LENGTH: min, PASSWORD_MAX_LENGTH: max } = settings;
  const password = normalisePassword(text);
  const length = lengthOf(password);
  return judge(password, 'Choose a password.', [
    rule(
      ErrorCode.TOO_SHORT,
      length >= min,
      `At least ${min} characters`,
      `Use at least ${min} characters. A few unrelated words work well.`,
    ),
    rule(
      ErrorCode.TOO_LONG,
      length <= max,
      `At most ${max} characters`,
      `Use at most ${max} characters.`,
    ),
    // Half a surrogate pair would be hashed as U+FFFD, so other passwords would match it.
    rule(
      ErrorCode.INVALID_FORMAT,
      password.isWellFormed() && !password.includes('\0'),
      'Only characters that can be typed',
      "This password holds a character that can't be typed. Type it again rather than paste it.",
    ),
    settings.PASSWORD_REFUSE_COMMON &&
      rule(
        ErrorCode.PASSWORD_COMMON,
        length > max || !isCommon(password),
        'Not a common password',
        'This password is among the first that anyone would guess. Choose another.',
      ),
    settings.PASSWORD_REFUSE_SIMILAR &&
      rule(
        ErrorCode.PASSWORD_SIMILAR,
        length > max || !resembles(password, names),
        "Not like your name, username, email or the institution's name",
        "This password is too close to your own details or the institution's name. Choose another.",
      ),
  ]);
}

export function checkConfirmation(confirmation: string, password: string): Verdict {
  const matches = normalisePassword(confirmation) === normalisePassword(password);
  const outcome = rule(
    ErrorCode.PASSWORD_MISMATCH,
    matches,
    'Matches the password',
    "The two passwords don't match.",
  );
  return { outcomes: [outcome], problems: matches ? [] : [outcome] };
}
