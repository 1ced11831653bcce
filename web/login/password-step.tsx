import { useState } from 'preact/hooks';
import { matric } from '../api/client.js';
import { PasskeyButton } from '../factors/passkey-button.js';
import { passkeyForLogin, usePasskeySupport } from '../factors/passkeys.js';
import { ProviderButton } from '../provider/provider-button.js';
import { Alert } from '../ui/alert.js';
import { Card } from '../ui/card.js';
import { Field } from '../ui/field.js';
import { Form } from '../ui/form.js';
import { site } from '../ui/mount.js';
import { withNext } from './destination.js';
import type { Step } from './login-flow.js';

interface Props {
  goTo: (step: Step) => void;
  /** Why the person is back at the start. */
  notice?: string;
}

export function PasswordStep({ goTo, notice }: Props) {
  const [identifier, setIdentifier] = useState('');
  const [password, setPassword] = useState('');
  const [rememberMe, setRememberMe] = useState(false);
  const passkeys = usePasskeySupport();

  async function logIn() {
    // An empty field would count as a guess.
    const missing = [
      !identifier.trim() && { field: 'identifier', message: 'Enter your username or email.' },
      !password && { field: 'password', message: 'Enter your password.' },
    ].filter((problem) => problem !== false);
    if (missing.length > 0) return missing;

    const { errors, challenge } = await matric.login({ identifier, password, rememberMe });
    if (challenge) goTo({ name: 'second', challenge });
    const code = errors[0]?.code;
    if (code === 'NOT_ACTIVATED') goTo({ name: 'unconfirmed', identifier });
    if (code === 'NOT_APPROVED') goTo({ name: 'unapproved' });
    return errors;
  }

  const logInWithPasskey = () =>
    passkeyForLogin(undefined, (passkey) => matric.loginWithPasskey({ passkey, rememberMe }));

  return (
    <Card title="Log in" icon="lock">
      <p>A student's username is their matriculation number.</p>
      {notice && <Alert>{notice}</Alert>}
      <Form action="Log in" submit={logIn}>
        <Field
          label="Username or email"
          name="identifier"
          type="email"
          autocomplete="username"
          value={identifier}
          onValue={setIdentifier}
        />
        <Field
          label="Password"
          name="password"
          type="password"
          autocomplete="current-password"
          value={password}
          onValue={setPassword}
        />
        <div class="login-options">
          <label>
            <input
              type="checkbox"
              name="rememberMe"
              checked={rememberMe}
              onInput={(event) => setRememberMe(event.currentTarget.checked)}
            />
            Remember me
          </label>
          <a href={withNext('/forgot-password')}>Forgot your password?</a>
        </div>
      </Form>
      {passkeys?.usable && (
        <PasskeyButton submit={logInWithPasskey}>Log in with a passkey</PasskeyButton>
      )}
      <ProviderButton rememberMe={rememberMe} />
      {site.hasSignUp && (
        <p class="card-foot">
          New here? <a href={withNext('/sign-up')}>Create an account</a>
        </p>
      )}
    </Card>
  );
}
