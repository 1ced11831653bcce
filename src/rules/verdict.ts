import { ErrorCode } from './vocabulary.js';

/** One rule, applied to one value. Neither sentence ever quotes the value. */
export interface Outcome {
  code: ErrorCode;
  passed: boolean;
  /** The line of a checklist, as in "At least 8 characters". */
  description: string;
  /** What to tell someone whose value fails. */
  message: string;
}

export interface Problem {
  code: ErrorCode;
  message: string;
}

export interface Verdict {
  outcomes: Outcome[];
  problems: Problem[];
}

export const rule = (
  code: ErrorCode,
  passed: boolean,
  description: string,
  message: string,
): Outcome => ({ code, passed, description, message });

/** An empty value ticks off nothing, and its one problem is that it is missing. */
export function judge(value: string, whenMissing: string, rules: (Outcome | false)[]): Verdict {
  const outcomes = rules.filter((outcome) => outcome !== false);
  if (value === '') {
    return {
      outcomes: outcomes.map((outcome) => ({ ...outcome, passed: false })),
      problems: [{ code: ErrorCode.REQUIRED, message: whenMissing }],
    };
  }
  const problems = outcomes
    .filter(({ passed }) => !passed)
    .map(({ code, message }) => ({ code, message }));
  return { outcomes, problems };
}

/** In code points, as a person would count: an emoji is not two. */
export const lengthOf = (text: string) => [...text].length;

const alternatives = new Intl.ListFormat('en-GB', { type: 'disjunction' });

export const anyOf = (options: readonly string[]) =>
  options.length === 1 ? String(options[0]) : alternatives.format(options);
