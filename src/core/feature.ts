import type { FastifyInstance } from 'fastify';
import type { Composers } from '../mail/composer.js';
import type { Core } from './core.js';

export type Class = abstract new (...needs: never[]) => object;

/** What a folder adds to the service. The classes are apart so that the schema needs no database. */
export interface Feature {
  entities?: Class[];
  resolvers: Class[];
  /** Builds the feature's services, and hands each what it needs. */
  build(core: Core): BuiltFeature;
}

export interface BuiltFeature {
  /** An instance of each resolver class. */
  resolvers: object[];
  composers?: Composers;
  /** HTTP routes beside GraphQL. */
  routes?: (http: FastifyInstance) => void;
}
