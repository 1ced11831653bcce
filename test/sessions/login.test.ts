import { createPublicKey, generateKeyPairSync, type JsonWebKey } from 'node:crypto';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import argon2 from 'argon2';
import jwt from 'jsonwebtoken';
import pg from 'pg';
import { LoginDocument, MeDocument, MySessionsDocument } from '../generated/operations.js';
import { problems } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { useMatric } from '../support/matric.js';
import {
  activeStudent,
  logIn,
  PASSWORD,
  pendingLecturer,
  pendingStudent,
} from '../support/people.js';

const matric = useMatric({ ARGON2_MEMORY: '1024', ARGON2_ITERATIONS: '1' });

afterEach(() => void jest.restoreAllMocks());

const attempt = (identifier: string, password = PASSWORD) =>
  matric.api.call(LoginDocument, { input: { identifier, password } });

describe('login', () => {
  test('a wrong password, an unknown account and one with no password get one answer', async () => {
    const wrong = await attempt((await activeStudent(matric)).email, 'not the password');
    expect(wrong).toMatchObject({ tokens: null, user: null });
    expect(problems(wrong)).toEqual(['INVALID_CREDENTIALS']);
    expect(await attempt('nobody@futa.edu.ng')).toEqual(wrong);
    expect(await attempt((await pendingLecturer(matric)).email, '')).toEqual(wrong);
  });

  test('only someone with the right password learns that an account is pending or suspended', async () => {
    const pending = await pendingStudent(matric);
    const suspended = await activeStudent(matric);
    await matric.sql(`UPDATE users SET status = 'SUSPENDED' WHERE id = $1`, [suspended.id]);
    expect(problems(await attempt(pending.email))).toEqual(['NOT_ACTIVATED']);
    expect(problems(await attempt(suspended.email))).toEqual(['SUSPENDED']);
    for (const { email } of [pending, suspended]) {
      expect(problems(await attempt(email, 'a guess'))).toEqual(['INVALID_CREDENTIALS']);
    }
  });

  test('case and surrounding spaces count in a password, and not in an identifier', async () => {
    const { id } = await activeStudent(matric, {
      email: 'ab@futa.edu.ng',
      username: 'CPE/34/0001',
    });
    expect((await attempt(' AB@Futa.edu.ng ')).user?.id).toBe(id);
    expect((await attempt(' cpe/340/001 ')).user?.id).toBe(id);
    for (const password of [` ${PASSWORD}`, PASSWORD.toUpperCase()]) {
      expect(problems(await attempt('ab@futa.edu.ng', password))).toEqual(['INVALID_CREDENTIALS']);
    }
  });

  test('an expired token in the header does not stand in the way', async () => {
    const student = await activeStudent(matric);
    const { api } = await logIn(matric, student);
    matric.clock.advance({ hours: 1 });
    const input = { identifier: student.email, password: PASSWORD };
    expect(problems(await api.call(LoginDocument, { input }))).toEqual([]);
  });
});

describe('hashing', () => {
  test('an unknown account costs one real hash with the same parameters as a known one', async () => {
    const { email } = await activeStudent(matric);
    const verify = jest.spyOn(argon2, 'verify');
    await attempt(email, 'a guess');
    await attempt('unheard.of@futa.edu.ng', 'a guess');
    const [known, unknown, ...more] = verify.mock.calls.map(([hash]) => hash.split('$', 4));
    expect(known).toContain('argon2id');
    expect(unknown).toEqual(known);
    expect(more).toEqual([]);
  });

  test('a right password is hashed anew, once, after the settings change', async () => {
    const student = await activeStudent(matric);
    const stored = async () =>
      (await matric.sql('SELECT password_hash FROM users WHERE id = $1', [student.id]))[0]!
        .password_hash;
    const earlier = await logIn(matric, student);
    expect(await stored()).toContain('m=1024');

    const stronger = await matric.sibling({ ARGON2_MEMORY: '2048', MAIL_WORKER: 'false' });
    await logIn(stronger, student);
    const renewed = await stored();
    expect(renewed).toContain('m=2048');
    await logIn(stronger, student);
    expect(await stored()).toBe(renewed);
    expect(await earlier.api.call(MeDocument)).toMatchObject({ id: student.id });
  });

  test('logins beyond the queue are told when to retry, and the rest are served', async () => {
    const { api } = await matric.sibling({ HASH_QUEUE_LIMIT: '2', MAIL_WORKER: 'false' });
    let release = () => {};
    const held = new Promise<boolean>((resolve) => (release = () => resolve(false)));
    jest.spyOn(argon2, 'verify').mockReturnValue(held);
    const codes: unknown[] = [];
    const answers = Array.from({ length: 40 }, async (_, n) => {
      const input = { identifier: `queued${n}`, password: PASSWORD };
      const answer = await api.send(LoginDocument, { input });
      codes.push(answer.code);
      return answer;
    });
    await eventually(() => expect(codes).toContain('UNAVAILABLE')).finally(release);

    const refused = (await Promise.all(answers)).filter(({ code }) => code);
    expect(refused.length).toBeLessThanOrEqual(37);
    for (const { errors } of refused) {
      expect(errors![0]!.extensions).toEqual({
        code: 'UNAVAILABLE',
        retryAfter: expect.any(Number),
      });
    }
  });
});

