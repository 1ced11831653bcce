import type { Gender } from '../../src/client/index.js';
import { SelectField } from './select-field.js';

const GENDERS = { FEMALE: 'Female', MALE: 'Male', UNDISCLOSED: 'Rather not say' };

/** The API's type has no empty gender, so a form must say this itself. */
export const NO_GENDER = { field: 'gender', message: 'Choose one, or "Rather not say".' };

export const GenderField = (props: { value: Gender | ''; onValue: (value: Gender) => void }) => (
  <SelectField<Gender> label="Gender" name="gender" options={GENDERS} {...props} />
);
