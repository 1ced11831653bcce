import type { Feature } from '../core/feature.js';

export const providerFeature: Feature = { resolvers: [], build: () => ({ resolvers: [] }) };
