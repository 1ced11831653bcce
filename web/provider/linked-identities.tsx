import { useSectionQuery } from '../account/changes.js';
import { useOutcome } from '../account/outcome.js';
import { request } from '../api/client.js';
import { withProof } from '../factors/proof.js';
import { LinkedIdentitiesDocument, UnlinkIdentityDocument } from '../generated/operations.js';
import { Panel } from '../session/panel.js';
import { formatDateTime } from '../session/time.js';

async function unlink(id: string) {
  const attempt = async () => (await request(UnlinkIdentityDocument, { id })).unlinkIdentity;
  return (await withProof(attempt))?.errors ?? null;
}

/** Nothing, where there is neither a provider nor a link left from one. */
export function LinkedIdentities({ email }: { email: string }) {
  const outcome = useOutcome();
  const { providerName, myIdentities = [] } =
    useSectionQuery(LinkedIdentitiesDocument, {}).data ?? {};
  if (!providerName && myIdentities.length === 0) return null;

  return (
    <Panel title="Single sign-on">
      {myIdentities.length === 0 ? (
        <p class="note">
          Not linked. To link this account, choose "Continue with {providerName}" at your next
          login, as {email}.
        </p>
      ) : (
        <ul class="entries">
          {myIdentities.map((identity) => (
            <li key={identity.id}>
              <p>
                <strong>{identity.email}</strong>
                <span class="note">Linked {formatDateTime(identity.createdAt)}</span>
              </p>
              <button
                class="button secondary"
                type="button"
                onClick={() => void outcome.remove(() => unlink(identity.id), 'Unlinked.')}
              >
                Unlink<span class="unseen"> {identity.email}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
      {outcome.view}
    </Panel>
  );
}
