import { expect, test } from '@jest/globals';
import {
  CancelEmailChangeDocument,
  ChangeEmailDocument,
  ChangePasswordDocument,
  ConfirmEmailChangeDocument,
  MeDocument,
  ResetPasswordDocument,
} from '../generated/operations.js';
import { accessibilityProblems } from '../support/accessibility.js';
import { problems } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { useMatric } from '../support/matric.js';
import { press, seeHeading, usePages } from '../support/pages.js';
import { logIn, PASSWORD, resetMail, studentForm } from '../support/people.js';
import { auditedActions, emailChangeMail, type Owner, owner } from './owner.js';

const open = usePages();
const matric = useMatric({
  ARGON2_MEMORY: '1024',
  STUDENT_EMAIL_DOMAINS: 'futa.edu.ng',
  LIMIT_GUESSES: '3/15m',
});

const NEW_PASSWORD = 'walnut ferry 93';
const confirm = async ({ token }: { token: string }) =>
  problems(await matric.api.call(ConfirmEmailChangeDocument, { token }));
const ask = ({ api }: Owner, email: string, password = PASSWORD) =>
  api.call(ChangeEmailDocument, { email, password });
const changePassword = ({ api }: Owner) =>
  api.call(ChangePasswordDocument, {
    input: { currentPassword: PASSWORD, newPassword: NEW_PASSWORD },
  });

test('the address changes at a press on the mailed page, once, and the old one is told', async () => {
  const person = await owner(matric);
  const mail = await emailChangeMail(matric, person);
  expect(mail.text + mail.html).not.toContain(person.email);
  const page = await open(mail.link);
  await seeHeading(page, 'Confirm your new address');
  expect(await accessibilityProblems(page)).toEqual([]);
  expect((await person.api.call(MeDocument))?.email).toBe(person.email);

  await press(page, 'Use this address');
  await seeHeading(page, 'Your address is changed');
  await logIn(matric, { email: mail.to, password: PASSWORD });
  expect((await matric.inbox.next(person.email, /address .* changed/)).text).toContain(mail.to);
  expect(await auditedActions(matric, person.id)).toEqual(
    expect.arrayContaining(['email.change_requested', 'email.changed']),
  );

  await page.reload();
  await seeHeading(page, "This link doesn't work");
});

test('a request needs a free address at the right domain, and the password, whose guesses are limited', async () => {
  const [person, other] = [await owner(matric), await owner(matric)];
  expect(problems(await ask(person, 'ade@example.com', 'wrong'))).toEqual([
    'email:WRONG_DOMAIN',
    'password:INVALID_CREDENTIALS',
  ]);
  expect(problems(await ask(person, 'a\0@futa.edu.ng'))).toEqual(['email:INVALID_FORMAT']);
  for (const { email } of [person, other])
    expect(problems(await ask(person, email.toUpperCase()))).toEqual(['email:TAKEN']);

  const guess = { email: studentForm().email, password: 'wrong' };
  const codes = [];
  for (let n = 0; n < 3; n++) codes.push((await person.api.send(ChangeEmailDocument, guess)).code);
  expect(codes).toEqual([undefined, undefined, 'RATE_LIMITED']);
});

test('with CONCEAL_EMAILS a registered address is answered as a free one, and gets no link', async () => {
  const [person, { email }] = [await owner(matric), await owner(matric)];
  const { api } = await matric.sibling({ CONCEAL_EMAILS: 'true', MAIL_WORKER: 'false' });
  const answer = await ask({ ...person, api: api.as(person.accessToken) }, email);
  expect(answer).toMatchObject({ user: { pendingEmail: email }, errors: [] });
  await matric.mailSettled();
  expect(matric.inbox.to(email)).toHaveLength(1);
});

test('of two who confirm one address at once, one has it', async () => {
  const first = await emailChangeMail(matric, await owner(matric));
  const second = await emailChangeMail(matric, await owner(matric), first.to);
  expect((await Promise.all([confirm(first), confirm(second)])).flat()).toEqual(['email:TAKEN']);
});

test('a cancelled link stays dead when the address is asked for again', async () => {
  const person = await owner(matric);
  const cancelled = await emailChangeMail(matric, person);
  expect((await person.api.call(CancelEmailChangeDocument)).user?.pendingEmail).toBeNull();
  const renewed = await emailChangeMail(matric, person, cancelled.to);
  expect(await confirm(cancelled)).toEqual(['token:TOKEN_INVALID']);
  expect(await confirm(renewed)).toEqual([]);
});

test('a change or a reset of the password kills the link', async () => {
  const [changer, resetter] = [await owner(matric), await owner(matric)];
  const mails = [await emailChangeMail(matric, changer), await emailChangeMail(matric, resetter)];
  await changePassword(changer);
  const { token } = await resetMail(matric, resetter.email);
  await matric.api.call(ResetPasswordDocument, { input: { token, password: NEW_PASSWORD } });
  for (const mail of mails) expect(await confirm(mail)).toEqual(['token:TOKEN_INVALID']);
});

test('a mail that was still waiting when the password changed is never sent', async () => {
  const person = await owner(matric);
  const { email } = studentForm();
  matric.inbox.refusal = { code: 451, message: 'Try later' };
  await ask(person, email);
  await eventually(async () =>
    expect(
      await matric.sql('SELECT 1 FROM outbox WHERE recipient = $1 AND last_error IS NOT NULL', [
        email,
      ]),
    ).toHaveLength(1),
  );
  await changePassword(person);
  matric.inbox.refusal = undefined;
  await eventually(async () => {
    await matric.sql(`UPDATE outbox SET due_at = created_at WHERE status = 'PENDING'`);
    expect(await matric.sql('SELECT 1 FROM outbox WHERE recipient = $1', [email])).toEqual([]);
  });
  expect(matric.inbox.to(email)).toEqual([]);
});

test("a suspended account's address can't be changed", async () => {
  const person = await owner(matric);
  const mail = await emailChangeMail(matric, person);
  await matric.sql(`UPDATE users SET status = 'SUSPENDED' WHERE id = $1`, [person.id]);
  expect(await confirm(mail)).toEqual(['SUSPENDED']);
});
