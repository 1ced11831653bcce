import { useEffect, useState } from 'preact/hooks';
import type { Account } from '../../src/client/index.js';
import { Security } from '../account/security/security.js';
import { ProofDialog } from '../factors/proof.js';
import { destination, mustEnrol, withNext } from '../login/destination.js';
import { useUser } from '../login/use-user.js';
import { AppFrame } from '../session/frame.js';
import { Card } from '../ui/card.js';
import { Loading } from '../ui/loading.js';
import { mount, site } from '../ui/mount.js';
import '../account/account.css';

const TITLE = 'Add a second factor';

const goOn = () => location.replace(destination());

function Enrolment({ user }: { user: Account }) {
  // Once the factor is added, the page stays for as long as the recovery codes are unsaved.
  const [needed] = useState(mustEnrol(user));
  useEffect(() => void (needed || goOn()), []);
  if (!needed) return <Loading />;
  return (
    <AppFrame user={user} title={TITLE}>
      <div class="enrolment">
        <Card title={TITLE} icon="lock">
          <p>{site.institution} asks this of every account. Set one up to go on.</p>
        </Card>
        <Security user={user} onSaved={goOn} />
      </div>
      <ProofDialog user={user} />
    </AppFrame>
  );
}

function EnrolPage() {
  const user = useUser();
  useEffect(() => {
    if (user === null) location.replace(withNext('/login'));
  }, [user]);
  return user ? <Enrolment key={user.id} user={user} /> : <Loading />;
}

mount(<EnrolPage />);
