import { request } from '../api/client.js';
import { useQuery } from '../api/use-query.js';
import { StaffFailedMailDocument, StaffRetryMailDocument } from '../generated/operations.js';
import { formatDateTime } from '../session/time.js';
import { Form } from '../ui/form.js';
import { Loaded } from './parts/loaded.js';
import { CursorPager, pageOf } from './parts/pager.js';
import { Screen } from './parts/screen.js';
import { Table, Tag } from './parts/table.js';
import type { Route } from './route.js';
import { useConsole } from './viewer.js';
import { counted, spelledOut } from './wording.js';

export function FailedMail({ route }: { route: Route }) {
  const { announce } = useConsole();
  const query = useQuery(StaffFailedMailDocument, pageOf(route));
  const listed = query.data?.failedMail.nodes.map(({ id }) => id) ?? [];

  const retry = (action: string, ids: string[]) => (
    <Form
      action={action}
      submit={async () => (await request(StaffRetryMailDocument, { ids })).result.errors}
      onDone={() => {
        announce(`Trying ${counted(ids.length, 'mail')} again.`);
        query.refresh();
      }}
    />
  );

  return (
    <Screen
      title="Failed mail"
      lead="Mail that could not be handed to the mail server. A retry has fresh links."
      actions={
        <div class="buttons">
          <button class="button secondary" type="button" onClick={query.retry}>
            Refresh
          </button>
          {listed.length > 1 && retry(`Retry these ${listed.length}`, listed)}
        </div>
      }
    >
      <Loaded query={query}>
        {({ failedMail: { nodes, pageInfo } }) => (
          <>
            <Table
              caption="Failed mail, newest first"
              rows={nodes}
              keyOf={({ id }) => id}
              empty="No mail has failed."
              columns={[
                {
                  label: 'Mail',
                  kind: 'lead',
                  cell: ({ recipient, kind, createdAt }) => (
                    <div class="two-lines">
                      <b>{recipient}</b>{' '}
                      <span class="note sentence">
                        {spelledOut(kind)}, {formatDateTime(createdAt)}
                      </span>
                    </div>
                  ),
                },
                { label: 'Reason', cell: ({ lastError }) => lastError },
                { label: 'Attempts', cell: ({ attempts }) => attempts },
                {
                  label: 'Next attempt',
                  cell: ({ nextAttemptAt }) =>
                    nextAttemptAt ? formatDateTime(nextAttemptAt) : <Tag tone="bad">Given up</Tag>,
                },
                { label: 'Retry', kind: 'action', cell: ({ id }) => retry('Retry', [id]) },
              ]}
            />
            <CursorPager route={route} pageInfo={pageInfo} />
          </>
        )}
      </Loaded>
    </Screen>
  );
}
