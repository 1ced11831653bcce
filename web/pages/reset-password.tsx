import { useState } from 'preact/hooks';
import { request } from '../api/client.js';
import { ResetPasswordDocument } from '../generated/operations.js';
import { LinkPage, type LiveLink } from '../links/link-page.js';
import { LoginDetails } from '../links/login-details.js';
import { NewPasswordField } from '../passwords/new-password-field.js';
import { Card } from '../ui/card.js';
import { Field } from '../ui/field.js';
import { Form } from '../ui/form.js';
import { mount } from '../ui/mount.js';

function ResetPassword({ token, username, email, related, noticeDeath }: LiveLink) {
  const [password, setPassword] = useState('');
  const [done, setDone] = useState(false);

  async function reset() {
    const { resetPassword } = await request(ResetPasswordDocument, { input: { token, password } });
    return noticeDeath(resetPassword.errors);
  }

  if (done) {
    return (
      <Card title="Your password is changed" icon="check" tone="good">
        <p>Every device has been logged out. Log in again with your new password.</p>
        <LoginDetails username={username} email={email} />
        <a class="button" href="/login">
          Log in
        </a>
      </Card>
    );
  }
  return (
    <Card title="Choose a new password" icon="lock">
      <p>A few unrelated words are easy to remember and hard to guess.</p>
      <Form action="Change my password" submit={reset} onDone={() => setDone(true)}>
        <Field label="Username" name="username" autocomplete="username" value={username} />
        <NewPasswordField
          label="New password"
          value={password}
          onValue={setPassword}
          related={related}
        />
      </Form>
    </Card>
  );
}

mount(<LinkPage purpose="PASSWORD_RESET" Step={ResetPassword} />);