describe('an access token', () => {
  const claimsOf = (token: string) => jwt.decode(token, { json: true })!;

  test('is verified by another service with the published key alone', async () => {
    const student = await activeStudent(matric);
    const { accessToken, accessTokenExpiresAt, api } = await logIn(matric, student);
    const response = await fetch(`${matric.url}/.well-known/jwks.json`);
    const { keys } = (await response.json()) as { keys: JsonWebKey[] };
    const key = keys.find(
      ({ kid }) => kid === jwt.decode(accessToken, { complete: true })!.header.kid,
    )!;
    expect(key).not.toHaveProperty('d');

    const publicKey = createPublicKey({ key, format: 'jwk' });
    const exp = Date.parse(accessTokenExpiresAt) / 1000;
    expect(jwt.verify(accessToken, publicKey, { algorithms: ['ES256'] })).toEqual({
      iss: matric.url,
      aud: 'matric',
      sub: student.id,
      sid: (await api.call(MySessionsDocument))[0]!.id,
      kind: 'STUDENT',
      roles: [],
      permissions: [],
      superuser: false,
      iat: exp - 15 * 60,
      exp,
    });
  });

  test('is refused when altered, unsigned, signed by another key or meant for another audience', async () => {
    const student = await activeStudent(matric);
    const { accessToken } = await logIn(matric, student);
    const [header, payload, signature] = accessToken.split('.');
    const claims = claimsOf(accessToken);
    const { id: keyid, privateKey, publicKey } = matric.app.signingKeys.current;
    const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url');
    const sign = (changes: object, key = privateKey) =>
      jwt.sign({ ...claims, ...changes }, key, { algorithm: 'ES256', keyid });
    const publicBytes = publicKey.export({ format: 'der', type: 'spki' }).toString('hex');

    expect(await matric.api.as(sign({})).call(MeDocument)).toMatchObject({ id: student.id });
    for (const token of [
      `${header}.${encode({ ...claims, kind: 'LECTURER' })}.${signature}`,
      `${header}.${payload}.${signature!.slice(8)}`,
      `${encode({ alg: 'none', kid: keyid })}.${payload}.`,
      jwt.sign(claims, publicBytes, { algorithm: 'HS256', keyid }),
      sign({}, generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey),
      sign({ aud: 'library' }),
      sign({ iss: 'https://other.example' }),
      'nonsense',
      'two words',
    ]) {
      expect((await matric.api.as(token).send(MeDocument)).code).toBe('UNAUTHENTICATED');
    }
  });

  test('works until its 15 minutes are over', async () => {
    const { api, user } = await logIn(matric, await activeStudent(matric));
    matric.clock.advance({ minutes: 14 });
    expect(await api.call(MeDocument)).toMatchObject({ id: user.id });
    matric.clock.advance({ minutes: 1 });
    expect((await api.send(MeDocument)).errors).toMatchObject([
      { message: expect.stringContaining('expired'), extensions: { code: 'UNAUTHENTICATED' } },
    ]);
  });

  test.each([900, 45])(
    'lives that many seconds when its life is set to a bare %d',
    async (life) => {
      const other = await matric.sibling({ ACCESS_TOKEN_TTL: `${life}`, MAIL_WORKER: 'false' });
      const { iat, exp } = claimsOf((await logIn(other, await activeStudent(matric))).accessToken);
      expect(exp! - iat!).toBe(life);
    },
  );

  test('lets `me` answer with one statement, where no token needs none', async () => {
    const { api } = await logIn(matric, await activeStudent(matric));
    const query = jest.spyOn(pg.Client.prototype, 'query');
    // The mail relay polls on its own.
    const statements = () =>
      query.mock.calls.filter(([statement]) => /users|sessions/.test(JSON.stringify(statement)));
    expect(await matric.api.call(MeDocument)).toBeNull();
    expect(statements()).toHaveLength(0);
    await api.call('{ me { id } again: me { email } }');
    expect(statements()).toHaveLength(1);
  });
});
