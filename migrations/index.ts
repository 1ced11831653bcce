import { Accounts1797811200000 } from './1797811200000-accounts.js';
import { Department1797814800000 } from './1797814800000-department.js';
import { Avatars1797815000000 } from './1797815000000-avatars.js';
import { Factors1797818400000 } from './1797818400000-factors.js';
import { Identities1797819000000 } from './1797819000000-identities.js';
import { Applications1797822000000 } from './1797822000000-applications.js';
import { CleanUp1797825600000 } from './1797825600000-clean-up.js';
import { Search1797840000000 } from './1797840000000-search.js';

/** In order. A released migration is never edited: add another. */
export const migrations = [
  Accounts1797811200000,
  Department1797814800000,
  Avatars1797815000000,
  Factors1797818400000,
  Identities1797819000000,
  Applications1797822000000,
  CleanUp1797825600000,
  Search1797840000000,
];
