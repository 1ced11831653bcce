import type { Settings } from '../platform/settings/settings.js';
import { normaliseEmail } from '../rules/email.js';
import { normaliseName } from '../rules/profile.js';
import type { Rules } from '../rules/rules.js';
import { usernameKey } from '../rules/username.js';
import { ErrorCode, UserKind } from '../rules/vocabulary.js';
import { isStorable } from '../platform/database/failures.js';
import { type Candidate, problem } from './candidate.js';
import type { Column, Columns } from './columns.js';
import { genderOf, isUsableUsername, kindOf, spellLevel, spellTitle } from './spellings.js';

export interface RowOptions {
  /** For rows that don't say. */
  kind?: UserKind | null;
  /** The people had accounts elsewhere, and so aren't held to the sign-up rules. */
  existing?: boolean;
}

const LABELS = {
  username: 'matriculation number',
  email: 'email address',
  firstName: 'first name',
  lastName: 'surname',
  level: 'level',
  title: 'title',
};

type Judged = keyof typeof LABELS;

const STUDENT_FIELDS: Judged[] = ['username', 'email', 'firstName', 'lastName', 'level'];
const LECTURER_FIELDS: Judged[] = ['email', 'firstName', 'lastName', 'title'];

/** Mail programs copy an address as "Name <address>", and a link as "mailto:address". */
const addressIn = (text: string) => /<([^<>]+)>$/.exec(text)?.[1] ?? text.replace(/^mailto:/i, '');

/** Turns the rows under one header into candidates. */
export class RosterRows {
  constructor(
    private readonly settings: Settings,
    private readonly rules: Rules,
    private readonly columns: Columns,
    private readonly options: RowOptions,
  ) {}

  read(line: number, cells: string[]): Candidate {
    const cell = (column: Column) => cells[this.columns[column] ?? -1] ?? '';
    const looksLikeLecturer = cell('title') && !cell('username') && !cell('level');
    const kind =
      kindOf(cell('kind')) ??
      kindOf(cell('category')) ??
      (looksLikeLecturer ? UserKind.LECTURER : (this.options.kind ?? UserKind.STUDENT));
    const isStudent = kind === UserKind.STUDENT;
    const username = cell('username');
    const isMatricNumber = this.rules.check('username', { username }).problems.length === 0;
    const candidate: Candidate = {
      line,
      kind,
      username: (isStudent && isMatricNumber ? usernameKey(username) : username) || null,
      email: normaliseEmail(addressIn(cell('email'))) || null,
      firstName: normaliseName(cell('firstName')) || null,
      lastName: normaliseName(cell('lastName')) || null,
      gender: genderOf(cell('gender')),
      level: (isStudent && spellLevel(cell('level'), this.settings.LEVELS)) || null,
      title: (!isStudent && spellTitle(cell('title'), this.settings.TITLES)) || null,
      errors: [],
      objections: [],
    };
    const { errors, objections } = candidate;
    if (cell('kind') && !kindOf(cell('kind')))
      errors.push(problem('kind', ErrorCode.NOT_AN_OPTION, 'The kind is student or lecturer.'));
    if (cell('gender') && !candidate.gender) {
      const message = 'The gender is male, female, undisclosed or blank.';
      errors.push(problem('gender', ErrorCode.NOT_AN_OPTION, message));
    }
    if (username && (!isStudent || this.options.existing) && !isUsableUsername(username)) {
      const message = 'A username has no spaces, and at most 150 characters.';
      objections.push(problem('username', ErrorCode.INVALID_FORMAT, message));
    } else if (!isStudent && isMatricNumber && !this.options.existing) {
      const message = "A lecturer's username can't be a matriculation number.";
      objections.push(problem('username', ErrorCode.INVALID_FORMAT, message));
    }
    for (const field of isStudent ? STUDENT_FIELDS : LECTURER_FIELDS) this.judge(candidate, field);
    return candidate;
  }

  private judge(candidate: Candidate, field: Judged): void {
    const { existing } = this.options;
    const value = candidate[field];
    if (value === null) {
      if (field !== 'email' && (existing || candidate.kind === UserKind.LECTURER)) return;
      const message =
        this.columns[field] === undefined
          ? `The file has no column for the ${LABELS[field]}.`
          : `The ${LABELS[field]} is missing.`;
      candidate.objections.push(problem(field, ErrorCode.REQUIRED, message));
    } else if (!isStorable(value)) {
      const message = `The ${LABELS[field]} holds a character that can't be stored.`;
      candidate.errors.push(problem(field, ErrorCode.INVALID_FORMAT, message));
    } else if (!existing || field === 'email') {
      const kind = existing ? undefined : (candidate.kind ?? undefined);
      for (const { code, message } of this.rules.check(field, { kind, [field]: value }).problems) {
        // The rules address the person, and here the reader is whoever keeps the roster.
        candidate.objections.push(problem(field, code, message.replace(/\byour\b/g, 'the')));
      }
    }
  }
}
