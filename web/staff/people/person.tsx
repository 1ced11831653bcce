import { useEffect, useState } from 'preact/hooks';
import { matric, request } from '../../api/client.js';
import { useQuery } from '../../api/use-query.js';
import * as api from '../../generated/operations.js';
import { Avatar } from '../../session/avatar.js';
import { Panel } from '../../session/panel.js';
import { formatDateTime } from '../../session/time.js';
import { Form } from '../../ui/form.js';
import { AuditEvents } from '../audit-log.js';
import { Loaded } from '../parts/loaded.js';
import { Screen } from '../parts/screen.js';
import { hrefTo, type Route } from '../route.js';
import { useConsole } from '../viewer.js';
import { kindOf, nameOf } from '../wording.js';
import { PersonActions, type PersonProps } from './person-actions.js';
import { type Edits, inputOf, ProfileFields } from './profile-fields.js';
import { Rights } from './rights.js';
import { Standing } from './standing.js';

function Facts({ person }: { person: api.StaffDetailsFragment }) {
  const when = (instant?: string | null) => instant && formatDateTime(instant);
  const facts = {
    Username: person.username,
    Email: person.email,
    'Unconfirmed new email': person.pendingEmail,
    Created: when(person.createdAt),
    'Address confirmed': when(person.confirmedAt) ?? 'Not yet',
    'Last login': when(person.lastLoginAt) ?? 'Never',
    'Second factor': person.hasSecondFactor ? 'Set up' : 'None',
    Roles: person.roles.map(({ name }) => name).join(', '),
    Permissions: !person.superuser && person.permissions.join(', '),
    About: person.biography,
  };
  return (
    <dl class="record">
      {Object.entries(facts).map(
        ([label, value]) =>
          value && (
            <div key={label}>
              <dt class="note">{label}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

function Profile({ person, onChanged }: PersonProps) {
  const { viewer } = useConsole();
  const [edits, setEdits] = useState<Edits>({});
  const [saved, setSaved] = useState(false);
  // What was typed stays until the saved account is back, so that the old values never flash.
  useEffect(() => {
    if (saved) setEdits({});
    setSaved(false);
  }, [person]);

  async function save() {
    const input = { ...inputOf(edits), id: person.id };
    return (await request(api.StaffUpdateUserDocument, { input })).result.errors;
  }
  function finish() {
    setSaved(true);
    onChanged('The profile is saved.');
  }
  return (
    <Panel title="Profile">
      <Form action="Save profile" submit={save} onDone={finish}>
        <ProfileFields
          kind={person.kind}
          saved={person}
          edits={edits}
          onEdits={setEdits}
          withUsername={viewer.user.superuser}
          withEmail={person.id !== viewer.user.id && viewer.holdsAll(person.permissions)}
        />
      </Form>
    </Panel>
  );
}

export function Person({ id, route }: { id: string; route: Route }) {
  const { viewer, announce } = useConsole();
  const query = useQuery(api.StaffPersonDocument, { id });
  const [changes, setChanges] = useState(0);
  const own = id === viewer.user.id;

  function onChanged(message?: string) {
    if (message) announce(message);
    query.refresh();
    setChanges((count) => count + 1);
    if (own) matric.reloadUser().catch(() => undefined);
  }

  const person = query.data?.user;
  if (!person) {
    return (
      <div class="panel">
        <Loaded query={query}>
          {() => (
            <>
              <h1>There is no such account</h1>
              <p>
                It may have been deleted. <a href={hrefTo('people')}>Search for someone else</a>.
              </p>
            </>
          )}
        </Loaded>
      </div>
    );
  }
  const changeable = viewer.mayChange(person);
  return (
    <>
      <Screen
        title={nameOf(person)}
        emblem={<Avatar person={person} size="large" />}
        lead={
          <>
            {kindOf(person)} <Standing {...person} />
          </>
        }
      >
        <Facts person={person} />
        {!changeable && <p class="note">Only a superuser can change a superuser's account.</p>}
        {own && (
          <p class="note">
            This is you. Your address, password and sessions are in{' '}
            <a href="/account">your account</a>.
          </p>
        )}
        {changeable && !own && <PersonActions person={person} onChanged={onChanged} />}
      </Screen>
      {changeable && viewer.may('users.edit') && <Profile person={person} onChanged={onChanged} />}
      {changeable && viewer.may('roles.manage') && (!own || viewer.user.superuser) && (
        <Rights person={person} onChanged={onChanged} />
      )}
      {viewer.may('audit.read') && (
        <Panel title="Activity">
          <AuditEvents key={changes} route={route} filter={{ person: id }} />
        </Panel>
      )}
    </>
  );
}
