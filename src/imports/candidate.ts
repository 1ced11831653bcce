import { setImmediate } from 'node:timers/promises';
import type { User } from '../accounts/user.js';
import { Refusal } from '../api/errors.js';
import type { UserError } from '../api/payloads.js';
import { ErrorCode, type Gender, type UserKind } from '../rules/vocabulary.js';

/** Every row is held in memory until the import commits. */
export const MAX_ROWS = 100_000;

/** What a row says of a person, as it would be stored. Null where it says nothing. */
export interface Person {
  kind: UserKind | null;
  username: string | null;
  email: string | null;
  firstName: string | null;
  lastName: string | null;
  gender: Gender | null;
  level: string | null;
  title: string | null;
}

/** What an account brings along from another system. */
export type Past = Pick<
  User,
  'passwordHash' | 'status' | 'superuser' | 'directPermissions' | 'biography' | 'lastLoginAt'
> & { id: string | null; joinedAt: Date | null; groups: Group[] };

export interface Group {
  name: string;
  permissions: string[];
}

export interface Candidate extends Person {
  line: number;
  /** These stop the row, whatever the database holds. */
  errors: UserError[];
  /** Broken sign-up rules. They count only against a value that would be newly stored. */
  objections: UserError[];
  /** Without one, the person is invited. */
  past?: Past;
}

/** A file, read. */
export interface Intake {
  source: 'roster' | 'django';
  candidates: Candidate[];
  groups: Group[];
  /** What was assumed or left out. */
  notes: string[];
}

export const problem = (field: string | null, code: ErrorCode, message: string): UserError => ({
  field,
  code,
  message,
});

export const unreadable = (message: string) =>
  Refusal.of('file', ErrorCode.INVALID_FORMAT, message);

export const tooLarge = (limit: string) =>
  Refusal.of('file', ErrorCode.TOO_LARGE, `The file is too large: the limit is ${limit}.`);

export const tooManyRows = () => tooLarge(`${MAX_ROWS.toLocaleString('en')} people`);

export const megabytes = (bytes: number) => `${bytes / 2 ** 20} MB`;

/** Few enough rows that working through them holds other requests up for milliseconds. */
export const BATCH_SIZE = 1000;

/** Lets other requests be served between batches. */
export async function* batchesOf<T>(items: T[]): AsyncGenerator<T[]> {
  for (let start = 0; start < items.length; start += BATCH_SIZE) {
    yield items.slice(start, start + BATCH_SIZE);
    await setImmediate();
  }
}
