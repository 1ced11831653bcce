import { describe, expect, test } from '@jest/globals';
import jwt from 'jsonwebtoken';
import * as ops from '../generated/operations.js';
import { Installation } from '../running/installation.js';
import { problems } from '../support/client.js';
import { enrolApp, totpCode } from '../support/factors.js';
import { useMatric } from '../support/matric.js';
import { activeStudent, logIn, PASSWORD, resetMail } from '../support/people.js';
import { staff, superuser } from '../support/staff.js';

const matric = useMatric({ ARGON2_MEMORY: '1024', ACCESS_TOKEN_TTL: '2h' });
const WRONG = ['code:INVALID_CREDENTIALS'];

async function enrolled() {
  const student = await activeStudent(matric);
  const session = await logIn(matric, student);
  return { ...student, ...session, ...(await enrolApp(matric, session.api)) };
}

const firstStep = (identifier: string, password = PASSWORD) =>
  matric.api.call(ops.FirstStepDocument, { input: { identifier, password } });
const challengeOf = async (email: string) => (await firstStep(email)).challenge!.token;
const complete = (challenge: string, code: string) =>
  matric.api.call(ops.CompleteLoginDocument, { input: { challenge, code } });
const logInWith = async (email: string, code: string) => complete(await challengeOf(email), code);

/** Six digits that are right in no step near this one. */
function wrongCode(secret: string): string {
  const near = [-2, -1, 0, 1, 2].map((n) =>
    totpCode(secret, new Date(+matric.clock.now() + n * 30_000)),
  );
  return ['000000', '111111', '222222'].find((code) => !near.includes(code))!;
}

test("the tests' own generator gives RFC 6238's known answer", () => {
  expect(totpCode('GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', new Date(59_000))).toBe('287082');
});

describe('enrolling an app', () => {
  test('changes nothing until a code confirms it', async () => {
    const student = await activeStudent(matric);
    const { api } = await logIn(matric, student);
    const { secret, uri, qrCode } = await api.call(ops.StartAuthenticatorAppDocument);
    expect(new URL(uri!).searchParams.get('secret')).toBe(secret);
    expect(qrCode).toMatch(/^data:image\/svg\+xml;base64,/);
    const code = wrongCode(secret!);
    expect(problems(await api.call(ops.ConfirmAuthenticatorAppDocument, { code }))).toEqual(WRONG);
    expect(await firstStep(student.email)).toMatchObject({ challenge: null, errors: [] });
  });

  test('ends the other sessions, sends a notice, and stores nothing usable', async () => {
    const student = await activeStudent(matric);
    const [here, elsewhere] = [await logIn(matric, student), await logIn(matric, student)];
    const { secret, recoveryCodes } = await enrolApp(matric, here.api);

    const input = { refreshToken: elsewhere.refreshToken };
    expect((await matric.api.call(ops.RefreshSessionDocument, { input })).tokens).toBeNull();
    expect((await matric.inbox.next(student.email, /Security/)).text).toContain('app was added');
    expect(await here.api.call(ops.MySecondFactorsDocument)).toEqual({
      authenticatorApp: true,
      recoveryCodesLeft: 10,
      passkeys: [],
    });
    expect(problems(await here.api.call(ops.StartAuthenticatorAppDocument))).toEqual(['TAKEN']);

    const rows = await matric.sql(
      'SELECT a::text, r::text FROM authenticator_apps a, recovery_codes r',
    );
    const stored = JSON.stringify([rows, matric.logs]);
    for (const text of [secret, recoveryCodes[0]!, recoveryCodes[0]!.replaceAll('-', '')]) {
      expect(stored).not.toContain(text);
      expect(stored).not.toContain(Buffer.from(text).toString('hex'));
    }
  });
});

