import { expect } from '@jest/globals';
import { ChangeEmailDocument } from '../generated/operations.js';
import type { Matric } from '../support/matric.js';
import { activeStudent, logIn, PASSWORD, studentForm } from '../support/people.js';

/** A logged-in student. */
export async function owner(matric: Matric) {
  const person = await activeStudent(matric);
  return { ...person, ...(await logIn(matric, person)) };
}

export type Owner = Awaited<ReturnType<typeof owner>>;

/** Asks for a new address, and reads the mail that goes to it. */
export async function emailChangeMail(matric: Matric, { api }: Owner, email = studentForm().email) {
  const { errors } = await api.call(ChangeEmailDocument, { email, password: PASSWORD });
  expect(errors).toEqual([]);
  return matric.inbox.next(email, /new address/);
}

export async function auditedActions(matric: Matric, id: string) {
  const events = await matric.sql('SELECT action FROM audit_events WHERE subject_id = $1', [id]);
  return events.map(({ action }) => action);
}
