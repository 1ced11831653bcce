import { describe, expect, test } from '@jest/globals';
import * as ops from '../generated/operations.js';
import { problems } from '../support/client.js';
import { enrolApp } from '../support/factors.js';
import {
  activeStudent,
  lecturerEmail,
  logIn,
  pendingStudent,
  studentForm,
} from '../support/people.js';
import { profileOf, useProvider } from '../support/provider.js';
import { stepsOf } from './journey.js';

const { matric, provider } = useProvider({
  ACCESS_TOKEN_TTL: '2h',
  LECTURER_EMAIL_DOMAINS: 'futa.edu.ng,staff.futa.edu.ng',
});
const { callback, finish, arrive, ticketOf, signUp } = stepsOf(matric, provider);

const identitiesOf = (email: string) =>
  matric.sql('SELECT FROM identities WHERE email = $1', [email]);
const elsewhere = async (settings: Record<string, string>) => {
  const sibling = await matric.sibling({ ...settings, MAIL_WORKER: 'off' });
  return { ...stepsOf(sibling, provider), api: sibling.api };
};

function expectRefusal(
  payload: Parameters<typeof problems>[0] & { tokens?: unknown },
  problem: string,
) {
  expect([problems(payload), payload.tokens]).toEqual([[problem], null]);
}

describe('someone with an account', () => {
  test('reaches it by the verified address, is told, and keeps the password', async () => {
    const student = await activeStudent(matric);
    const { user, newcomer } = await arrive(profileOf(student.email.toUpperCase()));
    expect([user, newcomer]).toMatchObject([{ id: student.id, firstName: 'Chiamaka' }, null]);
    expect((await matric.inbox.next(student.email, /Security/)).text).toContain('Campus ID');
    const events = await matric.sql(
      'SELECT action, details FROM audit_events WHERE subject_id = $1 ORDER BY id',
      [student.id],
    );
    expect(events.slice(-2)).toMatchObject([
      { action: 'identity.linked' },
      { action: 'login.succeeded', details: { method: 'provider' } },
    ]);
    await logIn(matric, student);
  });

  test('is known by subject from then on, and no other subject inherits the address', async () => {
    const [student, other] = [await activeStudent(matric), await activeStudent(matric)];
    const profile = profileOf(student.email);
    await arrive(profile);
    expect((await arrive({ ...profile, email: other.email })).user?.id).toBe(student.id);
    expectRefusal(await arrive(profileOf(student.email)), 'TAKEN');
  });

  test.each([false, undefined, 'false'])(
    'email_verified %p neither links nor signs up',
    async (email_verified) => {
      for (const email of [(await activeStudent(matric)).email, lecturerEmail()]) {
        expectRefusal(await arrive(profileOf(email, { email_verified })), 'EMAIL_UNVERIFIED');
        expect(await identitiesOf(email)).toEqual([]);
      }
    },
  );

  test('takes over an unconfirmed sign-up without its password, link or profile', async () => {
    const { email, password, token } = await pendingStudent(matric);
    const { user } = await arrive(profileOf(email));
    expect(user).toMatchObject({ firstName: 'Ngozi', gender: null, hasPassword: false });
    const login = await matric.api.call(ops.LoginDocument, {
      input: { identifier: email, password },
    });
    expectRefusal(login, 'INVALID_CREDENTIALS');
    const activation = await matric.api.call(ops.ActivateAccountDocument, {
      input: { token, password },
    });
    expect(problems(activation)).toEqual(['token:TOKEN_INVALID']);
  });

  test('is still asked for an enrolled factor', async () => {
    const student = await activeStudent(matric);
    const { nextCode } = await enrolApp(matric, (await logIn(matric, student)).api);
    const first = await arrive(profileOf(student.email));
    expectRefusal(first, 'SECOND_FACTOR_REQUIRED');
    const input = { challenge: first.challenge!.token, code: nextCode() };
    expect((await matric.api.call(ops.CompleteLoginDocument, { input })).tokens).not.toBeNull();
  });

  test.each([true, false])('stays suspended (linked before: %p)', async (linked) => {
    const { id, email } = await activeStudent(matric);
    const profile = profileOf(email);
    if (linked) await arrive(profile);
    await matric.sql(`UPDATE users SET status = 'SUSPENDED' WHERE id = $1`, [id]);
    expectRefusal(await arrive(profile), 'SUSPENDED');
    expect(await identitiesOf(email)).toHaveLength(linked ? 1 : 0);
  });

  test('gets one link from two callbacks at once', async () => {
    const { id, email } = await activeStudent(matric);
    const profile = profileOf(email);
    const both = await Promise.all([await callback(profile), await callback(profile)].map(finish));
    expect(both.map(({ user }) => user?.id)).toEqual([id, id]);
    expect(await identitiesOf(email)).toHaveLength(1);
  });
});