describe('a login with a second factor', () => {
  test('gives a challenge and no session, and a code then gives the session', async () => {
    const { email, id, nextCode } = await enrolled();
    const first = await firstStep(email);
    expect(first).toMatchObject({
      tokens: null,
      user: null,
      challenge: { authenticatorApp: true, passkey: false },
    });
    expect(problems(first)).toEqual(['SECOND_FACTOR_REQUIRED']);
    expect((await matric.api.as(first.challenge!.token).send(ops.MeDocument)).code).toBe(
      'UNAUTHENTICATED',
    );

    const { tokens } = await complete(first.challenge!.token, nextCode().replace(/^.../, '$& '));
    expect((await matric.api.as(tokens!.accessToken).call(ops.MeDocument))?.id).toBe(id);
    expect(problems(await complete(first.challenge!.token, nextCode()))).toEqual([
      'challenge:TOKEN_INVALID',
    ]);
  });

  test.each(['an app', 'recovery'])(
    'takes %s code once, also when it is sent five times at once',
    async (kind) => {
      const { email, nextCode, recoveryCodes } = await enrolled();
      const code = kind === 'recovery' ? recoveryCodes[3]!.toUpperCase() : nextCode();
      const challenges = await Promise.all(Array.from({ length: 5 }, () => challengeOf(email)));
      const answers = await Promise.all(challenges.map((challenge) => complete(challenge, code)));
      expect(answers.filter(({ tokens }) => tokens)).toHaveLength(1);
      expect(answers.flatMap(problems)).toEqual(Array(4).fill(WRONG[0]));
    },
  );

  test("takes neither an old code nor another person's", async () => {
    const [{ email, nextCode }, other] = [await enrolled(), await enrolled()];
    const old = nextCode();
    matric.clock.advance({ seconds: 60 });
    for (const code of [old, other.nextCode(), other.recoveryCodes[0]!]) {
      expect(problems(await logInWith(email, code))).toEqual(WRONG);
    }
  });

  test('allows five tries, however many come at once', async () => {
    const { email, secret, nextCode } = await enrolled();
    const challenge = await challengeOf(email);
    const answers = await Promise.all(
      Array.from({ length: 20 }, () => complete(challenge, wrongCode(secret))),
    );
    expect(answers.flatMap(problems).filter((code) => code === WRONG[0])).toHaveLength(5);
    expect(problems(await complete(challenge, nextCode()))).toEqual(['challenge:TOKEN_INVALID']);
  });

  test('caps guesses across challenges, and leaves the owner the recovery codes', async () => {
    const { email, secret, recoveryCodes } = await enrolled();
    const challenges = await Promise.all(Array.from({ length: 15 }, () => challengeOf(email)));
    const code = wrongCode(secret);
    const answers = await Promise.all(
      challenges.map((challenge) =>
        matric.api.send(ops.CompleteLoginDocument, { input: { challenge, code } }),
      ),
    );
    expect(answers.filter((answer) => answer.code === 'RATE_LIMITED')).toHaveLength(5);
    expect((await logInWith(email, recoveryCodes[0]!)).tokens).not.toBeNull();
    await matric.mailSettled();
    expect(matric.inbox.to(email).at(-1)?.text).toContain('recovery codes was used');
  });

  test('must be finished within five minutes, by an account that is still active', async () => {
    const { email, id, nextCode } = await enrolled();
    const late = await challengeOf(email);
    matric.clock.advance({ minutes: 5 });
    expect(problems(await complete(late, nextCode()))).toEqual(['challenge:TOKEN_EXPIRED']);
    const challenge = await challengeOf(email);
    await matric.sql(`UPDATE users SET status = 'SUSPENDED' WHERE id = $1`, [id]);
    expect(problems(await complete(challenge, nextCode()))).toEqual(['SUSPENDED']);
  });

  test('is still asked for after a reset, which kills open challenges', async () => {
    const { email, nextCode } = await enrolled();
    const challenge = await challengeOf(email);
    const input = { token: (await resetMail(matric, email)).token, password: 'copper finch 23' };
    await matric.api.call(ops.ResetPasswordDocument, { input });
    expect(problems(await complete(challenge, nextCode()))).toEqual(['challenge:TOKEN_INVALID']);
    expect(problems(await firstStep(email, input.password))).toEqual(['SECOND_FACTOR_REQUIRED']);
  });
});

