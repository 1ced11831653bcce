import { expect, test } from '@jest/globals';
import {
  ActivateAccountDocument,
  LoginDocument,
  MeDocument,
  SignUpStudentDocument,
  UpdateProfileDocument,
} from '../generated/operations.js';
import { problems } from '../support/client.js';
import { useMatric } from '../support/matric.js';
import { logIn, PASSWORD, pendingLecturer, studentForm } from '../support/people.js';

const matric = useMatric();

test('a student signs up, confirms by mail, and logs in by username or email', async () => {
  const form = studentForm({ username: 'CPE/34/2367' });
  expect(problems(await matric.api.call(SignUpStudentDocument, { input: form }))).toEqual([]);
  const login = (identifier: string) =>
    matric.api.call(LoginDocument, { input: { identifier, password: PASSWORD } });
  expect(problems(await login(form.email))).toEqual(['NOT_ACTIVATED']);

  const { link, token } = await matric.inbox.next(form.email);
  expect(link).toBe(`${matric.url}/activate?token=${token}`);
  await matric.api.call(ActivateAccountDocument, { input: { token } });

  for (const identifier of ['cpe/34/2367', 'CPE342367', form.email]) {
    const { tokens } = await login(identifier);
    expect(await matric.api.as(tokens!.accessToken).call(MeDocument)).toMatchObject({
      __typename: 'Student',
      username: 'CPE342367',
      email: form.email,
      firstName: 'Chiamaka',
      level: '200L',
      status: 'ACTIVE',
      profileComplete: true,
      lastLoginAt: expect.stringMatching(/^\d{4}-.*Z$/),
    });
  }
});

test('a lecturer gives an address, then a password, then a profile', async () => {
  const { email, token } = await pendingLecturer(matric, 'b.adeyemi@futa.edu.ng');
  const activate = (password?: string) =>
    matric.api.call(ActivateAccountDocument, { input: { token, password } });
  expect(problems(await activate())).toEqual(['password:REQUIRED']);
  expect(problems(await activate('adeyemi2031'))).toEqual(['password:PASSWORD_SIMILAR']);
  const { user } = await activate(PASSWORD);
  expect(user?.username).toMatch(/^b\.adeyemi\.\d+$/);

  const session = await logIn(
    matric,
    { email, password: PASSWORD },
    { identifier: user!.username },
  );
  expect(session.user).toMatchObject({ __typename: 'Lecturer', profileComplete: false });

  const names = { firstName: 'Bọ́lá', lastName: 'Adeyemi', gender: 'UNDISCLOSED' as const };
  const partial = await session.api.call(UpdateProfileDocument, { input: names });
  expect(partial.user?.profileComplete).toBe(false);
  await session.api.call(UpdateProfileDocument, { input: { title: 'dr.' } });
  expect(await session.api.call(MeDocument)).toMatchObject({
    ...names,
    title: 'Dr.',
    profileComplete: true,
  });
});
