import { useEffect, useState } from 'preact/hooks';
import type { Account } from '../../src/client/index.js';
import { Activity } from '../account/activity.js';
import { reloadSections } from '../account/changes.js';
import { Deletion, type Fate } from '../account/deletion.js';
import { Devices } from '../account/devices.js';
import { Email } from '../account/email.js';
import { OwnData } from '../account/own-data.js';
import { Password } from '../account/password.js';
import { Picture } from '../account/picture.js';
import { Profile } from '../account/profile.js';
import { Security } from '../account/security/security.js';
import { Summary } from '../account/summary.js';
import { LinkedIdentities } from '../provider/linked-identities.js';
import { ProofDialog } from '../factors/proof.js';
import { AppFrame } from '../session/frame.js';
import { SignedIn } from '../session/signed-in.js';
import { Alert } from '../ui/alert.js';
import { Card } from '../ui/card.js';
import { mount } from '../ui/mount.js';
import '../account/account.css';

function Sections({ user, onFate }: { user: Account; onFate: (fate: Fate) => void }) {
  // Someone who comes back from their inbox may have confirmed a new address.
  useEffect(() => {
    const onReturn = () => document.hidden || reloadSections();
    document.addEventListener('visibilitychange', onReturn);
    return () => document.removeEventListener('visibilitychange', onReturn);
  }, []);

  return (
    <AppFrame user={user} title="Your account">
      {user.needsSecondFactor && (
        <Alert>
          <span>
            Your staff permissions are on hold until you <a href="#security">add a second factor</a>
            .
          </span>
        </Alert>
      )}
      <div class="account">
        <div>
          <Summary user={user} />
          <Picture user={user} />
        </div>
        <div>
          <Profile user={user} />
          <Email user={user} />
          <Password user={user} />
          <LinkedIdentities email={user.email} />
          <Security user={user} />
          <Devices />
          <Activity />
          <OwnData username={user.username} />
          <Deletion user={user} onFate={onFate} />
        </div>
      </div>
      <ProofDialog user={user} />
    </AppFrame>
  );
}

function AccountPage() {
  const [fate, setFate] = useState<Fate>('kept');
  if (fate === 'deleted') {
    return (
      <Card title="Your account is deleted" icon="check" tone="good">
        <p>You are logged out on every device. You can close this page.</p>
      </Card>
    );
  }
  return (
    <SignedIn linger={fate === 'deleting'}>
      {(user) => <Sections user={user} onFate={setFate} />}
    </SignedIn>
  );
}

mount(<AccountPage />);