describe('a newcomer', () => {
  test('gives a free matriculation number under the usual rules, with one ticket', async () => {
    const { email, username } = studentForm();
    const { newcomer, tokens } = await arrive(profileOf(email, { family_name: '<b>\0' }));
    expect(tokens).toBeNull();
    expect(newcomer).toMatchObject({
      firstName: 'Ngozi',
      lastName: null,
      kinds: ['STUDENT', 'LECTURER'],
    });
    const form = { ticket: newcomer!.ticket, kind: 'STUDENT' } as const;
    expectRefusal(await signUp(form), 'username:REQUIRED');
    expectRefusal(await signUp({ ...form, username: 'EEE/40/1234' }), 'username:WRONG_PREFIX');
    const { username: held } = await activeStudent(matric);
    expectRefusal(await signUp({ ...form, username: held }), 'username:TAKEN');
    const { user } = await signUp({ ...form, username, lastName: 'Eze' });
    expect(user).toMatchObject({
      email,
      firstName: 'Ngozi',
      lastName: 'Eze',
      status: 'ACTIVE',
      hasPassword: false,
    });
    expectRefusal(await signUp({ ...form, username }), 'ticket:TOKEN_INVALID');
  });

  test('is held to the domains of each kind', async () => {
    expectRefusal(await arrive(profileOf('ngozi@example.com')), 'WRONG_DOMAIN');
    const { newcomer } = await arrive(profileOf('ngozi@staff.futa.edu.ng'));
    expect(newcomer?.kinds).toEqual(['LECTURER']);
    const form = { ticket: newcomer!.ticket, username: studentForm().username };
    expectRefusal(await signUp({ ...form, kind: 'STUDENT' }), 'kind:WRONG_DOMAIN');
  });

  test('waits for approval, or needs an invitation, as the policy says', async () => {
    const strict = await elsewhere({ STUDENT_SIGN_UP: 'approval', LECTURER_SIGN_UP: 'invitation' });
    expectRefusal(await strict.arrive(profileOf('new@staff.futa.edu.ng')), 'SIGN_UP_CLOSED');
    const { email, username } = studentForm();
    const profile = profileOf(email);
    const ticket = await strict.ticketOf(profile);
    expectRefusal(await strict.signUp({ ticket, kind: 'LECTURER' }), 'SIGN_UP_CLOSED');
    expectRefusal(await strict.signUp({ ticket, kind: 'STUDENT', username }), 'NOT_APPROVED');
    expectRefusal(await strict.arrive(profile), 'NOT_APPROVED');
  });

  test('makes one account from two tabs at once', async () => {
    const profile = profileOf(lecturerEmail());
    const tickets = [await ticketOf(profile), await ticketOf(profile)];
    const [one, two] = await Promise.all(
      tickets.map((ticket) => signUp({ ticket, kind: 'LECTURER' })),
    );
    expect(one!.user!.id).toBe(two!.user!.id);
  });

  test('gets nowhere with a late ticket, or a flow in its place', async () => {
    const ticket = await ticketOf(profileOf(lecturerEmail()));
    const { flow } = await callback(null);
    expectRefusal(await signUp({ ticket: flow, kind: 'LECTURER' }), 'ticket:TOKEN_INVALID');
    matric.clock.advance({ seconds: 15 * 60 });
    expectRefusal(await signUp({ ticket, kind: 'LECTURER' }), 'ticket:TOKEN_EXPIRED');
  });
});

