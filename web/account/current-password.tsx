import type { Account } from '../../src/client/index.js';
import { Field } from '../ui/field.js';

interface Props {
  /** The API's name for the field. */
  name?: string;
  user: Account;
  value: string;
  onValue: (value: string) => void;
}

/** Nothing, for someone who has no password. The hidden username tells a password manager which of its entries is meant. */
export const CurrentPassword = ({ name = 'password', user, ...field }: Props) =>
  user.hasPassword && (
    <>
      <input hidden readOnly autocomplete="username" value={user.username} />
      <Field
        {...field}
        label="Current password"
        name={name}
        type="password"
        autocomplete="current-password"
      />
    </>
  );
