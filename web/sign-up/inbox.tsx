import { useEffect, useState } from 'preact/hooks';
import { matric, sentenceFor } from '../api/client.js';
import { withNext } from '../login/destination.js';
import { Card } from '../ui/card.js';
import { site } from '../ui/mount.js';
import { type Application, remember } from './application.js';
import { Correction } from './correction.js';

function Resend({ email }: { email: string }) {
  const [busy, setBusy] = useState(false);
  const [outcome, setOutcome] = useState('');

  async function resend() {
    if (busy) return;
    setBusy(true);
    setOutcome('');
    const said = await matric
      .resendActivation({ email })
      .then(({ errors }) => errors[0]?.message ?? 'Another link is on its way.', sentenceFor);
    setOutcome(said);
    setBusy(false);
  }

  return (
    <div class="resend">
      <button
        class="button secondary"
        type="button"
        aria-disabled={busy}
        onClick={() => void resend()}
      >
        Send the link again
      </button>
      <p class="note" role="status">
        {outcome}
      </p>
    </div>
  );
}

interface Props {
  application: Application;
  needsApproval: boolean;
  onAccepted: (application: Application) => void;
}

/** Waits for the link to be opened, on whichever device. */
export function Inbox({ application, needsApproval, onAccepted }: Props) {
  const { kind, values, receipt } = application;
  const [active, setActive] = useState(false);
  const [correcting, setCorrecting] = useState(false);
  useEffect(
    () =>
      matric.watchActivation(receipt, (status) => {
        if (status !== 'ACTIVE') return;
        remember(undefined);
        setActive(true);
      }),
    [receipt],
  );

  if (active) {
    return (
      <Card title="Your account is active" icon="check" tone="good">
        <p>
          <strong>{values.email.trim()}</strong> is confirmed, and you can log in with it.
        </p>
        <a class="button" href={withNext('/login')}>
          Log in
        </a>
      </Card>
    );
  }
  if (correcting) {
    const cancel = () => setCorrecting(false);
    return <Correction application={application} onAccepted={onAccepted} cancel={cancel} />;
  }
  return (
    <Card title="Check your inbox" icon="mail">
      <p>
        We have sent a link to <strong>{values.email.trim()}</strong>. Open it on any device to{' '}
        {kind === 'STUDENT' ? 'confirm your address' : 'choose your password'}.{' '}
        {needsApproval
          ? "Staff then check your account, and we'll mail you when it is approved."
          : 'This page will move on by itself.'}
      </p>
      <p class="note">
        It can take a few minutes, and may land in your spam folder. Wrong address?{' '}
        <button class="text-button" type="button" onClick={() => setCorrecting(true)}>
          Correct it
        </button>
      </p>
      {site.hasMailbox && (
        <a class="button" href="/dev/mail" target="_blank">
          Open the local mailbox
        </a>
      )}
      <Resend email={values.email} />
      <p class="card-foot">
        Opened it already? <a href={withNext('/login')}>Log in</a>
      </p>
    </Card>
  );
}
