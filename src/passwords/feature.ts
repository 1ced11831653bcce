import type { Feature } from '../core/feature.js';
import { Passwords, RESET_MAIL } from './passwords.js';
import { OwnerProof } from './proof.js';
import { PasswordsResolver } from './resolver.js';

export const passwordsFeature: Feature = {
  resolvers: [PasswordsResolver],
  // prettier-ignore
  build({ db, rules, accounts, links, linkRequests, hasher, breaches, guesses, sessions, outbox, audit, clock }) {
    const proof = new OwnerProof(accounts, hasher, guesses);
    const passwords = new Passwords(db, rules, accounts, links, hasher, breaches, proof, sessions, outbox, audit, clock);
    return {
      resolvers: [new PasswordsResolver(passwords, linkRequests)],
      composers: { [RESET_MAIL]: passwords.composeResetMail },
    };
  },
};
