import { useState } from 'preact/hooks';
import type { Account } from '../../src/client/index.js';
import { request } from '../api/client.js';
import { withProof } from '../factors/proof.js';
import { CancelEmailChangeDocument, ChangeEmailDocument } from '../generated/operations.js';
import { Confirm } from '../session/confirm.js';
import { Panel } from '../session/panel.js';
import { Field } from '../ui/field.js';
import { CurrentPassword } from './current-password.js';
import { useOutcome } from './outcome.js';

interface DialogProps {
  user: Account;
  onDone: () => void;
  onClose: () => void;
}

function EmailDialog({ user, ...ending }: DialogProps) {
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  const attempt = async () =>
    (await request(ChangeEmailDocument, { input: { email, password } })).changeEmail;
  const submit = async () => (await withProof(attempt))?.errors ?? null;

  return (
    <Confirm title="Change your email address" action="Send the link" submit={submit} {...ending}>
      <p class="note">We'll send a link to the new address. Nothing changes until you use it.</p>
      <Field
        label="New email address"
        name="email"
        type="email"
        autocomplete="email"
        value={email}
        onValue={setEmail}
      />
      <CurrentPassword user={user} value={password} onValue={setPassword} />
    </Confirm>
  );
}

const cancel = async () => (await request(CancelEmailChangeDocument)).cancelEmailChange.errors;

export function Email({ user }: { user: Account }) {
  const outcome = useOutcome();
  const [asking, setAsking] = useState(false);

  function ask() {
    outcome.clear();
    setAsking(true);
  }

  return (
    <Panel title="Email address">
      <div class="setting">
        <p>
          <strong>{user.email}</strong>
          <span class="note">For logging in, and for mail from us.</span>
        </p>
        <button class="button secondary" type="button" onClick={ask}>
          Change address
        </button>
      </div>
      {user.pendingEmail && (
        <div class="setting pending">
          <p>
            <strong>{user.pendingEmail}</strong>
            <span class="note">Waiting for you to open the link that we sent there.</span>
          </p>
          <button
            class="button secondary"
            type="button"
            onClick={() => void outcome.remove(cancel, 'The change is cancelled.')}
          >
            Cancel the change
          </button>
        </div>
      )}
      {outcome.view}
      {asking && (
        <EmailDialog
          user={user}
          onClose={() => setAsking(false)}
          onDone={() => outcome.succeed('A link is on its way to the new address.')}
        />
      )}
    </Panel>
  );
}
