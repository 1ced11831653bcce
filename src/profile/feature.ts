import type { Feature } from '../core/feature.js';
import { Profiles } from './profiles.js';
import { ProfileResolver } from './resolver.js';

export const profileFeature: Feature = {
  resolvers: [ProfileResolver],
  build: ({ db, rules, accounts }) => ({
    resolvers: [new ProfileResolver(new Profiles(db, rules, accounts))],
  }),
};
