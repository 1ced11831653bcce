import type { Gender, SignUpDraft, UserKind } from '../../src/client/index.js';
import { matric } from '../api/client.js';
import type { Problem } from '../ui/form.js';
import { NO_GENDER } from '../ui/gender-field.js';

/** A form as it is typed. A lecturer fills in `email` alone. */
export interface Values {
  username: string;
  email: string;
  firstName: string;
  lastName: string;
  level: string;
  gender: Gender | '';
  password: string;
}

export const BLANK: Values = {
  username: '',
  email: '',
  firstName: '',
  lastName: '',
  level: '',
  gender: '',
  password: '',
};

/** A sign-up that was accepted, and waits for its link to be opened. */
export interface Application {
  kind: UserKind;
  values: Values;
  receipt: string;
}

/** Empty fields are sent too, because their verdicts hold the rules to list. */
export const draftOf = (kind: UserKind, values: Values): SignUpDraft =>
  kind === 'STUDENT'
    ? { kind, ...values, gender: values.gender || null }
    : { kind, email: values.email };

async function send(
  kind: UserKind,
  values: Values,
): Promise<{ receipt?: string | null; errors: Problem[] }> {
  const { email, gender } = values;
  if (kind === 'LECTURER') return matric.signUpLecturer({ email });
  if (gender) return matric.signUpStudent({ ...values, gender });
  const { fields } = await matric.checkSignUp(draftOf(kind, values));
  return { errors: [...fields.flatMap(({ errors }) => errors), NO_GENDER] };
}

/** Signs up, or corrects an earlier sign-up. Resolves to the problems. */
export async function apply(
  kind: UserKind,
  values: Values,
  onAccepted: (application: Application) => void,
): Promise<Problem[]> {
  const { receipt, errors } = await send(kind, values);
  if (receipt) onAccepted({ kind, values, receipt });
  return errors;
}

/**
 * The tab's history entry outlasts a reload, and the next person at a shared computer gets a new
 * one. Browsers write it to disk, so the password stays out.
 */
export function remember(application?: Application): void {
  const kept = application && { ...application, values: { ...application.values, password: '' } };
  history.replaceState({ application: kept }, '');
}

export const recall = () => (history.state as { application?: Application } | null)?.application;
