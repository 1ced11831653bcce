import type { UserKind } from '../generated/operations.js';

export const KINDS: Record<UserKind, string> = { STUDENT: 'Student', LECTURER: 'Lecturer' };

export const figure = (count: number) => count.toLocaleString('en');

export const counted = (count: number, one: string, many = `${one}s`) =>
  `${figure(count)} ${count === 1 ? one : many}`;

type Named = Partial<Record<'title' | 'firstName' | 'lastName' | 'username', string | null>>;

export const nameOf = ({ title, firstName, lastName, username }: Named) =>
  firstName || lastName ? [title, firstName, lastName].filter(Boolean).join(' ') : (username ?? '');

export const kindOf = ({ kind, level }: { kind?: UserKind | null; level?: string | null }) =>
  [kind && KINDS[kind], level].filter(Boolean).join(', ');

/** `firstName` and `password-reset` as "first name" and "password reset". */
export const spelledOut = (name: string) => name.replace(/[-_]|(?=[A-Z])/g, ' ').toLowerCase();
