import { Accounts1797811200000 } from './1797811200000-accounts.js';

/** In order. A released migration is never edited: add another. */
export const migrations = [Accounts1797811200000];
