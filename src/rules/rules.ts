import type { Settings } from '../platform/settings/settings.js';
import { checkEmail } from './email.js';
import { checkConfirmation, checkPassword } from './password.js';
import {
  checkBiography,
  checkName,
  checkOption,
  findOption,
  normaliseBiography,
  normaliseName,
  notApplicable,
} from './profile.js';
import { initialsOf } from './resemblance.js';
import { checkLecturerUsername, checkMatricNumber } from './username.js';
import type { Verdict } from './verdict.js';
import { Gender, SignUpPolicy, UserKind } from './vocabulary.js';

/** What is known of a person: a form half filled in, a mutation's input, or an account. */
export type Details = { [F in Exclude<FieldName, 'gender'>]?: string | null } & {
  kind?: UserKind;
  gender?: Gender | null;
};

export type FieldName =
  | 'username'
  | 'email'
  | 'firstName'
  | 'lastName'
  | 'level'
  | 'title'
  | 'gender'
  | 'biography'
  | 'password'
  | 'passwordConfirmation';

export interface Profile {
  firstName?: string;
  lastName?: string;
  gender?: Gender;
  level?: string;
  title?: string;
  biography?: string | null;
}

/** Bounds the work that a request can ask for. No real person has more. */
const MOST_NAMES = 20;

const POLICIES = {
  open: SignUpPolicy.OPEN,
  approval: SignUpPolicy.APPROVAL,
  invitation: SignUpPolicy.INVITATION,
};

/** The person's own names, which a password must not resemble. */
export const namesOf = ({ firstName, lastName, username, email }: Details) =>
  [firstName, lastName, username, email].filter((name) => typeof name === 'string');

/** The institution's one rule set. Live checks and mutations both ask it, so they agree. */
export class Rules {
  private readonly institutionNames: string[];

  constructor(private readonly settings: Settings) {
    this.institutionNames = [
      settings.INSTITUTION,
      initialsOf(settings.INSTITUTION),
      ...settings.PASSWORD_CONTEXT_WORDS,
    ];
  }

  /** Judges one field in the light of the others. */
  check(field: FieldName, details: Details): Verdict {
    const { settings } = this;
    const value = details[field] ?? '';
    switch (field) {
      case 'username':
        return details.kind === UserKind.LECTURER
          ? checkLecturerUsername(value)
          : checkMatricNumber(value, settings);
      case 'email':
        return checkEmail(value, this.emailDomains(details.kind));
      case 'firstName':
        return checkName(value, 'first name', settings.NAME_MAX_LENGTH);
      case 'lastName':
        return checkName(value, 'last name', settings.NAME_MAX_LENGTH);
      case 'level':
        return details.kind === UserKind.LECTURER
          ? notApplicable('Only a student has a level.')
          : checkOption(value, 'level', settings.LEVELS);
      case 'title':
        return details.kind === UserKind.STUDENT
          ? notApplicable('Only a lecturer has a title.')
          : checkOption(value, 'title', settings.TITLES);
      case 'gender':
        return checkOption(
          value,
          'gender',
          Object.values(Gender).map((g) => g.toLowerCase()),
        );
      case 'biography':
        return checkBiography(value);
      case 'password':
        return this.checkPassword(value, namesOf(details));
      case 'passwordConfirmation':
        return checkConfirmation(value, details.password ?? '');
    }
  }

  policy(kind: UserKind): SignUpPolicy {
    return POLICIES[this.settings[`${kind}_SIGN_UP`]];
  }

  /** Whether someone with a student's address can become a lecturer unchecked. */
  get studentsCanPoseAsLecturers(): boolean {
    const { STUDENT_EMAIL_DOMAINS: students, LECTURER_EMAIL_DOMAINS: lecturers } = this.settings;
    const shared = lecturers.length === 0 || lecturers.some((domain) => students.includes(domain));
    return shared && this.policy(UserKind.LECTURER) === SignUpPolicy.OPEN;
  }

  checkPassword(password: string, names: string[]): Verdict {
    return checkPassword(
      password,
      [...this.institutionNames, ...names.slice(0, MOST_NAMES)],
      this.settings,
    );
  }

  /** The profile fields that `details` holds, as they are stored. */
  normaliseProfile({ firstName, lastName, gender, level, title, biography }: Details): Profile {
    return {
      ...(firstName && { firstName: normaliseName(firstName) }),
      ...(lastName && { lastName: normaliseName(lastName) }),
      ...(gender && { gender }),
      ...(level && { level: findOption(level, this.settings.LEVELS) }),
      ...(title && { title: findOption(title, this.settings.TITLES) }),
      ...(typeof biography === 'string' && { biography: normaliseBiography(biography) || null }),
    };
  }

  /** With no kind, as for an account that exists already, any domain will do. */
  private emailDomains(kind?: UserKind): string[] {
    if (!kind) return [];
    return kind === UserKind.STUDENT
      ? this.settings.STUDENT_EMAIL_DOMAINS
      : this.settings.LECTURER_EMAIL_DOMAINS;
  }
}
