/** @type {import('jest').Config} */
export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  // With tsconfig's isolatedModules this only transpiles; `npm run typecheck` checks the types.
  transform: {
    '\\.ts$': [
      'ts-jest',
      {
        useESM: true,
        tsconfig: { module: 'ESNext', moduleResolution: 'Bundler', esModuleInterop: true },
      },
    ],
  },
  globalSetup: '<rootDir>/test/support/services.setup.js',
  globalTeardown: '<rootDir>/test/support/services.teardown.js',
  testTimeout: 90_000,
  maxWorkers: 2,
};
