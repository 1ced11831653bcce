import { useState } from 'preact/hooks';
import { request } from '../api/client.js';
import { type AccountStatus, ActivateAccountDocument } from '../generated/operations.js';
import { LinkPage, type LiveLink } from '../links/link-page.js';
import { LoginDetails } from '../links/login-details.js';
import { AwaitingApproval } from '../login/awaiting-approval.js';
import { NewPasswordField } from '../passwords/new-password-field.js';
import { Card } from '../ui/card.js';
import { Field } from '../ui/field.js';
import { Form } from '../ui/form.js';
import { mount } from '../ui/mount.js';

function Activate({ token, username, email, needsPassword, related, noticeDeath }: LiveLink) {
  const [password, setPassword] = useState('');
  const [status, setStatus] = useState<AccountStatus>();

  async function activate() {
    const input = needsPassword ? { token, password } : { token };
    const { activateAccount } = await request(ActivateAccountDocument, { input });
    setStatus(activateAccount.user?.status);
    return noticeDeath(activateAccount.errors);
  }

  if (status === 'PENDING') return <AwaitingApproval />;
  if (status) {
    return (
      <Card title="Your account is active" icon="check" tone="good">
        <p>You can now log in with your username or your email address.</p>
        <LoginDetails username={username} email={email} />
        <a class="button" href="/login">
          Log in
        </a>
      </Card>
    );
  }
  return (
    <Card title="Activate your account" icon="person">
      <p>
        {needsPassword
          ? 'We have made a username for you. Choose a password to finish.'
          : 'One last step: confirm that this account is yours.'}
      </p>
      <Form action="Activate my account" submit={activate}>
        {needsPassword ? (
          <>
            <Field label="Username" name="username" autocomplete="username" value={username} />
            <NewPasswordField
              label="Password"
              value={password}
              onValue={setPassword}
              related={related}
            />
          </>
        ) : (
          <LoginDetails username={username} email={email} />
        )}
      </Form>
    </Card>
  );
}

mount(<LinkPage purpose="ACTIVATION" Step={Activate} />);
