import { useState } from 'preact/hooks';
import { matric } from '../api/client.js';
import { Card } from '../ui/card.js';
import { Field } from '../ui/field.js';
import { Form } from '../ui/form.js';
import { site } from '../ui/mount.js';
import { withNext } from './destination.js';
import type { Step } from './login-flow.js';

export function PasswordStep({ goTo }: { goTo: (step: Step) => void }) {
  const [identifier, setIdentifier] = useState('');
  const [password, setPassword] = useState('');
  const [rememberMe, setRememberMe] = useState(false);

  async function logIn() {
    // An empty field would count as a guess.
    const missing = [
      !identifier.trim() && { field: 'identifier', message: 'Enter your username or email.' },
      !password && { field: 'password', message: 'Enter your password.' },
    ].filter((problem) => problem !== false);
    if (missing.length > 0) return missing;

    const { errors } = await matric.login({ identifier, password, rememberMe });
    const code = errors[0]?.code;
    if (code === 'NOT_ACTIVATED') goTo({ name: 'unconfirmed', identifier });
    if (code === 'NOT_APPROVED') goTo({ name: 'unapproved' });
    return errors;
  }

  return (
    <Card title="Log in" icon="lock">
      <p>A student's username is their matriculation number.</p>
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
      {site.hasSignUp && (
        <p class="card-foot">
          New here? <a href={withNext('/sign-up')}>Create an account</a>
        </p>
      )}
    </Card>
  );
}
