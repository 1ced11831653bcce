import { Field } from '../ui/field.js';

interface Props {
  /** The API's name for the field. */
  name?: string;
  username: string;
  value: string;
  onValue: (value: string) => void;
}

/** The hidden username tells a password manager which of its entries is meant. */
export const CurrentPassword = ({ name = 'password', username, ...field }: Props) => (
  <>
    <input hidden readOnly autocomplete="username" value={username} />
    <Field
      {...field}
      label="Current password"
      name={name}
      type="password"
      autocomplete="current-password"
    />
  </>
);
