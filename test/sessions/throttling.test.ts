import { describe, expect, test } from '@jest/globals';
import pLimit from 'p-limit';
import {
  CheckUsernameDocument,
  LoginDocument,
  MySessionsDocument,
  ResetPasswordDocument,
  SignUpStudentDocument,
} from '../generated/operations.js';
import { type Client, problems } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { useMatric } from '../support/matric.js';
import { activeStudent, PASSWORD, resetMail, studentForm } from '../support/people.js';

const matric = useMatric({
  ARGON2_MEMORY: '1024',
  ARGON2_ITERATIONS: '1',
  TRUSTED_PROXIES: '127.0.0.1, 10.0.0.0/8',
});

const WRONG = 'INVALID_CREDENTIALS';
const LIMITED = 'RATE_LIMITED';

const from = (address: string, { api } = matric) => api.with({ 'x-forwarded-for': address });
const sibling = (environment = {}) => matric.sibling({ MAIL_WORKER: 'false', ...environment });
const times = <T>(count: number, make: (n: number) => T) =>
  Array.from({ length: count }, (_, n) => make(n));

async function attempt(api: Client, identifier: string, password = 'a wrong guess') {
  const { code, data } = await api.send(LoginDocument, { input: { identifier, password } });
  return code ?? problems(data!.login)[0] ?? 'OK';
}

async function tally(outcomes: (string | Promise<string>)[]) {
  const counts: Record<string, number> = {};
  for (const outcome of await Promise.all(outcomes)) counts[outcome] = (counts[outcome] ?? 0) + 1;
  return counts;
}

describe('guessing', () => {
  test('stops after ten, in parallel and in any spelling, whether or not the account exists', async () => {
    const { username, email } = await activeStudent(matric);
    for (const spellings of [
      [username, email.toUpperCase()],
      ['CPE/99/0001', ' cpe990001'],
      ['ghost@futa.edu.ng', ' GHOST@futa.edu.ng'],
    ]) {
      const guesses = times(30, (n) => attempt(matric.api, spellings[n % 2]!));
      expect(await tally(guesses)).toEqual({ [WRONG]: 10, [LIMITED]: 20 });
    }
    const input = { identifier: email, password: PASSWORD };
    const { errors } = await matric.api.send(LoginDocument, { input });
    expect(errors![0]!.extensions).toEqual({ code: LIMITED, retryAfter: expect.any(Number) });
  });

  test("a near spelling's count does not tell whether an address is registered", async () => {
    for (const email of [(await activeStudent(matric)).email, 'unregistered@futa.edu.ng']) {
      await Promise.all(times(10, () => attempt(matric.api, email)));
      expect(await attempt(matric.api, `/${email}`)).toBe(WRONG);
    }
  });

  test('counts each alias', async () => {
    const login = 'login(input: { identifier: "aliased", password: "x" }) { errors { code } }';
    const { errors } = await matric.api.send(
      `mutation { ${times(25, (n) => `a${n}: ${login}`).join(' ')} }`,
    );
    expect(errors).toMatchObject([{ path: ['a10'], extensions: { code: LIMITED } }]);
  });

  test('counts each operation on a WebSocket', async () => {
    const socket = matric.socket();
    const input = { identifier: 'socketed', password: 'x' };
    const feeds = times(15, () => socket.run(LoginDocument, { input }));
    await eventually(() => expect(feeds.every(({ completed }) => completed)).toBe(true));
    const outcomes = feeds.map(({ values, errors }) =>
      String(errors[0]?.extensions?.code ?? problems(values[0]!)),
    );
    expect(await tally(outcomes)).toEqual({ [WRONG]: 10, [LIMITED]: 5 });
  });

  test('is counted across instances', async () => {
    const other = await sibling();
    await Promise.all(times(5, () => attempt(matric.api, 'shared')));
    expect(await tally(times(10, () => attempt(other.api, 'shared')))).toEqual({
      [WRONG]: 5,
      [LIMITED]: 5,
    });
  });

  test('is throttled without Redis', async () => {
    const { api } = await sibling({ REDIS_URL: '' });
    expect(await tally(times(15, () => attempt(api, 'alone')))).toEqual({
      [WRONG]: 10,
      [LIMITED]: 5,
    });
  });

  test('is free when rate limits are off', async () => {
    const { api } = await sibling({ RATE_LIMITS: 'off' });
    expect(await tally(times(25, () => attempt(api, 'benchmark')))).toEqual({ [WRONG]: 25 });
  });

  test('at many accounts from one address has a limit too', async () => {
    const strict = await sibling({ LIMIT_GUESSES_PER_ADDRESS: '5/10m' });
    const guesses = times(8, (n) => attempt(from('192.0.2.200', strict), `sprayed${n}`));
    expect(await tally(guesses)).toEqual({ [WRONG]: 5, [LIMITED]: 3 });
    expect(await attempt(from('192.0.2.201', strict), 'sprayed0')).toBe(WRONG);
  });
});

