import { request } from '../api/client.js';
import { withProof } from '../factors/proof.js';
import {
  OwnSessionsDocument,
  RevokeOtherSessionsDocument,
  RevokeSessionDocument,
} from '../generated/operations.js';
import { Panel } from '../session/panel.js';
import { formatDateTime } from '../session/time.js';
import { useSectionQuery } from './changes.js';
import { deviceName } from './device-name.js';
import { Pending, useOutcome } from './outcome.js';

/** A session that has ended meanwhile is what the person wanted. */
async function revoke(id: string) {
  const attempt = async () =>
    (await request(RevokeSessionDocument, { input: { id } })).revokeSession;
  return (await withProof(attempt))?.errors.filter(({ code }) => code !== 'NOT_FOUND') ?? null;
}

async function revokeOthers() {
  const attempt = async () => (await request(RevokeOtherSessionsDocument)).revokeOtherSessions;
  return (await withProof(attempt))?.errors ?? null;
}

export function Devices() {
  const outcome = useOutcome();
  const query = useSectionQuery(OwnSessionsDocument, {});
  const sessions = [...(query.data?.mySessions ?? [])].sort((a, b) => +b.current - +a.current);
  const others = sessions.filter(({ current }) => !current);

  return (
    <Panel title="Where you are logged in">
      <Pending query={query} />
      <ul class="entries">
        {sessions.map(({ id, current, userAgent, ipAddress, lastSeenAt }) => {
          const name = deviceName(userAgent);
          const alike = others.filter((other) => deviceName(other.userAgent) === name);
          const which =
            alike.length > 1
              ? `, ${alike.findIndex((other) => other.id === id) + 1} of ${alike.length}, last active ${formatDateTime(lastSeenAt)}`
              : '';
          const seen = current ? 'Active now' : `Last active ${formatDateTime(lastSeenAt)}`;
          return (
            <li key={id}>
              <p>
                <strong>{name}</strong>
                <span class="note">{[seen, ipAddress].filter(Boolean).join(' · ')}</span>
              </p>
              {current ? (
                <span class="this-device">This device</span>
              ) : (
                <button
                  class="button secondary"
                  type="button"
                  onClick={() => void outcome.remove(() => revoke(id), `${name} is logged out.`)}
                >
                  Log out<span class="unseen"> {name + which}</span>
                </button>
              )}
            </li>
          );
        })}
      </ul>
      {sessions.length > 1 && (
        <button
          class="button secondary"
          type="button"
          onClick={() => void outcome.remove(revokeOthers, 'Your other devices are logged out.')}
        >
          Log out all other devices
        </button>
      )}
      {outcome.view}
    </Panel>
  );
}
