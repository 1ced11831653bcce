import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** A folder of src/ imports only from those before it, so there can be no cycle between them. */
const LAYERS = [
  'platform',
  'rules',
  'api',
  'throttling',
  'hashing',
  'mail',
  'accounts',
  'audit',
  'links',
  'sessions',
  'core',
  'signup',
  'validation',
  'passwords',
  'factors',
  'provider',
  'profile',
  'admin',
  'imports',
  'webhooks',
  'operations',
  'server',
  'cli',
];

/** These files join the features together, and only the layers from `server` on may use them. */
const ASSEMBLY = ['app', 'features', 'worker'];

const layerRules = LAYERS.slice(0, -1).map((layer, index) => {
  const folders = LAYERS.slice(index + 1).map((name) => `${name}/`);
  const files = layer === 'server' ? [] : ASSEMBLY.map((name) => `${name}\\.js$`);
  const regex = `^(\\.\\./)+(${[...folders, ...files].join('|')})`;
  const message = `${layer} may import only from the layers before it; see eslint.config.js.`;
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
});

export default defineConfig(
  { ignores: ['**/dist', '.data', '**/generated'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['src/**/*.ts', 'migrations/*.ts', 'web/**/*.{ts,tsx}', 'examples/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['**/*.js'],
    languageOptions: {
      globals: Object.fromEntries(
        ['process', 'console', 'URL', 'fetch', 'setTimeout', 'Buffer'].map((name) => [name, false]),
      ),
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/platform/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'process', property: 'env', message: 'Only platform reads the environment.' },
      ],
    },
  },
  layerRules,
  {
    files: ['examples/*/src/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^\\.\\./', message: 'An example uses Matric as an outsider would.' },
          ],
        },
      ],
    },
  },
  {
    files: ['src/client/*', 'src/verify/*'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(?!\\./|jose$|graphql-ws/client$)',
              message: 'The exports hold no server code.',
            },
          ],
        },
      ],
    },
  },
);
