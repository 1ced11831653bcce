import { badInput } from './errors.js';

const MAX_CATEGORIES = 5;

/** Trimmed text that PostgreSQL can hold as it is. */
function text(field: string, value: string, limit: number): string {
  const trimmed = value.trim();
  if (trimmed === '') throw badInput(field, 'must not be empty');
  if ([...trimmed].length > limit) throw badInput(field, `must have at most ${limit} characters`);
  if (trimmed.includes('\0') || !trimmed.isWellFormed()) {
    throw badInput(field, 'must not hold U+0000 or half of a surrogate pair');
  }
  return trimmed;
}

export const title = (value: string) => text('title', value, 200);
export const postBody = (value: string) => text('body', value, 20_000);
export const commentBody = (value: string) => text('body', value, 2000);

export const category = (value: string, field = 'category') =>
  text(field, value.toLowerCase().normalize().replace(/\s+/g, ' '), 40);

export function categories(values: string[]): string[] {
  const names = [...new Set(values.map((value) => category(value, 'categories')))];
  if (names.length > MAX_CATEGORIES) {
    throw badInput('categories', `must be at most ${MAX_CATEGORIES}`);
  }
  return names;
}

/** A post's or a comment's. Any 18 digits fit in a bigint. */
export function id(value: string, field = 'id'): string {
  if (!/^[1-9]\d{0,17}$/.test(value)) throw badInput(field, 'is not a valid ID');
  return value;
}

export function accountId(value: string, field = 'id'): string {
  if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value)) {
    throw badInput(field, "is not a valid account's ID");
  }
  return value;
}

/** Checks an argument that may be null or left out. */
export function optional<In, Out>(
  value: In | null | undefined,
  check: (value: In, field?: string) => Out,
  field?: string,
): Out | null {
  return value === null || value === undefined ? null : check(value, field);
}
