import { useRef, useState } from 'preact/hooks';
import { request } from '../../api/client.js';
import { promptForPasskey, usePasskeySupport } from '../../factors/passkeys.js';
import { withProof } from '../../factors/proof.js';
import * as api from '../../generated/operations.js';
import { Confirm } from '../../session/confirm.js';
import { formatDate } from '../../session/time.js';
import { Field } from '../../ui/field.js';
import type { Problem } from '../../ui/form.js';
import { deviceName } from '../device-name.js';
import { useOutcome } from '../outcome.js';
import type { OnCodes } from './recovery-codes.js';
import { Removal } from './removal.js';

type Passkey = api.OwnSecondFactorsQuery['mySecondFactors']['passkeys'][number];

interface NameProps {
  title: string;
  action: string;
  initial: string;
  save: (name: string) => Promise<Problem[] | null>;
  onDone: () => void;
  onClose: () => void;
}

function NameDialog({ initial, save, ...dialog }: NameProps) {
  const [name, setName] = useState(initial);
  // Checked here, or the device would make a passkey that the server then refuses.
  const submit = async () =>
    name.trim() ? save(name) : [{ field: 'name', message: 'Enter a name.' }];
  return (
    <Confirm {...dialog} submit={submit}>
      <p class="note">The name is for you, to tell your passkeys apart.</p>
      <Field
        label="Name"
        name="name"
        autocomplete="off"
        autocapitalize="words"
        value={name}
        onValue={setName}
      />
    </Confirm>
  );
}

async function add(name: string, onCodes: OnCodes) {
  const started = await withProof(
    async () => (await request(api.StartPasskeyRegistrationDocument)).result,
  );
  if (!started) return null;
  return promptForPasskey('create', started, async (passkey) => {
    const added = await withProof(
      async () => (await request(api.AddPasskeyDocument, { input: { name, passkey } })).result,
    );
    onCodes(added?.recoveryCodes ?? []);
    return added ?? { errors: [{ message: "The passkey wasn't added." }] };
  });
}

const rename = async (id: string, name: string) =>
  (await request(api.RenamePasskeyDocument, { input: { id, name } })).result.errors;

function Elsewhere({ domain }: { domain: string }) {
  if (domain !== 'localhost') return <p class="note">Passkeys work only on pages at {domain}.</p>;
  const url = Object.assign(new URL('/account#security', location.href), { hostname: domain });
  return (
    <p class="note">
      Passkeys don't work at this address. To add one, open <a href={url.href}>{url.host}</a>.
    </p>
  );
}

export function Passkeys({ passkeys, onCodes }: { passkeys: Passkey[]; onCodes: OnCodes }) {
  const outcome = useOutcome();
  const support = usePasskeySupport();
  const heading = useRef<HTMLElement>(null);
  const [adding, setAdding] = useState(false);
  const [renaming, setRenaming] = useState<Passkey>();
  const [removing, setRemoving] = useState<Passkey>();

  function onRemoved() {
    outcome.succeed('The passkey is removed.');
    // The button that had the focus goes with its row.
    heading.current?.focus();
  }

  return (
    <div class="factor">
      <div class="setting">
        <p>
          <strong ref={heading} tabIndex={-1}>
            Passkeys
          </strong>
          <span class="note">Log in with your fingerprint, face or PIN, and no password.</span>
        </p>
        {support?.usable && (
          <button class="button secondary" type="button" onClick={() => setAdding(true)}>
            Add a passkey
          </button>
        )}
      </div>
      {support?.usable === false &&
        (support.fits ? (
          <p class="note">This browser can't use passkeys.</p>
        ) : (
          <Elsewhere domain={support.domain} />
        ))}
      {passkeys.length > 0 && (
        <ul class="entries">
          {passkeys.map((passkey) => (
            <li key={passkey.id}>
              <p>
                <strong>
                  <bdi>{passkey.name}</bdi>
                </strong>
                <span class="note">
                  Added {formatDate(passkey.createdAt)} ·{' '}
                  {passkey.lastUsedAt
                    ? `Last used ${formatDate(passkey.lastUsedAt)}`
                    : 'Not used yet'}
                </span>
              </p>
              <div class="buttons">
                <button class="button secondary" type="button" onClick={() => setRenaming(passkey)}>
                  Rename<span class="unseen"> {passkey.name}</span>
                </button>
                <button class="button secondary" type="button" onClick={() => setRemoving(passkey)}>
                  Remove<span class="unseen"> {passkey.name}</span>
                </button>
              </div>
            </li>
          ))}
        </ul>
      )}
      {outcome.view}
      {adding && (
        <NameDialog
          title="Add a passkey"
          action="Create passkey"
          initial={deviceName(navigator.userAgent)}
          save={(name) => add(name, onCodes)}
          onClose={() => setAdding(false)}
          onDone={() => outcome.succeed('The passkey is added.')}
        />
      )}
      {renaming && (
        <NameDialog
          title="Rename this passkey"
          action="Save name"
          initial={renaming.name}
          save={(name) => rename(renaming.id, name)}
          onClose={() => setRenaming(undefined)}
          onDone={() => outcome.succeed('The passkey is renamed.')}
        />
      )}
      {removing && (
        <Removal
          title="Remove this passkey?"
          remove={() => request(api.RemovePasskeyDocument, { input: { id: removing.id } })}
          onClose={() => setRemoving(undefined)}
          onDone={onRemoved}
        >
          <strong>
            <bdi>{removing.name}</bdi>
          </strong>{' '}
          will no longer log you in.
        </Removal>
      )}
    </div>
  );
}
