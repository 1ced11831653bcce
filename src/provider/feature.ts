import type { Feature } from '../core/feature.js';
import { Identities } from './identities.js';
import { Identity } from './identity.js';
import { Newcomers } from './newcomers.js';
import { ProviderLogin } from './provider-login.js';
import { RelyingParty } from './relying-party.js';
import { ProviderResolver } from './resolver.js';

export const providerFeature: Feature = {
  entities: [Identity],
  resolvers: [ProviderResolver],
  // prettier-ignore
  build({ settings, db, rules, accounts, sessions, challenges, gate, handover, notices, audit, throttle, clock, log }) {
    const party = new RelyingParty(settings, clock, log);
    const identities = new Identities(settings, db, accounts, sessions, notices, audit, clock);
    const newcomers = new Newcomers(db, rules, accounts, challenges, identities, audit);
    const login = new ProviderLogin(db, rules, accounts, challenges, party, identities, newcomers, gate, audit, throttle);
    return { resolvers: [new ProviderResolver(login, identities, handover, party.name)] };
  },
};
