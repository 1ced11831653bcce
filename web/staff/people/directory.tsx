import { useEffect, useState } from 'preact/hooks';
import { useQuery } from '../../api/use-query.js';
import * as api from '../../generated/operations.js';
import { Avatar } from '../../session/avatar.js';
import { formatDate } from '../../session/time.js';
import { Input, type Options, Tick, toggled } from '../parts/inputs.js';
import { Loaded } from '../parts/loaded.js';
import { CursorPager, pageOf } from '../parts/pager.js';
import { Screen } from '../parts/screen.js';
import { Table } from '../parts/table.js';
import { boundTo, hrefTo, oneOf, type Route, TYPING_PAUSE_MS } from '../route.js';
import { useConsole } from '../viewer.js';
import { counted, kindOf, KINDS, nameOf } from '../wording.js';
import { Admission } from './admission.js';
import { Standing } from './standing.js';

const STATUSES = { ACTIVE: 'Active', PENDING: 'Pending', SUSPENDED: 'Suspended' };
const SUPERUSERS = 'superusers';
const ANY = ['', 'Any'] as const;

function filterOf({ params }: Route): api.UserFilter {
  const role = params.get('role') || undefined;
  return {
    search: params.get('search'),
    kind: oneOf(KINDS, params.get('kind')),
    level: params.get('level') || undefined,
    status: oneOf(STATUSES, params.get('status')),
    awaitingApproval: params.get('status') === 'AWAITING' || undefined,
    ...(role === SUPERUSERS ? { superuser: true } : { roleId: role }),
  };
}

function Filters({ route }: { route: Route }) {
  const levels = useQuery(api.StaffProfileOptionsDocument, {}).data?.signUpRules.levels ?? [];
  const roles = useQuery(api.StaffRolesDocument, {}).data?.roles ?? [];
  const list = (label: string, name: string, options: Options) => (
    <Input label={label} options={[ANY, ...options]} {...boundTo(route, name)} />
  );
  return (
    <div class="filters" role="search">
      <Input
        label="Search"
        type="search"
        placeholder="Name, username or email"
        {...boundTo(route, 'search')}
      />
      {list('Kind', 'kind', Object.entries(KINDS))}
      {list('Status', 'status', [...Object.entries(STATUSES), ['AWAITING', 'Awaiting approval']])}
      {list(
        'Level',
        'level',
        levels.map((level) => [level, level]),
      )}
      {list('Role', 'role', [
        [SUPERUSERS, 'Superuser'],
        ...roles.map(({ id, name }) => [id, name] as const),
      ])}
    </div>
  );
}

export function Directory({ route }: { route: Route }) {
  const { viewer } = useConsole();
  const filter = filterOf(route);
  const pause = filter.search ? TYPING_PAUSE_MS : 0;
  const query = useQuery(api.StaffPeopleDocument, { filter, ...pageOf(route) }, pause);
  const count = useQuery(api.StaffPeopleCountDocument, { filter }, pause);

  // A selection lasts across pages. Under another filter it would hold people who can't be seen.
  const [selected, setSelected] = useState<string[]>([]);
  useEffect(() => setSelected([]), [JSON.stringify(filter)]);
  const selectable = (query.data?.users.nodes ?? [])
    .filter((it) => viewer.may('users.approve') && it.status === 'PENDING' && viewer.mayChange(it))
    .map(({ id }) => id);
  const select = (ids: string[]) => (on: boolean) => setSelected((now) => toggled(now, ids, on));

  function onAdmitted() {
    setSelected([]);
    query.refresh();
    count.refresh();
  }

  return (
    <Screen
      title="People"
      lead={
        <span aria-live="polite">
          {count.data ? counted(count.data.users.totalCount, 'person', 'people') : '\u00a0'}
        </span>
      }
      actions={
        viewer.may('users.create') && (
          <a class="button" href={hrefTo('people/new')}>
            Add a person
          </a>
        )
      }
    >
      <Filters route={route} />
      {selectable.length + selected.length > 0 && (
        <div class="bulk">
          {selectable.length > 0 && (
            <Tick
              checked={selectable.every((id) => selected.includes(id))}
              onChecked={select(selectable)}
            >
              Select all pending on this page
            </Tick>
          )}
          {selected.length > 0 && (
            <div class="buttons">
              <b>{selected.length} selected</b>
              <Admission ids={selected} withApproval onDone={onAdmitted} />
            </div>
          )}
        </div>
      )}
      <Loaded query={query}>
        {({ users: { nodes, pageInfo } }) => (
          <>
            <Table
              caption="People, by username"
              rows={nodes}
              keyOf={({ id }) => id}
              empty="Nobody matches. Try fewer words or filters."
              columns={[
                selectable.length > 0 && {
                  label: 'Select',
                  kind: 'tick',
                  cell: ({ id, username }) =>
                    selectable.includes(id) && (
                      <Tick checked={selected.includes(id)} onChecked={select([id])}>
                        <span class="unseen">Select {username}</span>
                      </Tick>
                    ),
                },
                {
                  label: 'Person',
                  kind: 'lead',
                  cell: (person) => (
                    <div class="who">
                      <Avatar person={person} />
                      <div class="two-lines">
                        <a href={hrefTo(`people/${person.id}`)}>{nameOf(person)}</a>{' '}
                        <span class="note">{person.email}</span>
                      </div>
                    </div>
                  ),
                },
                { label: 'Username', cell: ({ username }) => username },
                { label: 'Kind', cell: kindOf },
                { label: 'Status', cell: (person) => <Standing {...person} /> },
                {
                  label: 'Last login',
                  cell: ({ lastLoginAt }) => (lastLoginAt ? formatDate(lastLoginAt) : 'Never'),
                },
              ]}
            />
            <CursorPager route={route} pageInfo={pageInfo} />
          </>
        )}
      </Loaded>
    </Screen>
  );
}
