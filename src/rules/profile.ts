import { anyOf, judge, lengthOf, rule, type Verdict } from './verdict.js';
import { ErrorCode } from './vocabulary.js';

/**
 * Letters and marks of any script, and what stands between them in names: spaces, apostrophes,
 * hyphens, "Jr." with its comma, middle dots, and the joiners of Persian and Indic scripts.
 */
const NAME = /^(?:[\p{L}\p{M} '’‘`\-‐–.,·・׳״་]|\u200c|\u200d)+$/u;

export const normaliseName = (text: string) =>
  text
    .normalize('NFC')
    .trim()
    .replace(/\p{Zs}+/gu, ' ');

export function checkName(text: string, label: string, maxLength: number): Verdict {
  const name = normaliseName(text);
  return judge(name, `Enter your ${label}.`, [
    rule(
      ErrorCode.INVALID_FORMAT,
      NAME.test(name) && /\p{L}/u.test(name),
      'Letters, with spaces, apostrophes or hyphens',
      `Write your ${label} in letters, with spaces, apostrophes or hyphens where it has them.`,
    ),
    rule(
      ErrorCode.TOO_LONG,
      lengthOf(name) <= maxLength,
      `At most ${maxLength} characters`,
      `A ${label} has at most ${maxLength} characters.`,
    ),
  ]);
}

/** The option as the settings spell it, whatever the case of the text. */
export const findOption = <T extends string>(text: string, options: readonly T[]) =>
  options.find((option) => option.toLowerCase() === text.trim().toLowerCase());

export function checkOption(text: string, label: string, options: readonly string[]): Verdict {
  return judge(text.trim(), `Choose your ${label}.`, [
    rule(
      ErrorCode.NOT_AN_OPTION,
      findOption(text, options) !== undefined,
      `One of ${anyOf(options)}`,
      `Choose your ${label} from the list: ${anyOf(options)}`.replace(/\.?$/, '.'),
    ),
  ]);
}

export const notApplicable = (message: string): Verdict => ({
  outcomes: [],
  problems: [{ code: ErrorCode.NOT_AN_OPTION, message }],
});

export const BIOGRAPHY_MAX_LENGTH = 1000;

export const normaliseBiography = (text: string) =>
  text.normalize('NFC').replace(/\r\n?/g, '\n').trim();

/** An empty one is no problem: that is how it is cleared. */
export function checkBiography(text: string): Verdict {
  const biography = normaliseBiography(text);
  if (biography === '') return { outcomes: [], problems: [] };
  return judge(biography, '', [
    rule(
      ErrorCode.INVALID_FORMAT,
      !/(?![\n\t])[\p{Cc}\p{Cs}]/u.test(biography),
      'Plain text',
      'Write your biography as plain text, without control characters.',
    ),
    rule(
      ErrorCode.TOO_LONG,
      lengthOf(biography) <= BIOGRAPHY_MAX_LENGTH,
      `At most ${BIOGRAPHY_MAX_LENGTH} characters`,
      `A biography has at most ${BIOGRAPHY_MAX_LENGTH} characters.`,
    ),
  ]);
}

const LONGEST_LABEL = 150;

/** The name of a thing, such as a role or a passkey. */
export const checkLabel = (name: string, thing: string): Verdict =>
  judge(name, `Give the ${thing} a name.`, [
    rule(
      ErrorCode.INVALID_FORMAT,
      !/\p{C}/u.test(name),
      'One line of text',
      `A ${thing}'s name is one line of text.`,
    ),
    rule(
      ErrorCode.TOO_LONG,
      lengthOf(name) <= LONGEST_LABEL,
      `At most ${LONGEST_LABEL} characters`,
      `A ${thing}'s name has at most ${LONGEST_LABEL} characters.`,
    ),
  ]);
