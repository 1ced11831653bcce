import { setImmediate } from 'node:timers/promises';
import { importedHash } from '../hashing/django.js';
import { isStorable, isUuid } from '../platform/database/failures.js';
import type { Settings } from '../platform/settings/settings.js';
import { normaliseEmail } from '../rules/email.js';
import { normaliseName } from '../rules/profile.js';
import type { Rules } from '../rules/rules.js';
import { usernameKey } from '../rules/username.js';
import { AccountStatus, ErrorCode, UserKind } from '../rules/vocabulary.js';
import {
  BATCH_SIZE,
  type Candidate,
  type Intake,
  MAX_ROWS,
  type Past,
  problem,
  tooManyRows,
  unreadable,
} from './candidate.js';
import { decode } from './decoding.js';
import { type DumpRecord, type Fields, recordsOf } from './django-records.js';
import { DjangoRights } from './django-rights.js';
import { genderOf, isUsableUsername, kindOf, spellLevel, spellTitle } from './spellings.js';

export const MAX_DUMP_BYTES = 200 * 2 ** 20;

interface Institution {
  settings: Settings;
  rules: Rules;
}

export interface DumpOptions {
  /** For users who are neither student nor lecturer. */
  kind?: UserKind;
  encoding?: string;
}

/** Every user model has these two. So do the copies that django-simple-history keeps. */
const isUser = ({ fields }: DumpRecord) =>
  'password' in fields && 'last_login' in fields && !('history_date' in fields);

/** The first of these fields that holds something. Custom models name them as they like. */
function textOf(fields: Fields, ...names: string[]): string {
  for (const name of names) {
    const value = fields[name];
    const text = typeof value === 'string' || typeof value === 'number' ? `${value}`.trim() : '';
    if (text) return text;
  }
  return '';
}

/** What Django's own loader takes for true. */
const isSet = (value: unknown) => [true, 1, '1', 't', 'True', 'true'].some((it) => it === value);

/** Without USE_TZ, Django writes no zone. It is then taken for UTC. */
function dateOf(text: string): Date | null {
  const date = new Date(/[T ][\d:.]+$/.test(text) ? `${text}Z` : text);
  return date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= 9999 ? date : null;
}

function idOf(pk: unknown): string | null {
  if (typeof pk !== 'string') return null;
  const id = pk.toLowerCase().replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, '$1-$2-$3-$4-$5');
  return isUuid(id) ? id : null;
}

function kindIn(fields: Fields): UserKind | null {
  const student = isSet(fields.is_student);
  const lecturer = isSet(fields.is_lecturer) || isSet(fields.is_teacher);
  if (student !== lecturer) return student ? UserKind.STUDENT : UserKind.LECTURER;
  return kindOf(textOf(fields, 'kind', 'user_type', 'role'));
}

/** Django has one flag for "not yet confirmed" and "barred". Only the barred have logged in. */
function statusOf(fields: Fields): AccountStatus {
  if (isSet(fields.is_active ?? true)) return AccountStatus.ACTIVE;
  const hasLoggedIn = Boolean(fields.last_login) || isSet(fields.has_logged_in);
  return hasLoggedIn ? AccountStatus.SUSPENDED : AccountStatus.PENDING;
}

function readUser(
  { settings, rules }: Institution,
  { position, pk, fields }: DumpRecord,
  options: DumpOptions,
): Candidate & { past: Past } {
  const errors: Candidate['errors'] = [];
  const text = (...names: string[]) => textOf(fields, ...names);
  const kind = kindIn(fields) ?? options.kind ?? null;
  if (!kind) {
    const message =
      'The dump does not say whether this is a student or a lecturer. Say which with --kind.';
    errors.push(problem('kind', ErrorCode.REQUIRED, message));
  }

  // A field that is the primary key is written as "pk" alone.
  const key = typeof pk === 'string' && !idOf(pk) && !/^\d+$/.test(pk) ? pk : '';
  const email = text('email', 'email_address') || (key.includes('@') ? key : '');
  const username = text('username', 'matric_number', 'matric_no') || (key === email ? '' : key);
  if (username && !isUsableUsername(username)) {
    const message = 'A username has no spaces, and at most 150 characters.';
    errors.push(problem('username', ErrorCode.INVALID_FORMAT, message));
  }
  for (const { code, message } of rules.check('email', { email }).problems)
    errors.push(problem('email', code, email ? message : 'The account has no email address.'));

  const password = text('password');
  const verdict = password ? importedHash(password) : { hash: null };
  if ('problem' in verdict)
    errors.push(problem('password', ErrorCode.INVALID_FORMAT, verdict.problem));

  const isMatricNumber =
    kind === UserKind.STUDENT && rules.check('username', { username }).problems.length === 0;
  const profile = {
    firstName: normaliseName(text('first_name', 'firstname', 'given_name')) || null,
    lastName: normaliseName(text('last_name', 'lastname', 'surname', 'family_name')) || null,
    level: (kind === UserKind.STUDENT && spellLevel(text('level'), settings.LEVELS)) || null,
    title:
      (kind === UserKind.LECTURER && spellTitle(text('title', 'alias'), settings.TITLES)) || null,
  };
  const biography = text('biography', 'bio') || null;
  for (const [field, value] of Object.entries({ ...profile, biography, password })) {
    if (isStorable(value ?? '')) continue;
    errors.push(
      problem(field, ErrorCode.INVALID_FORMAT, "It holds a character that can't be stored."),
    );
  }
  return {
    line: position,
    kind,
    username: (isMatricNumber ? usernameKey(username) : username) || null,
    email: normaliseEmail(email) || null,
    gender: genderOf(text('gender', 'sex')),
    ...profile,
    errors,
    objections: [],
    past: {
      id: idOf(pk),
      passwordHash: 'hash' in verdict ? verdict.hash : null,
      status: statusOf(fields),
      superuser: isSet(fields.is_superuser),
      biography,
      joinedAt: dateOf(text('date_joined', 'created_at')),
      lastLoginAt: dateOf(text('last_login')),
      directPermissions: [],
      groups: [],
    },
  };
}

/** Reads the users, groups and permissions of a `dumpdata` file, and passes over other models. */
export async function readDump(
  institution: Institution,
  bytes: Buffer,
  options: DumpOptions,
): Promise<Intake> {
  const notes: string[] = [];
  const rights = new DjangoRights();
  const candidates: Candidate[] = [];
  const references: [Past, groups: unknown, permissions: unknown][] = [];
  const models = new Set<string>();

  for (const record of recordsOf(decode(bytes, options.encoding, notes))) {
    if (record.position % BATCH_SIZE === 0) await setImmediate();
    rights.collect(record);
    if (!isUser(record)) continue;
    models.add(record.model);
    const candidate = readUser(institution, record, options);
    if (candidates.push(candidate) > MAX_ROWS) throw tooManyRows();
    references.push([candidate.past, record.fields.groups, record.fields.user_permissions]);
  }
  if (models.size === 0)
    throw unreadable('The dump holds no users: no model in it has "password" and "last_login".');
  if (models.size > 1)
    throw unreadable(`The dump holds several user models (${[...models].join(', ')}). Dump one.`);

  rights.link();
  for (const [past, groups, permissions] of references) {
    past.groups = rights.groupsOf(groups);
    past.directPermissions = rights.permissionsOf(permissions);
  }
  return {
    source: 'django',
    candidates,
    groups: rights.groups,
    notes: [...notes, ...rights.notes],
  };
}
