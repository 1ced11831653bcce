import { useState } from 'preact/hooks';
import { OwnActivityDocument } from '../generated/operations.js';
import { describeAction } from '../session/activity.js';
import { Panel } from '../session/panel.js';
import { formatDateTime } from '../session/time.js';
import { useSectionQuery } from './changes.js';
import { Pending } from './outcome.js';

export function Activity() {
  // The cursors that led here, since the API pages only forwards.
  const [trail, setTrail] = useState<string[]>([]);
  const after = trail[trail.length - 1];
  const query = useSectionQuery(OwnActivityDocument, { after });
  const { nodes = [], pageInfo } = query.data?.myActivity ?? {};
  const next = pageInfo?.hasNextPage ? pageInfo.endCursor : undefined;

  // Until the next page has come, its cursor is still the one on offer.
  const older = () => next && next !== after && setTrail([...trail, next]);
  const newer = () => setTrail(trail.slice(0, -1));

  return (
    <Panel title="Recent activity">
      <p class="note">If you don't recognise something here, change your password.</p>
      <Pending query={query} />
      <ul class="entries events">
        {nodes.map(({ id, action, createdAt, ipAddress }) => (
          <li key={id}>
            <span>{describeAction(action)}</span>{' '}
            <span class="note">
              <time dateTime={createdAt}>{formatDateTime(createdAt)}</time>
              {ipAddress && ` · ${ipAddress}`}
            </span>
          </li>
        ))}
      </ul>
      {(after || next) && (
        <div class="turn-page">
          <button class="button secondary" type="button" aria-disabled={!after} onClick={newer}>
            Newer
          </button>
          <span class="note" aria-live="polite">
            Page {trail.length + 1}
          </span>
          <button class="button secondary" type="button" aria-disabled={!next} onClick={older}>
            Older
          </button>
        </div>
      )}
    </Panel>
  );
}
