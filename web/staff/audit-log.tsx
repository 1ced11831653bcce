import { useQuery } from '../api/use-query.js';
import { type AuditFilter, StaffAuditDocument } from '../generated/operations.js';
import { describeAction } from '../session/activity.js';
import { formatDateTime } from '../session/time.js';
import { Input, type Options } from './parts/inputs.js';
import { Loaded } from './parts/loaded.js';
import { CursorPager, pageOf } from './parts/pager.js';
import { Screen } from './parts/screen.js';
import { Table } from './parts/table.js';
import { boundTo, hrefTo, type Route, TYPING_PAUSE_MS } from './route.js';
import { useConsole } from './viewer.js';
import { spelledOut } from './wording.js';

const EVENTS: Options = [
  ['', 'Any'],
  ['login.', 'Logins'],
  ['login.failed', 'Failed logins'],
  ['session.', 'Sessions'],
  ['password.', 'Passwords'],
  ['account.', 'Accounts'],
  ['account.rights_changed', 'Changes of rights'],
  ['email.', 'Email addresses'],
  ['avatar.', 'Pictures'],
  ['role.', 'Roles'],
  ['import.', 'Imports'],
  ['mail.', 'Retried mail'],
];

function inWords(value: unknown): string {
  if (Array.isArray(value)) return value.map(inWords).join(', ') || 'none';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

const detailsOf = (json: string) =>
  Object.entries(JSON.parse(json) as Record<string, unknown>)
    .map(([key, value]) => {
      const words = inWords(value);
      return `${spelledOut(key)}: ${key === 'fields' ? spelledOut(words) : words}`;
    })
    .join('; ');

function Party({ id, username }: { id?: string | null; username?: string | null }) {
  const { viewer } = useConsole();
  if (!id) return null;
  if (!username) return <a href={hrefTo('audit', { person: id })}>Deleted account</a>;
  const href = viewer.may('users.read')
    ? hrefTo(`people/${id}`)
    : hrefTo('audit', { person: username });
  return <a href={href}>{username}</a>;
}

export function AuditEvents({ route, filter }: { route: Route; filter: AuditFilter }) {
  const query = useQuery(StaffAuditDocument, { filter, ...pageOf(route) }, TYPING_PAUSE_MS);
  return (
    <Loaded query={query}>
      {({ auditEvents: { nodes, pageInfo } }) => (
        <>
          <Table
            caption="Events, newest first"
            rows={nodes}
            keyOf={({ id }) => id}
            empty="No events match."
            columns={[
              {
                label: 'Event',
                kind: 'lead',
                cell: ({ action, details }) => (
                  <div class="two-lines">
                    <b>{describeAction(action)}</b>{' '}
                    <span class="note sentence">{detailsOf(details)}</span>
                  </div>
                ),
              },
              { label: 'When', cell: ({ createdAt }) => formatDateTime(createdAt) },
              {
                label: 'Account',
                cell: ({ subjectId, subject }) => <Party id={subjectId} username={subject} />,
              },
              {
                label: 'By',
                cell: ({ actorId, actor }) => <Party id={actorId} username={actor} />,
              },
              { label: 'IP address', cell: ({ ipAddress }) => ipAddress },
            ]}
          />
          <CursorPager route={route} pageInfo={pageInfo} />
        </>
      )}
    </Loaded>
  );
}

/** Midnight in the browser's time zone, in which the events are shown too. */
function startOf(day: string | null, daysLater = 0): string | undefined {
  const start = new Date(`${day}T00:00`);
  start.setDate(start.getDate() + daysLater);
  // A year that is still being typed, or no date at all, filters nothing.
  return start.getFullYear() >= 1970 && start.getFullYear() < 9999
    ? start.toISOString()
    : undefined;
}

export function AuditLog({ route }: { route: Route }) {
  const { params } = route;
  const filter = {
    person: params.get('person')?.trim(),
    action: params.get('action'),
    ipAddress: params.get('ip')?.trim(),
    from: startOf(params.get('from')),
    to: startOf(params.get('to'), 1),
  };
  return (
    <Screen title="Audit log" lead="Security events and all that staff do, newest first.">
      <div class="filters" role="search">
        <Input
          label="Person"
          type="search"
          placeholder="Whole username or email"
          {...boundTo(route, 'person')}
        />
        <Input label="Event" options={EVENTS} {...boundTo(route, 'action')} />
        <Input label="IP address" {...boundTo(route, 'ip')} />
        <Input label="From" type="date" {...boundTo(route, 'from')} />
        <Input label="To" type="date" {...boundTo(route, 'to')} />
      </div>
      <AuditEvents route={route} filter={filter} />
    </Screen>
  );
}
