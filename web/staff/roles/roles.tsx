import { useQuery } from '../../api/use-query.js';
import { type StaffRoleFragment, StaffRolesDocument } from '../../generated/operations.js';
import { Loaded } from '../parts/loaded.js';
import { Screen } from '../parts/screen.js';
import { Table, Tag } from '../parts/table.js';
import { hrefTo, type Route } from '../route.js';
import { useConsole } from '../viewer.js';
import { RoleEditor } from './role-editor.js';

export function Roles({ route }: { route: Route }) {
  const { viewer } = useConsole();
  const query = useQuery(StaffRolesDocument, {});
  const { data } = query;
  const changeable = ({ id }: StaffRoleFragment) =>
    viewer.user.superuser || !data?.me?.roles.some((own) => own.id === id);

  const open = data?.roles.find((role) => role.id === route.id && changeable(role));
  if (data && (open || route.id === 'new'))
    return <RoleEditor role={open} known={data.permissions} />;
  if (route.id && !data)
    return (
      <div class="panel">
        <Loaded query={query}>{() => null}</Loaded>
      </div>
    );

  return (
    <Screen
      title="Roles"
      lead="A role is a named set of permissions. Give it to someone on their page in People."
      actions={
        <a class="button" href={hrefTo('roles/new')}>
          New role
        </a>
      }
    >
      <Loaded query={query}>
        {({ roles }) => (
          <Table
            caption="Roles, by name"
            rows={roles}
            keyOf={({ id }) => id}
            empty="There are no roles yet."
            columns={[
              {
                label: 'Role',
                kind: 'lead',
                cell: (role) => (
                  <div class="two-lines">
                    {changeable(role) ? (
                      <a href={hrefTo(`roles/${role.id}`)}>{role.name}</a>
                    ) : (
                      <>
                        <b>{role.name}</b>{' '}
                        <span class="note">You hold it, so you can't change it.</span>
                      </>
                    )}
                  </div>
                ),
              },
              {
                label: 'Permissions',
                cell: ({ permissions }) => (
                  <span class="tags">
                    {permissions.length === 0 && 'None'}
                    {permissions.map((name) => (
                      <Tag key={name} tone="muted">
                        {name}
                      </Tag>
                    ))}
                  </span>
                ),
              },
              viewer.may('users.read') && {
                label: 'Holders',
                kind: 'action',
                cell: ({ id, name }) => (
                  <a href={hrefTo('people', { role: id })}>
                    See holders<span class="unseen"> of {name}</span>
                  </a>
                ),
              },
            ]}
          />
        )}
      </Loaded>
    </Screen>
  );
}