describe('the owner', () => {
  async function besiege(email: string) {
    const guesses = times(25, (n) => attempt(from(`198.51.100.${n}`), email));
    expect(await tally(guesses)).toEqual({ [WRONG]: 20, [LIMITED]: 5 });
  }

  test.each([
    ['203.0.113.5', '203.0.113.5'],
    ['2001:db8:5:5::1', '2001:db8:5:5::2'],
  ])('who last logged in at %s gets in at %s while strangers guess', async (before, now) => {
    const { email } = await activeStudent(matric);
    expect(await attempt(from(before), email, PASSWORD)).toBe('OK');
    await besiege(email);
    expect(await attempt(from(now), email, PASSWORD)).toBe('OK');
  });

  test('gets in from anywhere after a reset', async () => {
    const { email } = await activeStudent(matric);
    await besiege(email);
    expect(await attempt(from('203.0.113.6'), email, PASSWORD)).toBe(LIMITED);
    const input = { token: (await resetMail(matric, email)).token, password: 'lantern orchard 77' };
    await matric.api.call(ResetPasswordDocument, { input });
    expect(await attempt(from('203.0.113.6'), email, input.password)).toBe('OK');
  });

  test('may log in any number of times at once', async () => {
    const { email } = await activeStudent(matric);
    expect(await tally(times(40, () => attempt(matric.api, email, PASSWORD)))).toEqual({ OK: 40 });
  });
});

describe('an address', () => {
  async function seenAs(api: Client) {
    const input = { identifier: (await activeStudent(matric)).email, password: PASSWORD };
    const { tokens } = await api.call(LoginDocument, { input });
    return (await api.as(tokens!.accessToken).call(MySessionsDocument))[0]!.ipAddress;
  }

  test.each([
    ['203.0.113.7:51234', '203.0.113.7'],
    ['[2001:DB8::7]:443', '2001:db8::7'],
    ['::ffff:203.0.113.7', '203.0.113.7'],
    ['192.0.2.1, 203.0.113.7, 10.1.2.3', '203.0.113.7'],
    ['unknown', '127.0.0.1'],
  ])('forwarded as "%s" is %s', async (forwarded, address) => {
    expect(await seenAs(from(forwarded))).toBe(address);
  });

  test('forwarded by an untrusted peer is ignored', async () => {
    expect(await seenAs(from('203.0.113.7', await sibling({ TRUSTED_PROXIES: '' })))).toBe(
      '127.0.0.1',
    );
  });

  test('gains no guesses from another port, or from its neighbours in an IPv6 /64', async () => {
    for (const vary of [
      (n: number) => `203.0.113.8:${5000 + n}`,
      (n: number) => `2001:db8:8::${n}`,
    ]) {
      const identifier = vary(0);
      const guesses = times(12, (n) => attempt(from(vary(n)), identifier));
      expect(await tally(guesses)).toEqual({ [WRONG]: 10, [LIMITED]: 2 });
    }
  });
});

describe('a campus behind one address', () => {
  const campus = useMatric({ ARGON2_MEMORY: '1024', ARGON2_ITERATIONS: '1', MAIL_WORKER: 'false' });

  test('lets 500 students type, sign up, mistype their password and log in', async () => {
    const forms = times(500, () => studentForm());
    const lanes = pLimit(20);
    await lanes.map(forms, async (input) => {
      // Each alias counts as one check, so one request stands for ten keystrokes.
      const keystrokes = times(10, (n) => `k${n}: checkUsername(username: $typed) { valid }`);
      await campus.api.call(`query ($typed: String!) { ${keystrokes.join(' ')} }`, {
        typed: 'CPE/4',
      });
      await campus.api.call(CheckUsernameDocument, { username: input.username });
      expect(problems(await campus.api.call(SignUpStudentDocument, { input }))).toEqual([]);
    });
    await campus.sql(
      `UPDATE users SET status = 'ACTIVE', confirmed_at = now(), hold_expires_at = NULL`,
    );
    const outcomes = await lanes.map(forms, async ({ username }) => [
      await attempt(campus.api, username),
      await attempt(campus.api, username, PASSWORD),
    ]);
    expect(await tally(outcomes.flat())).toEqual({ [WRONG]: 500, OK: 500 });
  }, 180_000);
});
