import { useEffect, useState } from 'preact/hooks';
import type { Account, Problem } from '../../src/client/index.js';
import { CurrentPassword } from '../account/current-password.js';
import { matric, request } from '../api/client.js';
import { useQuery } from '../api/use-query.js';
import * as api from '../generated/operations.js';
import { Confirm } from '../session/confirm.js';
import { CodeField, NO_CODE } from './code-field.js';
import { PasskeyButton } from './passkey-button.js';
import { promptForPasskey, usePasskeySupport } from './passkeys.js';

const TITLE = 'Confirm that it is you';

/** Resolves to whether proof was given. It is set while a `ProofDialog` is on the page. */
let askForProof: (() => Promise<boolean>) | undefined;

/** Runs a mutation, and once more after proof if it asks for that. Null when the person declines. */
export async function withProof<Payload extends { errors: Problem[] }>(
  mutate: () => Promise<Payload>,
): Promise<Payload | null> {
  const payload = await mutate();
  if (!askForProof || !payload.errors.some(({ code }) => code === 'PROOF_REQUIRED')) return payload;
  return (await askForProof()) ? mutate() : null;
}

interface Props {
  user: Account;
  settle: (proven: boolean) => void;
}

function proofForm(
  settle: Props['settle'],
  check: () => Promise<Pick<Problem, 'field' | 'message'>[]>,
) {
  async function submit() {
    const problems = await check();
    if (problems.length === 0) settle(true);
    return problems;
  }
  return { title: TITLE, action: 'Confirm', submit, onClose: () => settle(false) };
}

function ByFactor({ settle }: Props) {
  const [code, setCode] = useState('');
  const { data, failure } = useQuery(api.OwnSecondFactorsDocument, {});
  const factors = data?.mySecondFactors;
  const support = usePasskeySupport();
  const form = proofForm(settle, async () =>
    code.trim() ? (await matric.reauthenticate({ code })).errors : NO_CODE,
  );
  const byPasskey = async () =>
    promptForPasskey('get', (await request(api.StartPasskeyProofDocument)).result, (passkey) =>
      matric.reauthenticate({ passkey }),
    );

  return (
    <Confirm {...form}>
      <p class="note">It is a while since you logged in, so we need your second factor again.</p>
      {support?.usable && Boolean(factors?.passkeys.length) && (
        <PasskeyButton submit={byPasskey} onDone={() => settle(true)}>
          Use a passkey
        </PasskeyButton>
      )}
      {(factors || failure) && (
        <CodeField hasApp={factors?.authenticatorApp ?? true} value={code} onValue={setCode} />
      )}
    </Confirm>
  );
}

function ByPassword({ user, settle }: Props) {
  const [password, setPassword] = useState('');
  const form = proofForm(settle, async () =>
    password
      ? (await matric.reauthenticate({ password })).errors
      : [{ field: 'password', message: 'Enter your password.' }],
  );
  return (
    <Confirm {...form}>
      <p class="note">It is a while since you logged in, so we need your password again.</p>
      <CurrentPassword user={user} value={password} onValue={setPassword} />
    </Confirm>
  );
}

/** A page for members sends someone who is logged out to the login, and back. */
const ByLogin = ({ settle }: Props) => (
  <Confirm
    title={TITLE}
    action="Log in again"
    submit={() => matric.logout().then(() => [])}
    onClose={() => settle(false)}
  >
    <p>It is a while since you logged in. Log in again, and then repeat this change.</p>
  </Confirm>
);

/** Render it once, outside any form. It stays closed until `withProof` needs it. */
export function ProofDialog({ user }: { user: Account }) {
  const [waiting, setWaiting] = useState<((proven: boolean) => void)[]>([]);
  useEffect(() => {
    askForProof = () => new Promise((resolve) => setWaiting((others) => [...others, resolve]));
    return () => (askForProof = undefined);
  }, []);
  if (waiting.length === 0) return null;

  function settle(proven: boolean) {
    for (const resolve of waiting) resolve(proven);
    setWaiting((all) => all.filter((resolve) => !waiting.includes(resolve)));
  }
  const Way = user.hasSecondFactor ? ByFactor : user.hasPassword ? ByPassword : ByLogin;
  return <Way user={user} settle={settle} />;
}
