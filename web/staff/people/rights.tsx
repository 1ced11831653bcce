import { useState } from 'preact/hooks';
import { request } from '../../api/client.js';
import { useQuery } from '../../api/use-query.js';
import * as api from '../../generated/operations.js';
import { Panel } from '../../session/panel.js';
import { Form } from '../../ui/form.js';
import { Tick, toggled } from '../parts/inputs.js';
import { Loaded } from '../parts/loaded.js';
import { usePermissionPicker } from '../roles/permission-picker.js';
import { useConsole } from '../viewer.js';
import type { PersonProps } from './person-actions.js';

function RightsForm({ person, onChanged, known }: PersonProps & { known: api.StaffRolesQuery }) {
  const { viewer } = useConsole();
  const held = person.roles.map(({ id }) => id);
  const [roleIds, setRoleIds] = useState(held);
  const [superuser, setSuperuser] = useState(person.superuser);
  const { fields, permissions } = usePermissionPicker(known.permissions, person.directPermissions);
  const roles = known.roles.filter(
    (role) => held.includes(role.id) || viewer.holdsAll(role.permissions),
  );

  async function save() {
    const input = { id: person.id, roleIds, permissions, superuser };
    return (await request(api.StaffSetRightsDocument, { input })).result.errors;
  }
  return (
    <Form action="Save rights" submit={save} onDone={() => onChanged('The rights are saved.')}>
      {roles.length > 0 && (
        <fieldset class="ticks">
          <legend>Roles</legend>
          {roles.map((role) => (
            <Tick
              key={role.id}
              checked={roleIds.includes(role.id)}
              onChecked={(on) => setRoleIds(toggled(roleIds, [role.id], on))}
              detail={role.permissions.join(', ')}
            >
              {role.name}
            </Tick>
          ))}
        </fieldset>
      )}
      {fields}
      {viewer.user.superuser && (
        <Tick
          checked={superuser}
          onChecked={setSuperuser}
          detail="Holds every permission, and can change any account, yours included."
        >
          Superuser
        </Tick>
      )}
    </Form>
  );
}

export function Rights(props: PersonProps) {
  const query = useQuery(api.StaffRolesDocument, {});
  return (
    <Panel title="Rights">
      <Loaded query={query}>{(known) => <RightsForm {...props} known={known} />}</Loaded>
    </Panel>
  );
}
