import { useState } from 'preact/hooks';
import { request } from '../../api/client.js';
import * as api from '../../generated/operations.js';
import { Form } from '../../ui/form.js';
import { ConfirmedButton } from '../parts/confirmed-button.js';
import { Input } from '../parts/inputs.js';
import { Screen } from '../parts/screen.js';
import { go } from '../route.js';
import { useConsole } from '../viewer.js';
import { usePermissionPicker } from './permission-picker.js';

interface Props {
  /** Left out for a new role. */
  role?: api.StaffRoleFragment;
  known: api.StaffRolesQuery['permissions'];
}

export function RoleEditor({ role, known }: Props) {
  const { announce } = useConsole();
  const [name, setName] = useState(role?.name ?? '');
  const { fields, permissions } = usePermissionPicker(known, role?.permissions ?? []);

  async function save() {
    const { result } = await (role
      ? request(api.StaffUpdateRoleDocument, { input: { id: role.id, name, permissions } })
      : request(api.StaffCreateRoleDocument, { input: { name, permissions } }));
    return result.errors;
  }
  const leave = (message: string) => () => {
    announce(message);
    go('roles');
  };

  return (
    <Screen
      title={role?.name ?? 'New role'}
      lead={
        role
          ? 'A change counts at once, for everyone who holds the role.'
          : 'It can have any permission that you hold yourself.'
      }
      actions={
        role && (
          <ConfirmedButton
            action="Delete"
            danger
            question={`Delete the role ${role.name}?`}
            submit={async () =>
              (await request(api.StaffDeleteRoleDocument, { id: role.id })).result.errors
            }
            onDone={leave('The role is deleted.')}
          >
            Everyone who holds it loses its permissions at once.
          </ConfirmedButton>
        )
      }
    >
      <Form action="Save role" submit={save} onDone={leave('The role is saved.')}>
        <div class="columns">
          <Input label="Name" name="name" required value={name} onValue={setName} />
        </div>
        {fields}
      </Form>
    </Screen>
  );
}
