import { createHash, pbkdf2, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import argon2 from 'argon2';

/**
 * Anyone can make us verify a stored hash, so its cost is bounded. Each bound is several times
 * Django's default, and takes a few seconds at worst.
 */
const MOST = {
  pbkdf2Iterations: 5_000_000,
  bcryptRounds: 15,
  memoryBytes: 256 * 2 ** 20,
  /** Memory, times the passes over it. */
  workBytes: 2 ** 30,
  lanes: 16,
};

type Verify = (password: string) => Promise<boolean>;
type Reading = { verify: Verify } | { problem: string };

/** Takes what follows the algorithm's name. Null when that is malformed. */
type Reader = (rest: string) => Reading | null;

const tooCostly = (bound: string): Reading => ({
  problem: `The password hash costs more to check than is allowed: ${bound}.`,
});

const MEMORY_BOUND = `at most ${MOST.memoryBytes / 2 ** 20} MiB, ${MOST.workBytes / 2 ** 20} MiB over all passes, and a parallelism of ${MOST.lanes}`;

const exceedsMemory = (bytes: number, passes: number, lanes: number) =>
  bytes > MOST.memoryBytes || bytes * passes > MOST.workBytes || lanes > MOST.lanes;

const COUNT = '([1-9]\\d{0,11})';
const SALT = '([^$\\p{Cc}\\p{Cs}]{1,128})';
const PBKDF2 = new RegExp(`^${COUNT}\\$${SALT}\\$([A-Za-z\\d+/]+=)$`, 'u');
const SCRYPT = new RegExp(
  `^${COUNT}\\$${SALT}\\$${COUNT}\\$${COUNT}\\$([A-Za-z\\d+/]{86}==)$`,
  'u',
);
/** The oldest have no version. Argon2 needs 8 bytes of salt and 4 of hash. */
const ARGON2 = new RegExp(
  `^argon2(?:id|i|d)\\$(?:v=(?:16|19)\\$)?m=${COUNT},t=${COUNT},p=${COUNT}\\$[A-Za-z\\d+/]{11,172}\\$[A-Za-z\\d+/]{6,172}$`,
);
const BCRYPT = /^\$2[aby]\$(\d\d)\$([./A-Za-z\d]{53})$/;

const readPbkdf2 =
  (digest: string, bytes: number): Reader =>
  (rest) => {
    const [, count, salt = '', hash = ''] = PBKDF2.exec(rest) ?? [];
    const expected = Buffer.from(hash, 'base64');
    const iterations = Number(count);
    if (expected.length !== bytes) return null;
    if (iterations > MOST.pbkdf2Iterations)
      return tooCostly(`at most ${MOST.pbkdf2Iterations} iterations`);
    return {
      verify: async (password) =>
        timingSafeEqual(
          await promisify(pbkdf2)(password, salt, iterations, bytes, digest),
          expected,
        ),
    };
  };

const readScrypt: Reader = (rest) => {
  const [, cost, salt = '', blockSize, lanes, hash] = SCRYPT.exec(rest) ?? [];
  const [N, r, p] = [Number(cost), Number(blockSize), Number(lanes)];
  if (!hash || N < 2 || !Number.isInteger(Math.log2(N)) || N >= 2 ** (16 * r)) return null;
  // Beside its table of N blocks, scrypt holds one for each lane and two to work in.
  const maxmem = 128 * r * (N + p + 2);
  if (exceedsMemory(128 * r * Math.max(N, p + 2), p, p)) return tooCostly(MEMORY_BOUND);
  const expected = Buffer.from(hash, 'base64');
  return {
    verify: (password) =>
      new Promise((resolve, reject) =>
        scrypt(password, salt, 64, { N, r, p, maxmem }, (error, key) =>
          error ? reject(error) : resolve(timingSafeEqual(key, expected)),
        ),
      ),
  };
};

const readArgon2: Reader = (rest) => {
  const [whole, kibibytes, passes, lanes] = ARGON2.exec(rest) ?? [];
  if (!whole || Number(kibibytes) < 8 * Number(lanes)) return null;
  if (exceedsMemory(Number(kibibytes) * 1024, Number(passes), Number(lanes)))
    return tooCostly(MEMORY_BOUND);
  return { verify: (password) => argon2.verify(`$${rest}`, password) };
};

const readBcrypt =
  (prepare: (password: string) => string): Reader =>
  (rest) => {
    const [, rounds, saltAndHash] = BCRYPT.exec(rest) ?? [];
    if (!saltAndHash || Number(rounds) < 4) return null;
    if (Number(rounds) > MOST.bcryptRounds) return tooCostly(`at most ${MOST.bcryptRounds} rounds`);
    return {
      async verify(password) {
        const { default: bcrypt } = await import('bcrypt');
        // Python's bcrypt computes all three variants as 2b. This one doesn't know 2y.
        return bcrypt.compare(prepare(password), `$2b$${rounds}$${saltAndHash}`);
      },
    };
  };

const READERS = new Map<string, Reader>([
  ['pbkdf2_sha256', readPbkdf2('sha256', 32)],
  ['pbkdf2_sha1', readPbkdf2('sha1', 20)],
  ['argon2', readArgon2],
  ['bcrypt', readBcrypt((password) => password)],
  ['bcrypt_sha256', readBcrypt((password) => createHash('sha256').update(password).digest('hex'))],
  ['scrypt', readScrypt],
]);

/** A problem never quotes the text, which may be a password that was stored in the clear. */
function read(encoded: string): Reading {
  const [algorithm = ''] = encoded.split('$', 1);
  const reader = READERS.get(algorithm);
  if (!reader) {
    const known = [...READERS.keys()].join(', ');
    return { problem: `The password hash is of none of these kinds: ${known}.` };
  }
  return (
    reader(encoded.slice(algorithm.length + 1)) ?? {
      problem: `The ${algorithm} password hash is malformed.`,
    }
  );
}

/** What to store for the `password` column of a Django user. Null: it has no usable password. */
export function importedHash(encoded: string): { hash: string | null } | { problem: string } {
  if (encoded === '' || encoded.startsWith('!')) return { hash: null };
  const reading = read(encoded);
  return 'problem' in reading ? reading : { hash: encoded };
}

/** Our own hashes are PHC strings, which start with a dollar sign. */
export const isImported = (hash: string) => !hash.startsWith('$');

/**
 * Django hashed the password as it was typed. Keyboards differ in how they compose accents, so
 * the other Unicode form gets one further try.
 */
export async function verifyImported(hash: string, password: string): Promise<boolean> {
  const reading = read(hash);
  if ('problem' in reading) return false;
  if (await reading.verify(password)) return true;
  const other = [password.normalize('NFC'), password.normalize('NFD')].find(
    (form) => form !== password,
  );
  return other !== undefined && reading.verify(other);
}
