import { useEffect, useRef, useState } from 'preact/hooks';
import { request } from '../../api/client.js';
import { withProof } from '../../factors/proof.js';
import { RenewRecoveryCodesDocument } from '../../generated/operations.js';
import { Confirm } from '../../session/confirm.js';
import { site } from '../../ui/mount.js';
import { reloadSections } from '../changes.js';
import { saveFile } from '../save-file.js';

/** Takes the codes that a change has made, which may be none. */
export type OnCodes = (codes: string[]) => void;

export function RecoveryCodes({ left, onCodes }: { left: number; onCodes: OnCodes }) {
  const [asking, setAsking] = useState(false);

  async function renew() {
    const result = await withProof(async () => (await request(RenewRecoveryCodesDocument)).result);
    if (!result) return null;
    onCodes(result.recoveryCodes);
    return result.errors;
  }

  return (
    <div class="factor">
      <div class="setting">
        <p>
          <strong>Recovery codes</strong>
          <span class="note">
            {left === 0
              ? 'None left. Renew them now, in case you lose your device.'
              : `${left} left. Each logs you in once if you lose your device.`}
          </span>
        </p>
        <button class="button secondary" type="button" onClick={() => setAsking(true)}>
          Renew codes
        </button>
      </div>
      {asking && (
        <Confirm
          title="Renew your recovery codes?"
          action="Make new codes"
          submit={renew}
          onClose={() => setAsking(false)}
          onDone={reloadSections}
        >
          <p>The codes that you have now will stop working.</p>
        </Confirm>
      )}
    </div>
  );
}

interface Props {
  codes: string[];
  username: string;
  onSaved: () => void;
}

/** On the page and not in a dialog, where a stray Escape would lose them for good. */
export function FreshCodes({ codes, username, onSaved }: Props) {
  const heading = useRef<HTMLHeadingElement>(null);
  const [said, setSaid] = useState('');
  useEffect(() => heading.current?.focus(), []);

  async function copy() {
    try {
      await navigator.clipboard.writeText(codes.join('\n'));
      setSaid('The codes are copied.');
    } catch {
      setSaid("Your browser won't let us copy. Select the codes, or download them.");
    }
  }
  function download() {
    const title = `Recovery codes for ${username} at ${site.institution}. Each works once.`;
    saveFile(`recovery-codes-${username}.txt`, 'text/plain', [title, '', ...codes, ''].join('\n'));
  }

  return (
    <div class="fresh-codes">
      <h3 ref={heading} tabIndex={-1}>
        Save your recovery codes
      </h3>
      <p class="note">You see them only this once. Keep them safe, and away from your phone.</p>
      <ul>
        {codes.map((code) => (
          <li key={code}>
            <code>{code}</code>
          </li>
        ))}
      </ul>
      <div class="buttons">
        <button class="button secondary" type="button" onClick={() => void copy()}>
          Copy
        </button>
        <button class="button secondary" type="button" onClick={download}>
          Download
        </button>
        <button class="button" type="button" onClick={onSaved}>
          I have saved them
        </button>
      </div>
      <p class="note" role="status">
        {said}
      </p>
    </div>
  );
}
