import type { Feature } from '../core/feature.js';

export const adminFeature: Feature = { resolvers: [], build: () => ({ resolvers: [] }) };
