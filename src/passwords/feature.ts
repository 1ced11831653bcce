import type { Feature } from '../core/feature.js';
import { Passwords, RESET_MAIL } from './passwords.js';
import { PasswordsResolver } from './resolver.js';

export const passwordsFeature: Feature = {
  resolvers: [PasswordsResolver],
  // prettier-ignore
  build({ db, rules, accounts, links, linkRequests, hasher, breaches, ownerProof, sessions, outbox, audit, clock }) {
    const passwords = new Passwords(db, rules, accounts, links, hasher, breaches, ownerProof, sessions, outbox, audit, clock);
    return {
      resolvers: [new PasswordsResolver(passwords, linkRequests)],
      composers: { [RESET_MAIL]: passwords.composeResetMail },
    };
  },
};
