import { badInput } from './errors.js';

const MAX_PAGE = 50;

export interface Paging {
  first: number;
  after?: string | null;
}

export interface Page<Item> {
  items: Item[];
  next: string | null;
}

/** The LIMIT for a page: one row more than it holds, which tells whether another follows. */
export function limit(first: number): number {
  if (first < 1 || first > MAX_PAGE) throw badInput('first', `must be from 1 to ${MAX_PAGE}`);
  return first + 1;
}

/** A cursor is the last item's key, so a new or deleted row never shifts the next page. */
export function page<Item>(rows: Item[], first: number, key: (item: Item) => string): Page<Item> {
  const items = rows.slice(0, first);
  const last = items.at(-1);
  return { items, next: last && rows.length > first ? key(last) : null };
}
