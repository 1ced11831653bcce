import type { Feature } from '../core/feature.js';
import { Importer } from './importer.js';
import { ImportsResolver } from './resolver.js';
import { Uploads } from './uploads.js';

export const importsFeature: Feature = {
  resolvers: [ImportsResolver],
  build({ settings, db, rules, outbox, accountEvents, audit, events, clock }) {
    const importer = new Importer(db, outbox, accountEvents, audit, events, clock);
    return { resolvers: [new ImportsResolver(new Uploads(settings, rules, importer))] };
  },
};