describe('a callback gives no session', () => {
  const owner = async () => profileOf((await activeStudent(matric)).email);

  test.each(['state', 'nonce', 'code_challenge'])('with another %s', async (name) => {
    const input = await callback(await owner(), { [name]: 'x'.repeat(43) });
    expectRefusal(await finish(input), 'query:TOKEN_INVALID');
  });

  test("in another browser's flow", async () => {
    const [theirs, mine] = [await callback(await owner()), await callback(null)];
    expectRefusal(await finish({ flow: mine.flow, query: theirs.query }), 'query:TOKEN_INVALID');
  });

  test('a second time, even at once, or late', async () => {
    const profile = await owner();
    const [input, late] = [await callback(profile), await callback(profile)];
    const both = await Promise.all([finish(input), finish(input)]);
    expect(both.flatMap(problems)).toEqual(['flow:TOKEN_INVALID']);
    matric.clock.advance({ seconds: 15 * 60 });
    expectRefusal(await finish(late), 'flow:TOKEN_EXPIRED');
    const code = new URLSearchParams(input.query).get('code')!;
    for (const secret of [code, input.flow]) expect(matric.logs.join()).not.toContain(secret);
  });

  test('when the person declines', async () => {
    expect((await arrive(null)).errors[0]?.message).toContain('cancelled');
  });

  test.each(['', '\0', '\ud800', '?code=a&code=b', '#%'])('for the text %j', async (text) => {
    expectRefusal(await finish({ flow: text, query: text }), 'flow:TOKEN_INVALID');
    expectRefusal(await finish({ ...(await callback(null)), query: text }), 'query:TOKEN_INVALID');
  });
});

describe('unlinking', () => {
  test("needs recent proof and one's own identity, and ends the other sessions", async () => {
    const student = await activeStudent(matric);
    const old = matric.api.as((await arrive(profileOf(student.email))).tokens!.accessToken);
    const { id } = (await old.call(ops.MyIdentitiesDocument))[0]!;
    matric.clock.advance({ seconds: 11 * 60 });
    expect(problems(await old.call(ops.UnlinkIdentityDocument, { id }))).toEqual([
      'PROOF_REQUIRED',
    ]);
    const stranger = await logIn(matric, await activeStudent(matric));
    for (const wrong of [id, 'x']) {
      const answer = await stranger.api.call(ops.UnlinkIdentityDocument, { id: wrong });
      expect(problems(answer)).toEqual(['id:NOT_FOUND']);
    }
    const { api } = await logIn(matric, student);
    expect((await api.call(ops.UnlinkIdentityDocument, { id })).ok).toBe(true);
    expect(await api.call(ops.MyIdentitiesDocument)).toEqual([]);
    expect((await old.send(ops.MyIdentitiesDocument)).code).toBe('UNAUTHENTICATED');
    await matric.mailSettled();
    expect(
      matric.inbox
        .to(student.email)
        .map(({ text }) => text)
        .join(),
    ).toContain('no longer linked');
  });

  test('never removes the last way in', async () => {
    const ticket = await ticketOf(profileOf(lecturerEmail()));
    const api = matric.api.as((await signUp({ ticket, kind: 'LECTURER' })).tokens!.accessToken);
    const { id } = (await api.call(ops.MyIdentitiesDocument))[0]!;
    expect(problems(await api.call(ops.UnlinkIdentityDocument, { id }))).toEqual(['LAST_WAY_IN']);
  });
});

test('a provider that fails or hangs is UNAVAILABLE until it is back, and stops no start', async () => {
  const input = await callback(profileOf(lecturerEmail()));
  provider.outage = 'failing';
  const { api } = await elsewhere({});
  expect((await matric.api.send(ops.FinishProviderLoginDocument, { input })).code).toBe(
    'UNAVAILABLE',
  );
  expect((await api.send(ops.StartProviderLoginDocument)).code).toBe('UNAVAILABLE');
  provider.outage = 'hanging';
  expect((await api.send(ops.StartProviderLoginDocument)).code).toBe('UNAVAILABLE');
  provider.outage = undefined;
  expect((await api.call(ops.StartProviderLoginDocument)).url).toContain(provider.issuer);
});

test('with no issuer there is no name and no login', async () => {
  expect(await matric.api.call(ops.ProviderNameDocument)).toBe('Campus ID');
  const { api } = await elsewhere({ OIDC_ISSUER: '' });
  expect(await api.call(ops.ProviderNameDocument)).toBeNull();
  expect(problems(await api.call(ops.StartProviderLoginDocument))).toEqual(['NOT_AN_OPTION']);
});
