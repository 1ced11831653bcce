import type { Feature } from '../core/feature.js';

export const importsFeature: Feature = { resolvers: [], build: () => ({ resolvers: [] }) };
