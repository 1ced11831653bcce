import { useState } from 'preact/hooks';
import type { Account } from '../../src/client/index.js';
import { matric } from '../api/client.js';
import { withProof } from '../factors/proof.js';
import { NewPasswordField } from '../passwords/new-password-field.js';
import { Confirm } from '../session/confirm.js';
import { Panel } from '../session/panel.js';
import { CurrentPassword } from './current-password.js';
import { useOutcome } from './outcome.js';

interface DialogProps {
  user: Account;
  onDone: () => void;
  onClose: () => void;
}

function PasswordDialog({ user, ...ending }: DialogProps) {
  const [currentPassword, setCurrentPassword] = useState('');
  const [newPassword, setNewPassword] = useState('');
  const related = [user.firstName ?? '', user.lastName ?? '', user.username, user.email];

  async function submit() {
    const result = await withProof(() => matric.changePassword({ currentPassword, newPassword }));
    if (!result) return null;
    return result.errors.map((error) =>
      error.field === 'newPassword' ? { ...error, field: 'password' } : error,
    );
  }

  return (
    <Confirm
      title={user.hasPassword ? 'Change your password' : 'Choose a password'}
      action="Save password"
      submit={submit}
      {...ending}
    >
      <CurrentPassword
        name="currentPassword"
        user={user}
        value={currentPassword}
        onValue={setCurrentPassword}
      />
      <NewPasswordField
        label="New password"
        value={newPassword}
        onValue={setNewPassword}
        related={related.filter(Boolean)}
      />
    </Confirm>
  );
}

export function Password({ user }: { user: Account }) {
  const outcome = useOutcome();
  const [asking, setAsking] = useState(false);

  function ask() {
    outcome.clear();
    setAsking(true);
  }

  return (
    <Panel title="Password">
      <div class="setting">
        <p class="note">
          {user.hasPassword
            ? 'Changing it logs out your other devices.'
            : 'You have none. Choosing one logs out your other devices.'}
        </p>
        <button class="button secondary" type="button" onClick={ask}>
          {user.hasPassword ? 'Change password' : 'Choose a password'}
        </button>
      </div>
      {outcome.view}
      {asking && (
        <PasswordDialog
          user={user}
          onClose={() => setAsking(false)}
          onDone={() =>
            outcome.succeed(
              `Your password is ${user.hasPassword ? 'changed' : 'saved'}, and your other devices are logged out.`,
            )
          }
        />
      )}
    </Panel>
  );
}
