import { useState } from 'preact/hooks';
import { request } from '../../api/client.js';
import { AppCodeField, NO_CODE } from '../../factors/code-field.js';
import { withProof } from '../../factors/proof.js';
import * as api from '../../generated/operations.js';
import { Confirm } from '../../session/confirm.js';
import { useOutcome } from '../outcome.js';
import type { OnCodes } from './recovery-codes.js';
import { Removal } from './removal.js';

type Draft = api.StartAuthenticatorAppMutation['result'];

interface DialogProps {
  draft: Draft;
  onCodes: OnCodes;
  onDone: () => void;
  onClose: () => void;
}

function EnrolmentDialog({ draft: { qrCode, secret, uri }, onCodes, ...ending }: DialogProps) {
  const [code, setCode] = useState('');

  async function submit() {
    if (!code.trim()) return NO_CODE;
    const result = await withProof(
      async () => (await request(api.ConfirmAuthenticatorAppDocument, { input: { code } })).result,
    );
    if (!result) return null;
    onCodes(result.recoveryCodes);
    return result.errors;
  }

  return (
    <Confirm title="Set up an authenticator app" action="Turn on" submit={submit} {...ending}>
      <p class="note">Scan this with the app, and then enter the six digits that it shows.</p>
      <img class="qr-code" src={qrCode ?? undefined} alt="QR code for your authenticator app" />
      <p class="note">
        Can't scan it? <a href={uri ?? undefined}>Open the app on this device</a>, or type this key:
        <code class="setup-key">{secret?.replace(/.{4}(?=.)/g, '$& ')}</code>
      </p>
      <AppCodeField value={code} onValue={setCode} />
    </Confirm>
  );
}

export function AuthenticatorApp({ enrolled, onCodes }: { enrolled: boolean; onCodes: OnCodes }) {
  const outcome = useOutcome();
  const [draft, setDraft] = useState<Draft>();
  const [removing, setRemoving] = useState(false);

  async function start() {
    const result = await withProof(
      async () => (await request(api.StartAuthenticatorAppDocument)).result,
    );
    if (result?.errors.length) return result.errors;
    setDraft(result ?? undefined);
    return null;
  }

  return (
    <div class="factor">
      <div class="setting">
        <p>
          <strong>Authenticator app</strong>
          <span class="note">
            {enrolled
              ? 'On. It gives you a code when you log in.'
              : 'A code from an app on your phone, which needs no signal.'}
          </span>
        </p>
        <button
          class="button secondary"
          type="button"
          aria-disabled={outcome.busy}
          onClick={() => (enrolled ? setRemoving(true) : void outcome.run(start, ''))}
        >
          {enrolled ? 'Remove' : 'Set up'}
          <span class="unseen"> authenticator app</span>
        </button>
      </div>
      {outcome.view}
      {draft && (
        <EnrolmentDialog
          draft={draft}
          onCodes={onCodes}
          onClose={() => setDraft(undefined)}
          onDone={() => outcome.succeed('Your authenticator app is on.')}
        />
      )}
      {removing && (
        <Removal
          title="Remove your authenticator app?"
          remove={() => request(api.RemoveAuthenticatorAppDocument)}
          onClose={() => setRemoving(false)}
          onDone={() => outcome.succeed('Your authenticator app is removed.')}
        >
          Its codes will no longer work.
        </Removal>
      )}
    </div>
  );
}
