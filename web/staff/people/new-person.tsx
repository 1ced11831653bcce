import { useRef, useState } from 'preact/hooks';
import { request } from '../../api/client.js';
import { StaffCreateUserDocument, type UserKind } from '../../generated/operations.js';
import { Form } from '../../ui/form.js';
import { Input } from '../parts/inputs.js';
import { Screen } from '../parts/screen.js';
import { go, oneOf } from '../route.js';
import { useConsole } from '../viewer.js';
import { KINDS } from '../wording.js';
import { type Edits, inputOf, ProfileFields } from './profile-fields.js';

export function NewPerson() {
  const { viewer, announce } = useConsole();
  const [kind, setKind] = useState<UserKind>('STUDENT');
  const [edits, setEdits] = useState<Edits>({});
  const createdId = useRef<string | undefined>(undefined);
  const email = edits.email ?? '';

  async function create() {
    const input = { ...inputOf(edits), kind, email };
    const { result } = await request(StaffCreateUserDocument, { input });
    createdId.current = result.user?.id;
    return result.errors;
  }
  function finish() {
    announce(`An invitation is on its way to ${email}.`);
    setEdits({});
    if (viewer.may('users.read')) go(`people/${createdId.current}`);
  }
  function changeKind(value: string) {
    setKind(oneOf(KINDS, value) ?? kind);
    setEdits({ ...edits, level: undefined, title: undefined });
  }

  return (
    <Screen
      title="Add a person"
      lead="They get an invitation to choose a password, and can fill in what you leave out."
    >
      <Form action="Create and invite" submit={create} onDone={finish}>
        <div class="columns">
          <Input
            label="Kind"
            name="kind"
            options={Object.entries(KINDS)}
            value={kind}
            onValue={changeKind}
          />
        </div>
        <ProfileFields kind={kind} edits={edits} onEdits={setEdits} withUsername withEmail />
      </Form>
    </Screen>
  );
}
