import { expect } from '@jest/globals';
import {
  ActivateAccountDocument,
  LoginDocument,
  type LoginInput,
  RequestPasswordResetDocument,
  SignUpLecturerDocument,
  SignUpStudentDocument,
  type SignUpStudentInput,
} from '../generated/operations.js';
import type { Matric } from './matric.js';

export const PASSWORD = 'river kettle 41';

let serial = 1000;

/** A valid form with a username and address that no other test has. */
export function studentForm(changes: Partial<SignUpStudentInput> = {}): SignUpStudentInput {
  serial++;
  return {
    username: `CPE/40/${serial}`,
    email: `student${serial}@futa.edu.ng`,
    firstName: 'Chiamaka',
    lastName: 'Okafor',
    level: '200L',
    gender: 'FEMALE',
    password: PASSWORD,
    ...changes,
  };
}

export const lecturerEmail = () => `lecturer${++serial}@futa.edu.ng`;

/** Signed up, with the activation mail read. */
export async function pendingStudent(matric: Matric, changes: Partial<SignUpStudentInput> = {}) {
  const form = studentForm(changes);
  const { receipt, errors } = await matric.api.call(SignUpStudentDocument, { input: form });
  expect(errors).toEqual([]);
  const { token, link } = await matric.inbox.next(form.email);
  return { ...form, receipt: receipt!, token, link };
}

export async function activeStudent(matric: Matric, changes: Partial<SignUpStudentInput> = {}) {
  const student = await pendingStudent(matric, changes);
  const input = { token: student.token };
  const { user, errors } = await matric.api.call(ActivateAccountDocument, { input });
  expect(errors).toEqual([]);
  return { ...student, id: user!.id };
}

export async function pendingLecturer(matric: Matric, email = lecturerEmail()) {
  const { receipt, errors } = await matric.api.call(SignUpLecturerDocument, { input: { email } });
  expect(errors).toEqual([]);
  const { token, link } = await matric.inbox.next(email);
  return { email, receipt: receipt!, token, link };
}

export async function activeLecturer(matric: Matric, email = lecturerEmail()) {
  const { token } = await pendingLecturer(matric, email);
  const input = { token, password: PASSWORD };
  const { user, errors } = await matric.api.call(ActivateAccountDocument, { input });
  expect(errors).toEqual([]);
  return { id: user!.id, username: user!.username, email, password: PASSWORD };
}

/** A session, with `api` calling in its name. */
export async function logIn(
  matric: Matric,
  { email, password }: { email: string; password: string },
  options: Partial<LoginInput> = {},
) {
  const input = { identifier: email, password, ...options };
  const { tokens, user, errors } = await matric.api.call(LoginDocument, { input });
  expect(errors).toEqual([]);
  return { ...tokens!, user: user!, api: matric.api.as(tokens!.accessToken) };
}

/** Asks for a reset, and reads its mail. */
export async function resetMail(matric: Matric, email: string) {
  await matric.api.call(RequestPasswordResetDocument, { input: { email } });
  return matric.inbox.next(email, /reset/i);
}
