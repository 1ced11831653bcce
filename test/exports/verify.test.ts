import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { inspect } from 'node:util';
import { afterAll, afterEach, beforeAll, expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import jwt from 'jsonwebtoken';
import { createVerifier, TokenError, type VerifierOptions } from '../../src/verify/index.js';
import { eventually } from '../support/eventually.js';
import { useMatric } from '../support/matric.js';
import { activeStudent, logIn } from '../support/people.js';
import { staff, superuser } from '../support/staff.js';

const matric = useMatric({ ARGON2_MEMORY: '1024' });

let state: 'up' | 'down' | 'silent' | 'garbled' = 'up';
let fetches = 0;

/** Stands before Matric's keys, to count the fetches and to fail them. */
const proxy = createServer(async (_request, response) => {
  fetches++;
  if (state === 'down') response.writeHead(502).end();
  if (state === 'garbled') response.end('<html>');
  if (state === 'up') response.end(JSON.stringify(matric.app.signingKeys.jwks()));
});

let student: Awaited<ReturnType<typeof activeStudent>>;
beforeAll(async () => {
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  student = await activeStudent(matric);
});
afterEach(() => {
  jest.restoreAllMocks();
  state = 'up';
  fetches = 0;
});
afterAll(() => void proxy.close().closeAllConnections());

const newToken = async () => (await logIn(matric, student)).accessToken;

/** Gives the account's ID, or the error's code. */
function verifier(options: Partial<VerifierOptions> = {}) {
  const jwksUrl = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  const { verify } = createVerifier({ issuer: matric.url, jwksUrl, ...options });
  return (token?: string | null) =>
    verify(token).then(
      ({ id }) => id,
      (error) => (error instanceof TokenError ? error.code : error),
    );
}

/** Stops the clock by which the keys age, and returns what moves it. */
function stopTime() {
  let now = Date.now();
  jest.spyOn(Date, 'now').mockImplementation(() => now);
  return (seconds: number) => void (now += seconds * 1000);
}

/** A token under Matric's own key, with some claims changed. */
function resigned(token: string, changes: object, keyid = matric.app.signingKeys.current.id) {
  const claims = JSON.parse(JSON.stringify({ ...(jwt.decode(token) as object), ...changes }));
  return jwt.sign(claims, matric.app.signingKeys.current.privateKey, { algorithm: 'ES256', keyid });
}

test('a token, or a whole header, gives the person and their rights', async () => {
  const { verify } = createVerifier({ issuer: `${matric.url}/` });
  const editor = await staff(matric, 'posts.edit_any');
  for (const given of [editor.accessToken, `bearer ${editor.accessToken}`]) {
    const user = await verify(given);
    expect(user).toMatchObject({
      id: editor.id,
      sessionId: jwt.decode(editor.accessToken, { json: true })!.sid,
      kind: 'LECTURER',
      roles: [],
      permissions: ['posts.edit_any'],
      superuser: false,
      expiresAt: new Date(editor.accessTokenExpiresAt),
    });
    expect([user.can('posts.edit_any'), user.can('posts')]).toEqual([true, false]);
  }
  expect((await verify((await superuser(matric)).accessToken)).can('anything')).toBe(true);
});

test('another issuer, audience, algorithm or payload is invalid', async () => {
  const token = await newToken();
  const check = verifier();
  const claims = jwt.decode(token) as object;
  const { id: keyid, publicKey } = matric.app.signingKeys.current;
  const [header, , signature] = token.split('.');
  const promoted = resigned(token, { superuser: true }).split('.')[1];
  expect(await check(resigned(token, {}))).toBe(student.id);
  for (const bad of [
    resigned(token, { iss: 'https://other.example.edu' }),
    resigned(token, { aud: 'other' }),
    resigned(token, { exp: undefined }),
    jwt.sign(claims, '', { algorithm: 'none', keyid }),
    jwt.sign(claims, publicKey.export({ format: 'der', type: 'spki' }).toString('hex'), { keyid }),
    `${header}.${promoted}.${signature}`,
    `Basic ${token}`,
    undefined,
    null,
  ]) {
    expect(await check(bad)).toBe('INVALID');
  }
  expect(await verifier({ audience: 'other' })(resigned(token, { aud: 'other' }))).toBe(student.id);
});

test('any text is invalid, and causes no fetch', async () => {
  const check = verifier();
  const text = fc.array(fc.string({ unit: 'binary' }), { maxLength: 4 }).map((it) => it.join('.'));
  await fc.assert(
    fc.asyncProperty(text, async (token) => expect(await check(token)).toBe('INVALID')),
    { seed: 1 },
  );
  expect(fetches).toBe(0);
});

test('an expired token is told apart, unless it is within the tolerance', async () => {
  const token = resigned(await newToken(), { exp: Math.floor(Date.now() / 1000) - 60 });
  expect(await verifier()(token)).toBe('EXPIRED');
  expect(await verifier({ clockToleranceSeconds: 600 })(token)).toBe(student.id);
});

test('an error names the check that failed, and holds nothing of the token', async () => {
  const { verify } = createVerifier({ issuer: matric.url, audience: 'other' });
  const logged = inspect(await verify(await newToken()).catch((error) => error), { depth: 9 });
  expect(logged).toContain('"aud"');
  expect(logged).not.toContain(student.id);
});

test.each([
  { issuer: undefined },
  { issuer: 'accounts.example.edu' },
  { audience: '' },
  { clockToleranceSeconds: NaN },
])('the options %p are refused at once', (options) => {
  expect(() => verifier(options)).toThrow(Object.keys(options)[0]);
});

test('many tokens, and made-up key IDs, share one fetch in each pause', async () => {
  const token = await newToken();
  const pass = stopTime();
  const check = verifier();
  await Promise.all(Array.from({ length: 20 }, () => check(token)));
  for (const expected of [1, 2]) {
    for (let n = 0; n < 20; n++) expect(await check(resigned(token, {}, `${n}`))).toBe('INVALID');
    expect(fetches).toBe(expected);
    pass(5);
  }
});

test('a rotation needs no fetch, and old tokens go on working', async () => {
  const old = await newToken();
  stopTime();
  const check = verifier();
  await check(old);
  await matric.app.signingKeys.rotate();
  expect([await check(await newToken()), await check(old)]).toEqual([student.id, student.id]);
  expect(fetches).toBe(1);
});

test('after a revocation new keys are found in seconds, and old ones dropped in two minutes', async () => {
  const old = await newToken();
  const pass = stopTime();
  const [busy, idle] = [verifier(), verifier()];
  expect([await busy(old), await idle(old)]).toEqual([student.id, student.id]);
  await matric.app.signingKeys.rotate(true);
  pass(5);
  expect([await busy(await newToken()), await busy(old)]).toEqual([student.id, 'INVALID']);
  pass(115);
  expect(await idle(old)).toBe('INVALID');
});

test.each(['down', 'garbled'] as const)(
  'cached keys serve while Matric is %s, and are renewed when it is back',
  async (outage) => {
    const token = await newToken();
    const pass = stopTime();
    const check = verifier();
    await check(token);
    state = outage;
    pass(300);
    for (let n = 0; n < 10; n++) expect(await check(token)).toBe(student.id);
    expect(await check(resigned(token, {}, 'unknown'))).toBe('KEYS_UNAVAILABLE');
    expect(fetches).toBe(2);

    await matric.app.signingKeys.rotate(true);
    state = 'up';
    pass(5);
    await eventually(async () => expect(await check(token)).toBe('INVALID'));
  },
);

test('a fetch that gets no answer is given up, and a later one mends it', async () => {
  const token = await newToken();
  const pass = stopTime();
  const check = verifier();
  state = 'silent';
  expect([await check(token), await check(token)]).toEqual(Array(2).fill('KEYS_UNAVAILABLE'));
  expect(fetches).toBe(1);
  state = 'up';
  pass(1);
  expect(await check(token)).toBe(student.id);
});
