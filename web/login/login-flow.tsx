import { useState } from 'preact/hooks';
import type { LoginChallenge } from '../../src/client/index.js';
import { SecondStep } from '../factors/second-step.js';
import { Loading } from '../ui/loading.js';
import { AwaitingApproval } from './awaiting-approval.js';
import { PasswordStep } from './password-step.js';
import { ProfileStep } from './profile-step.js';
import { UnconfirmedStep } from './unconfirmed-step.js';
import { useSendingOn, useUser } from './use-user.js';

/** The steps before there is a session. One that starts a session need tell nobody. */
export type Step =
  | { name: 'password'; notice?: string }
  | { name: 'second'; challenge: LoginChallenge }
  | { name: 'unconfirmed'; identifier: string }
  | { name: 'unapproved' };

const FIRST: Step = { name: 'password' };

export function LoginFlow() {
  const user = useUser();
  const [step, goTo] = useState<Step>(FIRST);
  useSendingOn(user?.profileComplete ? user : null);

  if (user && !user.profileComplete) return <ProfileStep key={user.id} user={user} />;
  if (user !== null) return <Loading />;
  switch (step.name) {
    case 'password':
      return <PasswordStep goTo={goTo} notice={step.notice} />;
    case 'second':
      return (
        <SecondStep
          challenge={step.challenge}
          onDone={(notice) => goTo({ name: 'password', notice })}
        />
      );
    case 'unconfirmed':
      return <UnconfirmedStep identifier={step.identifier} back={() => goTo(FIRST)} />;
    case 'unapproved':
      return <AwaitingApproval />;
  }
}
