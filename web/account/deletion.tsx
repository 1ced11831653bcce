import { useState } from 'preact/hooks';
import type { Account } from '../../src/client/index.js';
import { matric, request } from '../api/client.js';
import { withProof } from '../factors/proof.js';
import { DeleteMyAccountDocument } from '../generated/operations.js';
import { Confirm } from '../session/confirm.js';
import { Panel } from '../session/panel.js';
import { CurrentPassword } from './current-password.js';

export type Fate = 'kept' | 'deleting' | 'deleted';

interface Props {
  user: Account;
  /** The socket may report the session's end before the answer says why. */
  onFate: (fate: Fate) => void;
}

function DeletionDialog({ user, onFate, onClose }: Props & { onClose: () => void }) {
  const [password, setPassword] = useState('');

  async function attempt() {
    let fate: Fate = 'kept';
    onFate('deleting');
    try {
      const { deleteMyAccount } = await request(DeleteMyAccountDocument, { input: { password } });
      if (deleteMyAccount.errors.length === 0) {
        fate = 'deleted';
        // Clears the cookie, which is of no use to anyone even if this fails.
        void matric.logout().catch(() => undefined);
      }
      return deleteMyAccount;
    } finally {
      onFate(fate);
    }
  }

  const submit = async () => (await withProof(attempt))?.errors ?? null;

  return (
    <Confirm title="Delete your account?" action="Delete for good" danger {...{ submit, onClose }}>
      <p>
        This removes <strong>{user.username}</strong> and logs you out everywhere. It can't be
        undone. The security log keeps its record of your activity, without your name.
      </p>
      <CurrentPassword user={user} value={password} onValue={setPassword} />
    </Confirm>
  );
}

export function Deletion(props: Props) {
  const [asking, setAsking] = useState(false);
  return (
    <Panel title="Delete your account">
      <div class="setting">
        <p class="note">You will lose access to every service that uses this account.</p>
        <button class="button secondary destructive" type="button" onClick={() => setAsking(true)}>
          Delete my account
        </button>
      </div>
      {asking && <DeletionDialog {...props} onClose={() => setAsking(false)} />}
    </Panel>
  );
}
