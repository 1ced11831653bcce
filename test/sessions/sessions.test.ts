import { randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import {
  LoginDocument,
  LogoutDocument,
  MeDocument,
  MySessionsDocument,
  RefreshSessionDocument,
  RevokeOtherSessionsDocument,
  RevokeSessionDocument,
} from '../generated/operations.js';
import { type Client, problems } from '../support/client.js';
import { useMatric } from '../support/matric.js';
import { activeStudent, logIn, PASSWORD } from '../support/people.js';

const APP = 'https://portal.futa.example';
const matric = useMatric({ ARGON2_MEMORY: '1024', ARGON2_ITERATIONS: '1', CORS_ORIGINS: APP });

const refresh = (refreshToken?: string | null, api = matric.api) =>
  api.call(RefreshSessionDocument, { input: { refreshToken } });
const isSignedIn = async (api: Client) => Boolean((await api.send(MeDocument)).data?.me);
const newSession = async () => logIn(matric, await activeStudent(matric));

describe('refreshing', () => {
  test('gives a new pair each time, and stores no token in clear', async () => {
    const first = await newSession();
    matric.clock.advance({ minutes: 20 });
    const second = (await refresh(first.refreshToken)).tokens!;
    const third = (await refresh(second.refreshToken)).tokens!;
    expect(await isSignedIn(matric.api.as(third.accessToken))).toBe(true);
    const tokens = [first, second, third].map(({ refreshToken }) => refreshToken!);
    expect(new Set(tokens).size).toBe(3);

    const rows = await matric.sql(
      `SELECT s::text AS session, r::text AS token FROM sessions s
       JOIN refresh_tokens r ON r.session_id = s.id WHERE s.user_id = $1`,
      [first.user.id],
    );
    expect(rows).toHaveLength(3);
    const kept = JSON.stringify([rows, matric.logs]);
    for (const token of tokens) {
      expect(kept).not.toContain(token);
      expect(kept).not.toContain(Buffer.from(token).toString('hex'));
      expect(kept).not.toContain(Buffer.from(token, 'base64url').toString('hex'));
    }
  });

  test('two tabs that use one token at once both stay signed in', async () => {
    const { refreshToken } = await newSession();
    const tabs = await Promise.all([refresh(refreshToken), refresh(refreshToken)]);
    expect(tabs[0].tokens!.refreshToken).toBe(tabs[1].tokens!.refreshToken);
    matric.clock.advance({ minutes: 15 });
    for (const { tokens } of await Promise.all(
      tabs.map((tab) => refresh(tab.tokens!.refreshToken)),
    )) {
      expect(await isSignedIn(matric.api.as(tokens!.accessToken))).toBe(true);
    }
  });

  test('a repeat gets the same successor within the grace, and ends that session after it', async () => {
    const student = await activeStudent(matric);
    const [stolen, other] = [await logIn(matric, student), await logIn(matric, student)];
    const next = (await refresh(stolen.refreshToken)).tokens!;
    matric.clock.advance({ seconds: 5 });
    expect((await refresh(stolen.refreshToken)).tokens?.refreshToken).toBe(next.refreshToken);

    matric.clock.advance({ seconds: 6 });
    expect(problems(await refresh(stolen.refreshToken))).toEqual(['refreshToken:TOKEN_INVALID']);
    expect(problems(await refresh(next.refreshToken))).toEqual(['refreshToken:TOKEN_INVALID']);
    expect(await isSignedIn(matric.api.as(next.accessToken))).toBe(false);
    expect(await isSignedIn(other.api)).toBe(true);
  });

  test.each([
    ['suspended', `UPDATE users SET status = 'SUSPENDED' WHERE id = $1`, 'SUSPENDED'],
    ['deleted', 'DELETE FROM users WHERE id = $1', 'refreshToken:TOKEN_INVALID'],
  ])('a %s account gets an ordinary refusal', async (_, statement, problem) => {
    const { user, refreshToken, api } = await newSession();
    await matric.sql(statement, [user.id]);
    expect(problems(await refresh(refreshToken))).toEqual([problem]);
    expect((await api.send(MeDocument)).code).toBe('UNAUTHENTICATED');
  });

  test.each([
    [12, false],
    [14 * 24, true],
  ])(
    'stops %d hours after a login with rememberMe %s, access token and all',
    async (hours, rememberMe) => {
      const student = await activeStudent(matric);
      const { refreshToken } = await logIn(matric, student, { rememberMe });
      matric.clock.advance({ hours, minutes: -1 });
      const last = (await refresh(refreshToken)).tokens!;
      matric.clock.advance({ minutes: 1 });
      expect(problems(await refresh(last.refreshToken))).toEqual(['refreshToken:TOKEN_EXPIRED']);
      expect(await isSignedIn(matric.api.as(last.accessToken))).toBe(false);
    },
  );

  test('needs a token that was issued', async () => {
    expect(problems(await refresh())).toEqual(['refreshToken:REQUIRED']);
    expect(problems(await refresh('made up'))).toEqual(['refreshToken:TOKEN_INVALID']);
  });
});

describe('ending sessions', () => {
  test('a logout holds at once, on every instance', async () => {
    const { api, accessToken, refreshToken } = await newSession();
    const elsewhere = (await matric.sibling({ MAIL_WORKER: 'false' })).api.as(accessToken);
    expect(await isSignedIn(elsewhere)).toBe(true);
    expect(await api.call(LogoutDocument)).toEqual({ ok: true, errors: [] });
    expect((await elsewhere.send(MeDocument)).code).toBe('UNAUTHENTICATED');
    expect((await api.send(LogoutDocument)).code).toBe('UNAUTHENTICATED');
    expect(problems(await refresh(refreshToken))).toEqual(['refreshToken:TOKEN_INVALID']);
  });

  test('a logout holds for the next mutation of the same request', async () => {
    const { api } = await newSession();
    const { errors } = await api.send('mutation { logout { ok } revokeOtherSessions { ok } }');
    expect(errors).toMatchObject([
      { path: ['revokeOtherSessions'], extensions: { code: 'UNAUTHENTICATED' } },
    ]);
  });

  test('a person sees their devices, and ends one or all the others', async () => {
    const student = await activeStudent(matric);
    const onDevice = async (device: string) => {
      matric.clock.advance({ seconds: 1 });
      const input = { identifier: student.email, password: PASSWORD };
      const { tokens } = await matric.api
        .with({ 'user-agent': device })
        .call(LoginDocument, { input });
      return matric.api.as(tokens!.accessToken);
    };
    const devices = [await onDevice('phone'), await onDevice('lab'), await onDevice('laptop')];
    const phone = devices[0]!;
    const listed = await phone.call(MySessionsDocument);
    expect(listed).toMatchObject([
      { userAgent: 'laptop', current: false },
      { userAgent: 'lab', current: false },
      { userAgent: 'phone', current: true, ipAddress: '127.0.0.1' },
    ]);

    await phone.call(RevokeSessionDocument, { input: { id: listed[1]!.id } });
    expect(await Promise.all(devices.map(isSignedIn))).toEqual([true, false, true]);
    await phone.call(RevokeOtherSessionsDocument);
    expect(await Promise.all(devices.map(isSignedIn))).toEqual([true, false, false]);
  });

  test("someone else's session is as unknown as an ID that is no UUID", async () => {
    const [mine, theirs] = [await newSession(), await newSession()];
    const [their] = await theirs.api.call(MySessionsDocument);
    for (const id of [their!.id, randomUUID(), 'seven', '']) {
      const answer = await mine.api.call(RevokeSessionDocument, { input: { id } });
      expect([answer.ok, problems(answer)]).toEqual([false, ['id:NOT_FOUND']]);
    }
    await mine.api.call(RevokeOtherSessionsDocument);
    expect(await isSignedIn(theirs.api)).toBe(true);
  });
});

describe('the cookie mode', () => {
  async function cookieLogin(api = matric.api, rememberMe = false) {
    const { email, id } = await activeStudent(matric);
    const input = { identifier: email, password: PASSWORD, useCookie: true, rememberMe };
    const answer = await api.send(LoginDocument, { input });
    const [cookie = '', ...attributes] = answer.headers.get('set-cookie')?.split('; ') ?? [];
    return { ...answer, id, cookie, attributes: attributes.sort(), browser: api.with({ cookie }) };
  }

  test('keeps the token from scripts, and past the browser only when remembered', async () => {
    const { data, cookie, attributes } = await cookieLogin();
    expect(data?.login.tokens?.refreshToken).toBeNull();
    expect(cookie).toMatch(/^matric_refresh=.{40,}/);
    expect(attributes).toEqual(['HttpOnly', 'Path=/', 'SameSite=Strict']);
    const remembered = await cookieLogin(matric.api, true);
    const maxAge = Number(remembered.attributes[1]!.replace('Max-Age=', ''));
    expect(Math.round(maxAge / 3600)).toBe(14 * 24);
  });

  test('under HTTPS takes only a cookie that a sibling subdomain could not have set', async () => {
    const { api } = await matric.sibling({
      PUBLIC_URL: 'https://id.futa.example',
      MAIL_WORKER: 'false',
    });
    const { cookie, attributes, browser } = await cookieLogin(api);
    expect(cookie).toMatch(/^__Host-matric_refresh=/);
    expect(attributes).toContain('Secure');
    const planted = api.with({ cookie: cookie.replace('__Host-', '') });
    expect(problems(await refresh(null, planted))).toEqual(['refreshToken:REQUIRED']);
    expect(problems(await refresh(null, browser))).toEqual([]);
  });

  test('a refresh renews the cookie and shows no token', async () => {
    const { browser, cookie } = await cookieLogin();
    const { data, headers } = await browser.send(RefreshSessionDocument, { input: {} });
    expect(data?.refreshSession.tokens?.refreshToken).toBeNull();
    const renewed = headers.get('set-cookie')!.split(';')[0]!;
    expect(renewed).not.toBe(cookie);
    matric.clock.advance({ minutes: 1 });
    expect(problems(await refresh(null, browser.with({ cookie: renewed })))).toEqual([]);
  });

  test.each([{}, { authorization: 'Bearer stale' }] as Record<string, string>[])(
    'the cookie is enough to log out, with the headers %j',
    async (sent) => {
      const { browser, data } = await cookieLogin();
      const { headers } = await browser.with(sent).send(LogoutDocument);
      expect(headers.get('set-cookie')).toMatch(/^matric_refresh=; Max-Age=0/);
      expect(await isSignedIn(matric.api.as(data!.login.tokens!.accessToken))).toBe(false);
    },
  );

  test.each([
    { origin: 'https://club.futa.example' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
  ] as Record<string, string>[])(
    'a request with %j can neither set nor use it',
    async (foreign) => {
      const refused = await cookieLogin(matric.api.with(foreign));
      expect([refused.code, refused.cookie]).toEqual(['FORBIDDEN', '']);
      expect(await matric.sql('SELECT 1 FROM sessions WHERE user_id = $1', [refused.id])).toEqual(
        [],
      );

      const { browser } = await cookieLogin();
      const page = browser.with(foreign);
      expect((await page.send(RefreshSessionDocument, { input: {} })).code).toBe('FORBIDDEN');
      expect((await page.send(LogoutDocument)).code).toBe('FORBIDDEN');
      expect(problems(await refresh(null, browser.with({ origin: matric.url })))).toEqual([]);
    },
  );

  test('neither a form nor a link can use it', async () => {
    const { browser, cookie } = await cookieLogin();
    for (const type of ['text/plain', 'application/x-www-form-urlencoded', 'multipart/form-data']) {
      expect((await browser.with({ 'content-type': type }).send(LogoutDocument)).code).toBe(
        'BAD_REQUEST',
      );
    }
    const link = await fetch(`${browser.url}?query=mutation{logout{ok}}`, { headers: { cookie } });
    expect(link.status).toBe(400);
    expect(problems(await refresh(null, browser))).toEqual([]);
  });

  test('only a listed origin passes the preflight, and it may use the cookie', async () => {
    const allowed = async (origin: string) => {
      const headers = { origin, 'access-control-request-method': 'POST' };
      const answer = await fetch(matric.api.url, { method: 'OPTIONS', headers });
      return answer.headers.get('access-control-allow-origin');
    };
    expect(await allowed(APP)).toBe(APP);
    expect(await allowed(`${APP}.other.example`)).toBeNull();
    const { headers, browser } = await cookieLogin(matric.api.with({ origin: APP }));
    expect(headers.get('access-control-allow-credentials')).toBe('true');
    expect(problems(await refresh(null, browser))).toEqual([]);
  });

  test('a WebSocket is told to ask over HTTP', async () => {
    const { email } = await activeStudent(matric);
    const input = { identifier: email, password: PASSWORD, useCookie: true };
    const answer = await matric.socket().run(LoginDocument, { input }).next();
    expect(problems(answer)).toEqual(['useCookie:NOT_AN_OPTION']);
  });
});
