import { useState } from 'preact/hooks';
import { matric } from '../api/client.js';
import { Card } from '../ui/card.js';
import { Field } from '../ui/field.js';
import { Form } from '../ui/form.js';
import { site } from '../ui/mount.js';
import { withNext } from './destination.js';

/** A resend goes by address, so someone who logged in by username is asked for theirs. */
export function UnconfirmedStep({ identifier, back }: { identifier: string; back: () => void }) {
  const [email, setEmail] = useState(identifier.includes('@') ? identifier.trim() : '');
  const [sent, setSent] = useState(false);
  const resend = async () => (await matric.resendActivation({ email })).errors;

  return (
    <Card title={sent ? 'Check your inbox' : 'Confirm your address first'} icon="mail">
      {sent ? (
        <p>
          If <strong>{email.trim()}</strong> is your account's address, a new link is on its way.
          Open it, and then log in.
        </p>
      ) : (
        <>
          <p>
            Your password is right, but you have yet to open the link that we mailed you. We can
            send another to the address that you signed up with.
          </p>
          <Form action="Send a new link" submit={resend} onDone={() => setSent(true)}>
            <Field
              label="Email address"
              name="email"
              type="email"
              autocomplete="email"
              value={email}
              onValue={setEmail}
            />
          </Form>
        </>
      )}
      {site.hasSignUp && (
        <p class="note">
          Mistyped your address? <a href={withNext('/sign-up')}>Sign up again</a> with the same
          matriculation number and password.
        </p>
      )}
      <p class="card-foot">
        <button class="text-button" type="button" onClick={back}>
          Back to login
        </button>
      </p>
    </Card>
  );
}
