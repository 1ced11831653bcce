import { useState } from 'preact/hooks';
import { matric } from '../api/client.js';
import { useLoaded } from '../api/use-loaded.js';
import { SecondStep } from '../factors/second-step.js';
import { AwaitingApproval } from '../login/awaiting-approval.js';
import { withNext } from '../login/destination.js';
import { useSendingOn } from '../login/use-user.js';
import { comeBack } from '../provider/departure.js';
import { NewcomerStep, type Outcome } from '../provider/newcomer-step.js';
import { Card } from '../ui/card.js';
import { Loading } from '../ui/loading.js';
import { mount } from '../ui/mount.js';

const Failed = ({ reason }: { reason: string }) => (
  <Card title="We couldn't log you in" icon="alert" tone="bad">
    <p role="alert">{reason}</p>
    <a class="button" href={withNext('/login')}>
      Back to login
    </a>
  </Card>
);

function Return({ input }: { input: NonNullable<ReturnType<typeof comeBack>> }) {
  const { data, failure } = useLoaded(() => matric.finishProviderLogin(input));
  const [signedUp, setSignedUp] = useState<Outcome>();
  const [notice, setNotice] = useState<string>();
  const { user, challenge, newcomer, errors: [error] = [] } = signedUp ?? data ?? {};
  useSendingOn(user);

  // The login page sends on whoever has a session by now.
  const afterSecondStep = (reason?: string) =>
    reason ? setNotice(reason) : location.replace(withNext('/login'));

  const reason = failure ?? notice;
  if (reason) return <Failed reason={reason} />;
  if (challenge) return <SecondStep challenge={challenge} onDone={afterSecondStep} />;
  if (error?.code === 'NOT_APPROVED') return <AwaitingApproval />;
  if (error) return <Failed reason={error.message} />;
  if (!newcomer) return <Loading />;
  return <NewcomerStep newcomer={newcomer} rememberMe={input.rememberMe} onOutcome={setSignedUp} />;
}

const input = comeBack();

mount(
  input ? (
    <Return input={input} />
  ) : (
    <Failed reason="This login is over, or was begun in another tab. Start again." />
  ),
);
