import { useState } from 'preact/hooks';
import type { Account, Gender } from '../../src/client/index.js';
import { matric, sentenceFor } from '../api/client.js';
import { useLoaded } from '../api/use-loaded.js';
import { Card } from '../ui/card.js';
import { Field } from '../ui/field.js';
import { Form } from '../ui/form.js';
import { GenderField, NO_GENDER } from '../ui/gender-field.js';
import { Loading } from '../ui/loading.js';
import { SelectField } from '../ui/select-field.js';

const rankOf = (user: Account) =>
  'level' in user ? user.level : 'title' in user ? user.title : '';

/** For a lecturer's first login, and for an account that staff made with gaps. */
export function ProfileStep({ user }: { user: Account }) {
  const { data: rules, failure } = useLoaded(() => matric.signUpRules());
  const [firstName, setFirstName] = useState(user.firstName ?? '');
  const [lastName, setLastName] = useState(user.lastName ?? '');
  const [gender, setGender] = useState<Gender | ''>(user.gender ?? '');
  const [rank, setRank] = useState(rankOf(user) ?? '');
  const [logoutFailure, setLogoutFailure] = useState<string>();
  if (!rules) return <Loading failure={failure} />;

  const rankField =
    user.kind === 'STUDENT'
      ? { label: 'Level', name: 'level', options: rules.levels }
      : { label: 'Title', name: 'title', options: rules.titles };

  async function save() {
    const input = { firstName, lastName, gender: gender || null, [rankField.name]: rank };
    const { errors } = await matric.updateProfile(input);
    return gender ? errors : [...errors, NO_GENDER];
  }
  const logOut = () =>
    void matric.logout().catch((error: unknown) => setLogoutFailure(sentenceFor(error)));

  return (
    <Card title="Complete your profile" icon="person">
      <p>Tell us who you are before you go on. You can change this later.</p>
      <Form action="Save and continue" submit={save}>
        <div class="field-pair">
          <Field
            label="First name"
            name="firstName"
            autocomplete="given-name"
            autocapitalize="words"
            value={firstName}
            onValue={setFirstName}
          />
          <Field
            label="Last name"
            name="lastName"
            autocomplete="family-name"
            autocapitalize="words"
            value={lastName}
            onValue={setLastName}
          />
        </div>
        <div class="field-pair">
          <SelectField {...rankField} value={rank} onValue={setRank} />
          <GenderField value={gender} onValue={setGender} />
        </div>
      </Form>
      <p class="card-foot">
        Not <strong>{user.username}</strong>?{' '}
        <button class="text-button" type="button" onClick={logOut}>
          Log out
        </button>
      </p>
      {logoutFailure && (
        <p class="alert" role="alert">
          {logoutFailure}
        </p>
      )}
    </Card>
  );
}
