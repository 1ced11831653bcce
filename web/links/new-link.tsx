import { useState } from 'preact/hooks';
import { request } from '../api/client.js';
import {
  type LinkPurpose,
  RequestPasswordResetDocument,
  ResendActivationDocument,
} from '../generated/operations.js';
import { withNext } from '../login/destination.js';
import { Card } from '../ui/card.js';
import { Field } from '../ui/field.js';
import { Form } from '../ui/form.js';

export type DeadLink = 'TOKEN_EXPIRED' | 'TOKEN_INVALID';

const DEATHS = {
  TOKEN_EXPIRED: 'This link has expired',
  TOKEN_INVALID: "This link doesn't work",
};

const PURPOSES = {
  ACTIVATION: {
    title: 'Get an activation link',
    invalid:
      'It may be incomplete, or used already. If you have activated your account, you can simply log in.',
    recipient: 'has an account that is waiting to be activated',
    send: async (email: string) =>
      (await request(ResendActivationDocument, { input: { email } })).resendActivation.errors,
  },
  PASSWORD_RESET: {
    title: 'Forgot your password?',
    invalid: 'It may be incomplete or used already, or the password has changed since it was sent.',
    recipient: 'has an account',
    send: async (email: string) =>
      (await request(RequestPasswordResetDocument, { input: { email } })).requestPasswordReset
        .errors,
  },
};

interface Props {
  purpose: LinkPurpose;
  /** What was wrong with the link that led here, if one did. */
  dead?: DeadLink;
}

export function NewLink({ purpose, dead }: Props) {
  if (purpose !== 'EMAIL_CHANGE') return <LinkRequest purpose={purpose} dead={dead} />;
  // Asking for this link takes a session and the password.
  return (
    <Card title={dead ? DEATHS[dead] : 'Change your email address'} icon={dead ? 'clock' : 'mail'}>
      {dead === 'TOKEN_INVALID' && (
        <p>It may be incomplete or used already, or the change was withdrawn.</p>
      )}
      <p>To get a {dead && 'new '}link, log in and ask to change your email address.</p>
      <a class="button" href="/account">
        Go to your account
      </a>
    </Card>
  );
}

const BackToLogin = () => (
  <p class="card-foot">
    <a href={withNext('/login')}>Back to login</a>
  </p>
);

function LinkRequest({ purpose, dead }: Props & { purpose: keyof typeof PURPOSES }) {
  const { title, invalid, recipient, send } = PURPOSES[purpose];
  const [email, setEmail] = useState('');
  const [sent, setSent] = useState(false);

  if (sent) {
    return (
      <Card title="Check your inbox" icon="mail">
        <p>
          If <strong>{email.trim()}</strong> {recipient}, a link is on its way. It can take a few
          minutes, and may land in your spam folder.
        </p>
        <button class="button secondary" type="button" onClick={() => setSent(false)}>
          Use another address
        </button>
        <BackToLogin />
      </Card>
    );
  }

  return (
    <Card title={dead ? DEATHS[dead] : title} icon={dead ? 'clock' : 'mail'}>
      {dead === 'TOKEN_INVALID' && <p>{invalid}</p>}
      <p>Enter the email address of your account, and we'll send you a {dead && 'new '}link.</p>
      <Form
        action={dead ? 'Send a new link' : 'Send the link'}
        submit={() => send(email)}
        onDone={() => setSent(true)}
      >
        <Field
          label="Email address"
          name="email"
          type="email"
          autocomplete="email"
          value={email}
          onValue={setEmail}
        />
      </Form>
      <BackToLogin />
    </Card>
  );
}
