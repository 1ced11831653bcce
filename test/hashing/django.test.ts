import { pbkdf2Sync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import bcrypt from 'bcrypt';
import fc from 'fast-check';
import { importedHash, verifyImported } from '../../src/hashing/django.js';
import { LoginDocument } from '../generated/operations.js';
import { problems } from '../support/client.js';
import { useMatric } from '../support/matric.js';
import { activeStudent, logIn } from '../support/people.js';
import { KNOWN_ANSWERS } from './known-answers.js';

const hashes = KNOWN_ANSWERS.map(([hash]) => hash);
const sample = (algorithm: string) => hashes.find((hash) => hash.startsWith(`${algorithm}$`))!;

describe('someone with a hash from Django', () => {
  const matric = useMatric({ ARGON2_MEMORY: '1024' });

  test.each(KNOWN_ANSWERS)('logs in, and has argon2id from then on: %s', async (hash, password) => {
    expect(importedHash(hash)).toEqual({ hash });
    const { id, email } = await activeStudent(matric);
    await matric.sql('UPDATE users SET password_hash = $2 WHERE id = $1', [id, hash]);

    const input = { identifier: email, password: 'not the password' };
    expect(problems(await matric.api.call(LoginDocument, { input }))).toEqual([
      'INVALID_CREDENTIALS',
    ]);
    await logIn(matric, { email, password });

    expect(await matric.sql('SELECT password_hash FROM users WHERE id = $1', [id])).toEqual([
      { password_hash: expect.stringMatching(/^\$argon2id\$.*m=1024/) },
    ]);
    await logIn(matric, { email, password });
  });
});

test.each([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
  ['NFD', 'NFD'],
])('a password stored as %s may be typed as %s', async (stored, typed) => {
  const key = pbkdf2Sync('Adéọlá 7'.normalize(stored), 'salt', 10, 32, 'sha256');
  const hash = `pbkdf2_sha256$10$salt$${key.toString('base64')}`;
  expect(await verifyImported(hash, 'Adéọlá 7'.normalize(typed))).toBe(true);
  expect(await verifyImported(hash, 'Adeola 7')).toBe(false);
});

test.each(['2a', '2y'])(
  'bcrypt %s reads the first 72 bytes of a long password',
  async (variant) => {
    const password = 'long enough '.repeat(22);
    const hash = (await bcrypt.hash(password.slice(0, 72), 4)).replace('2b', variant);
    expect(await verifyImported(`bcrypt$${hash}`, password)).toBe(true);
  },
);

test.each(['', '!', '!BG8tgu4zIP86jq0b'])('"%s" is no usable password', (encoded) => {
  expect(importedHash(encoded)).toEqual({ hash: null });
});

test.each([
  ['pbkdf2_sha256', '260000', '5000001', /iterations/],
  ['bcrypt', '$12$', '$16$', /rounds/],
  ['argon2', 'm=102400', 'm=262145', /MiB/],
  ['argon2', 't=2', 't=11', /MiB/],
  ['scrypt', '16384', '524288', /MiB/],
  ['scrypt', '$8$1$', '$8$17$', /parallelism/],
  ['scrypt', '16384', '16385', /malformed/],
  ['pbkdf2_sha256', '260000', '0', /malformed/],
  ['pbkdf2_sha1', 'sha1', 'sha256', /malformed/],
  ['pbkdf2_sha1', 'pbkdf2_sha1', 'md5', /none of these/],
])('%s with %s changed to %s is a problem', (algorithm, from, to, problem) => {
  expect(importedHash(sample(algorithm).replace(from, () => to))).toEqual({
    problem: expect.stringMatching(problem),
  });
});

test('any text gets an answer, and what is accepted can be stored', () => {
  const piece = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('$', '\0', '\ud800', '9'));
  const damaged = fc
    .tuple(fc.constantFrom(...hashes), fc.nat(100), fc.nat(4), piece)
    .map(([hash, at, cut, text]) => hash.slice(0, at) + text + hash.slice(at + cut));
  fc.assert(
    fc.property(fc.oneof(piece, damaged), (encoded) => {
      const answer = importedHash(encoded);
      if ('problem' in answer) expect(answer.problem).toMatch(/password hash/);
      else expect(answer.hash ?? '').not.toMatch(/[\p{Cc}\p{Cs}]/u);
    }),
    { seed: 7, numRuns: 2000 },
  );
});