describe('recent proof', () => {
  test('is needed to change factors, address or password, and a password is not enough', async () => {
    const { api, email, nextCode, recoveryCodes } = await enrolled();
    matric.clock.advance({ minutes: 10 });
    const input = { currentPassword: PASSWORD, newPassword: 'copper finch 23' };
    const refusals = [
      await api.call(ops.RemoveAuthenticatorAppDocument),
      await api.call(ops.RenewRecoveryCodesDocument),
      await api.call(ops.StartPasskeyRegistrationDocument),
      await api.call(ops.ChangePasswordDocument, { input }),
      await api.call(
        `mutation { changeEmail(input: { email: "moved@futa.edu.ng", password: "${PASSWORD}" }) { errors { code } } }`,
      ),
    ];
    expect(refusals.map(problems)).toEqual(Array(5).fill(['PROOF_REQUIRED']));
    const prove = async (input: ops.ProveIdentityInput) =>
      problems(await api.call(ops.ProveIdentityDocument, { input }));
    expect(await prove({ password: PASSWORD })).toEqual(['code:REQUIRED']);
    expect(await prove({ code: nextCode() })).toEqual([]);

    expect((await api.call(ops.RenewRecoveryCodesDocument)).recoveryCodes).toHaveLength(10);
    expect(problems(await logInWith(email, recoveryCodes[0]!))).toEqual(WRONG);
    expect((await api.call(ops.RemoveAuthenticatorAppDocument)).ok).toBe(true);
    expect((await api.call(ops.MySecondFactorsDocument)).recoveryCodesLeft).toBe(0);
    expect((await firstStep(email)).tokens).not.toBeNull();
  });

  test('is the password for someone with no factor, and a refresh is none', async () => {
    const { api, refreshToken } = await logIn(matric, await activeStudent(matric));
    matric.clock.advance({ minutes: 10 });
    await matric.api.call(ops.RefreshSessionDocument, { input: { refreshToken } });
    await api.call(ops.ProveIdentityDocument, { input: { password: 'wrong guess' } });
    expect(problems(await api.call(ops.StartAuthenticatorAppDocument))).toEqual(['PROOF_REQUIRED']);
    await api.call(ops.ProveIdentityDocument, { input: { password: PASSWORD } });
    expect(problems(await api.call(ops.StartAuthenticatorAppDocument))).toEqual([]);
  });
});

describe('staff', () => {
  test('must have a factor to use their rights, where STAFF_SECOND_FACTOR says so', async () => {
    const strict = await matric.sibling({ STAFF_SECOND_FACTOR: 'on', MAIL_WORKER: 'off' });
    const { api, accessToken } = await staff(strict, 'users.read', 'posts.pin');
    expect((await api.send(ops.UsersDocument)).code).toBe('FORBIDDEN');
    expect(await api.call(ops.MyNeedsDocument)).toEqual({
      hasSecondFactor: false,
      needsSecondFactor: true,
    });
    expect(jwt.decode(accessToken)).toMatchObject({ permissions: ['posts.pin'] });
    expect(jwt.decode((await superuser(strict)).accessToken)).toMatchObject({ superuser: false });

    await enrolApp(strict, api);
    expect((await api.send(ops.UsersDocument)).errors).toBeUndefined();
    expect(problems(await api.call(ops.RemoveAuthenticatorAppDocument))).toEqual(['REQUIRED']);
    expect((await api.call(ops.MySecondFactorsDocument)).authenticatorApp).toBe(true);
  });

  test("clear a lost factor, but not their own or a stronger account's", async () => {
    const [helpdesk, auditor] = [
      await staff(matric, 'users.recover'),
      await staff(matric, 'audit.read'),
    ];
    const { id, email, api } = await enrolled();
    const clear = (id: string) => helpdesk.api.send(ops.ClearSecondFactorsDocument, { id });
    expect([(await clear(helpdesk.id)).code, (await clear(auditor.id)).code]).toEqual([
      'FORBIDDEN',
      'FORBIDDEN',
    ]);

    await clear(id);
    expect((await api.send(ops.MeDocument)).code).toBe('UNAUTHENTICATED');
    expect((await firstStep(email)).tokens).not.toBeNull();
    const events = await auditor.api.call(ops.AuditEventsDocument, {
      filter: { person: id, action: 'factor.' },
    });
    expect(events.nodes).toMatchObject([
      { action: 'factor.cleared', actorId: helpdesk.id },
      { action: 'factor.app_added' },
    ]);
  });

  test('can do so from the command line', async () => {
    const { email } = await enrolled();
    const installation = await Installation.create({ ...matric.environment });
    expect(await installation.matric(['clear-factors', email]).status).toBe(0);
    expect((await firstStep(email)).tokens).not.toBeNull();
  });
});
