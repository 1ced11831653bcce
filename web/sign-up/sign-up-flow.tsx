import { useState } from 'preact/hooks';
import type { UserKind } from '../../src/client/index.js';
import { matric } from '../api/client.js';
import { useLoaded } from '../api/use-loaded.js';
import { withNext } from '../login/destination.js';
import { useSendingOn, useUser } from '../login/use-user.js';
import { ProviderButton } from '../provider/provider-button.js';
import { Card } from '../ui/card.js';
import { Loading } from '../ui/loading.js';
import { type Application, BLANK, draftOf, recall, remember } from './application.js';
import { Inbox } from './inbox.js';
import { SignUpForm } from './sign-up-form.js';

const KindSwitch = ({ kind }: { kind: UserKind }) => (
  <nav class="kinds" aria-label="Kind of account">
    <a href={withNext('/sign-up')} aria-current={kind === 'STUDENT' && 'page'}>
      I'm a student
    </a>
    <a href={withNext('/sign-up', { as: 'lecturer' })} aria-current={kind === 'LECTURER' && 'page'}>
      I'm a lecturer
    </a>
  </nav>
);

export function SignUpFlow() {
  const kind =
    new URLSearchParams(location.search).get('as') === 'lecturer' ? 'LECTURER' : 'STUDENT';
  const user = useUser();
  useSendingOn(user);
  const [application, setApplication] = useState(recall);
  const { data, failure } = useLoaded(() =>
    Promise.all([matric.signUpRules(), matric.checkSignUp(draftOf(kind, BLANK))]),
  );
  if (!data || user !== null) return <Loading failure={failure} />;

  const [rules, first] = data;
  const policy = kind === 'STUDENT' ? rules.studentPolicy : rules.lecturerPolicy;
  const onAccepted = (accepted: Application) => {
    remember(accepted);
    setApplication(accepted);
    scrollTo(0, 0);
  };

  if (application) {
    return (
      <Inbox
        key={application.receipt}
        application={application}
        needsApproval={policy === 'APPROVAL'}
        onAccepted={onAccepted}
      />
    );
  }
  return (
    <div class="sign-up">
      <Card title="Create your account" icon="person">
        <ProviderButton />
        <KindSwitch kind={kind} />
        {policy === 'APPROVAL' && (
          <p>Staff approve each new account, so it may be a while before you can log in.</p>
        )}
        {policy === 'INVITATION' ? (
          <p>
            {kind === 'STUDENT' ? "Students'" : "Lecturers'"} accounts are made by invitation. Ask
            your department's staff for one. If yours is lost or has expired,{' '}
            <a href="/activate">get a new link</a>.
          </p>
        ) : (
          <SignUpForm kind={kind} levels={rules.levels} first={first} onAccepted={onAccepted} />
        )}
        <p class="card-foot">
          Have an account? <a href={withNext('/login')}>Log in</a>
        </p>
      </Card>
    </div>
  );
}
