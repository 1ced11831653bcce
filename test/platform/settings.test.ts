import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { OperatorError } from '../../src/platform/errors.js';
import { sections } from '../../src/platform/settings/definitions.js';
import { parseSettings } from '../../src/platform/settings/settings.js';

test.each([
  ['900', 900],
  ['15m', 900],
  ['12 h', 43_200],
  ['14d', 1_209_600],
])('a duration of %j is %i seconds', (text, seconds) => {
  expect(parseSettings({ ACCESS_TOKEN_TTL: text }).ACCESS_TOKEN_TTL).toBe(seconds);
});

test('PUBLIC_URL is made from HOST and PORT', () => {
  expect(parseSettings({}).PUBLIC_URL).toBe('http://127.0.0.1:4000');
  expect(parseSettings({ HOST: '::1', PORT: '81' }).PUBLIC_URL).toBe('http://[::1]:81');
  expect(parseSettings({ PUBLIC_URL: 'https://ID.example.edu/' }).PUBLIC_URL).toBe(
    'https://id.example.edu',
  );
});

test('every problem is named at once, and no value is repeated', () => {
  const bad = {
    PORT: 'http',
    DATABASE_URL: 'mysql://u:hunter2@db',
    LIMIT_MAILS: '5',
    PASSWORD_MIN_LENGTH: '300',
  };
  for (const name of Object.keys(bad)) expect(() => parseSettings(bad)).toThrow(name);
  expect(() => parseSettings(bad)).not.toThrow('hunter2');
});

test('.env.example, with every line uncommented, gives the defaults', () => {
  const example = parseEnv(readFileSync('.env.example', 'utf8').replace(/^# (?=[A-Z\d_]+=)/gm, ''));
  expect(example.LEVELS).toBe('100L,200L,300L,400L');
  expect(parseSettings(example)).toEqual(parseSettings({}));
});

test('any text for any setting is taken, or refused under its name', () => {
  const names = fc.constantFrom(...Object.values(sections).flatMap(Object.keys));
  fc.assert(
    fc.property(names, fc.oneof(fc.string(), fc.nat().map(String), fc.webUrl()), (name, text) => {
      try {
        parseSettings({ [name]: text });
      } catch (error) {
        expect(error).toBeInstanceOf(OperatorError);
        expect((error as Error).message).toMatch(new RegExp(`${name} |exceed ${name}`));
      }
    }),
    { seed: 4000, numRuns: 1000 },
  );
});
