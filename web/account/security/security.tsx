import { useEffect, useState } from 'preact/hooks';
import type { Account } from '../../../src/client/index.js';
import { OwnSecondFactorsDocument } from '../../generated/operations.js';
import { Panel } from '../../session/panel.js';
import { useSectionQuery } from '../changes.js';
import { Pending } from '../outcome.js';
import { AuthenticatorApp } from './authenticator-app.js';
import { Passkeys } from './passkeys.js';
import { FreshCodes, RecoveryCodes } from './recovery-codes.js';
import './security.css';

const ANCHOR = 'security';

interface Props {
  user: Account;
  /** Called when the person says that new recovery codes are saved. */
  onSaved?: () => void;
}

export function Security({ user, onSaved }: Props) {
  const query = useSectionQuery(OwnSecondFactorsDocument, {});
  const factors = query.data?.mySecondFactors;
  const [codes, setCodes] = useState<string[]>([]);
  // A further factor brings no codes, and must not take unsaved ones off the page.
  const onCodes = (fresh: string[]) => fresh.length > 0 && setCodes(fresh);
  const focusHeading = () => document.querySelector<HTMLElement>(`#${ANCHOR} h2`)?.focus();

  // The browser looked for the anchor before it was rendered.
  useEffect(() => {
    if (factors && location.hash === `#${ANCHOR}`) focusHeading();
  }, [Boolean(factors)]);
  // The codes die with the last factor.
  useEffect(() => {
    if (!user.hasSecondFactor) setCodes([]);
  }, [user.hasSecondFactor]);

  function putAway() {
    setCodes([]);
    focusHeading();
    onSaved?.();
  }

  return (
    <Panel title="Security" anchor={ANCHOR}>
      <p class="note">
        {user.hasSecondFactor
          ? 'Logging in takes a second factor, so a stolen password is not enough.'
          : 'Add a second factor, and a stolen password is no longer enough to log in. The first one logs out your other devices.'}
      </p>
      <Pending query={query} />
      {factors && (
        <>
          <AuthenticatorApp enrolled={factors.authenticatorApp} onCodes={onCodes} />
          <Passkeys passkeys={factors.passkeys} onCodes={onCodes} />
          {user.hasSecondFactor && (
            <RecoveryCodes left={factors.recoveryCodesLeft} onCodes={onCodes} />
          )}
        </>
      )}
      {codes.length > 0 && (
        <FreshCodes key={codes[0]} codes={codes} username={user.username} onSaved={putAway} />
      )}
    </Panel>
  );
}
