import { useState } from 'preact/hooks';
import { request } from '../api/client.js';
import { ConfirmEmailChangeDocument } from '../generated/operations.js';
import { LinkPage, type LiveLink } from '../links/link-page.js';
import { LoginDetails } from '../links/login-details.js';
import { Card } from '../ui/card.js';
import { Form } from '../ui/form.js';
import { mount } from '../ui/mount.js';

function ConfirmEmail({ token, username, email, noticeDeath }: LiveLink) {
  const [done, setDone] = useState(false);

  async function confirm() {
    const { confirmEmailChange } = await request(ConfirmEmailChangeDocument, { input: { token } });
    return noticeDeath(confirmEmailChange.errors);
  }

  if (done) {
    return (
      <Card title="Your address is changed" icon="check" tone="good">
        <p>From now on, log in with your username or this address.</p>
        <LoginDetails username={username} email={email} />
        <a class="button" href="/account">
          Go to your account
        </a>
      </Card>
    );
  }
  return (
    <Card title="Confirm your new address" icon="mail">
      <p>It will replace your old address, for logging in and for mail from us.</p>
      <Form action="Use this address" submit={confirm} onDone={() => setDone(true)}>
        <LoginDetails username={username} email={email} />
      </Form>
    </Card>
  );
}

mount(<LinkPage purpose="EMAIL_CHANGE" Step={ConfirmEmail} />);
