import { useState } from 'preact/hooks';
import type { LoginChallenge } from '../../src/client/index.js';
import { matric } from '../api/client.js';
import { Card } from '../ui/card.js';
import { Form, type Problem } from '../ui/form.js';
import { CodeField, NO_CODE } from './code-field.js';
import { PasskeyButton } from './passkey-button.js';
import { passkeyForLogin, usePasskeySupport } from './passkeys.js';

interface Props {
  challenge: LoginChallenge;
  /**
   * The step is over. Either a session has started, which `matric.onChange` tells, or the login
   * must start again: by choice, or for the reason in `notice`.
   */
  onDone: (notice?: string) => void;
}

export function SecondStep({ challenge, onDone }: Props) {
  const { token, authenticatorApp } = challenge;
  const [code, setCode] = useState('');
  const support = usePasskeySupport();

  function settle(problems: Problem[] | null) {
    const dead = problems?.find(({ field }) => field === 'challenge');
    if (dead || problems?.length === 0) onDone(dead?.message);
    return problems;
  }
  const sendCode = async () =>
    code.trim() ? settle((await matric.completeLogin({ challenge: token, code })).errors) : NO_CODE;
  const sendPasskey = async () =>
    settle(
      await passkeyForLogin(token, (passkey) =>
        matric.completeLogin({ challenge: token, passkey }),
      ),
    );

  return (
    <Card title="One more step" icon="lock">
      <p>
        {authenticatorApp
          ? 'Enter the six digits that your authenticator app shows.'
          : 'Use your passkey, or one of the recovery codes that you saved.'}
      </p>
      {challenge.passkey && support?.usable && (
        <PasskeyButton submit={sendPasskey}>Use a passkey</PasskeyButton>
      )}
      {challenge.passkey && support?.usable === false && (
        <p class="note">
          {support.fits
            ? "This browser can't use passkeys."
            : `Your passkey works only at ${support.domain}.`}
        </p>
      )}
      <Form action="Continue" submit={sendCode}>
        <CodeField hasApp={authenticatorApp} value={code} onValue={setCode} />
      </Form>
      <p class="note">Lost your device and your recovery codes? Ask your department's staff.</p>
      <p class="card-foot">
        <button class="text-button" type="button" onClick={() => onDone()}>
          Back to login
        </button>
      </p>
    </Card>
  );
}
