import type { Core } from '../core/core.js';
import type { Feature } from '../core/feature.js';
import { Importer } from './importer.js';
import { ImportsResolver } from './resolver.js';
import { Uploads } from './uploads.js';

export const buildImporter = ({ db, outbox, accountEvents, audit, events, clock }: Core) =>
  new Importer(db, outbox, accountEvents, audit, events, clock);

export const importsFeature: Feature = {
  resolvers: [ImportsResolver],
  build(core) {
    const uploads = new Uploads(core.settings, core.rules, buildImporter(core));
    return { resolvers: [new ImportsResolver(uploads)] };
  },
};
