import { useState } from 'preact/hooks';
import { Field } from '../ui/field.js';

/** An empty field would use up a try. */
export const NO_CODE = [{ field: 'code', message: 'Enter the code.' }];

interface Props {
  value: string;
  onValue: (value: string) => void;
}

export const AppCodeField = (props: Props) => (
  <Field
    {...props}
    label="Code from your app"
    name="code"
    type="digits"
    autocomplete="one-time-code"
  />
);

/** The app's code or a recovery code. The API takes either, but a phone's keypad has no letters. */
export function CodeField({ hasApp, ...field }: Props & { hasApp: boolean }) {
  const [recovering, setRecovering] = useState(false);

  function swap() {
    field.onValue('');
    setRecovering(!recovering);
  }

  return (
    <>
      {hasApp && !recovering ? (
        <AppCodeField {...field} />
      ) : (
        <Field {...field} label="Recovery code" name="code" autocomplete="off" />
      )}
      {hasApp && (
        <p class="note">
          <button class="text-button" type="button" onClick={swap}>
            {recovering ? 'Use your authenticator app' : 'Use a recovery code'}
          </button>
        </p>
      )}
    </>
  );
}
