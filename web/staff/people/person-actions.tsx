import { request } from '../../api/client.js';
import * as api from '../../generated/operations.js';
import { ConfirmedButton } from '../parts/confirmed-button.js';
import { go } from '../route.js';
import { useConsole } from '../viewer.js';
import { nameOf } from '../wording.js';
import { Admission } from './admission.js';

export interface PersonProps {
  person: api.StaffDetailsFragment;
  onChanged: (message?: string) => void;
}

export function PersonActions({ person, onChanged }: PersonProps) {
  const { viewer, announce } = useConsole();
  const { id, email, status } = person;
  const name = nameOf(person);
  const suspended = status === 'SUSPENDED';
  const run = (document: typeof api.StaffSuspendDocument) => async () =>
    (await request(document, { id })).result.errors;

  return (
    <div class="buttons">
      {viewer.may('users.approve') && status === 'PENDING' && (
        <Admission ids={[id]} withApproval={person.awaitingApproval} onDone={onChanged} />
      )}
      {viewer.may('users.create') && !suspended && !person.lastLoginAt && (
        <ConfirmedButton
          action="Send invitation"
          question={`Invite ${name}?`}
          submit={run(api.StaffSendInvitationDocument)}
          onDone={() => onChanged(`An invitation is on its way to ${email}.`)}
        >
          A link to start using the account goes to {email}.
        </ConfirmedButton>
      )}
      {viewer.may('users.edit') && !suspended && (
        <ConfirmedButton
          action="Send reset link"
          question={`Send ${name} a reset link?`}
          submit={run(api.StaffSendResetDocument)}
          onDone={() => onChanged(`A reset link is on its way to ${email}.`)}
        >
          It goes to {email}. Their password stays as it is until they use it.
        </ConfirmedButton>
      )}
      {viewer.may('users.recover') &&
        person.hasSecondFactor &&
        viewer.holdsAll(person.permissions) && (
          <ConfirmedButton
            action="Clear second factors"
            danger
            question={`Clear the second factors of ${name}?`}
            submit={run(api.StaffClearFactorsDocument)}
            onDone={() => onChanged(`${name} has no second factor now.`)}
          >
            First make sure that it is really them who asks. Their authenticator app, passkeys and
            recovery codes are removed, and they are logged out everywhere.
          </ConfirmedButton>
        )}
      {viewer.may('users.suspend') && status === 'ACTIVE' && (
        <ConfirmedButton
          action="End sessions"
          question={`Log ${name} out everywhere?`}
          submit={run(api.StaffEndSessionsDocument)}
          onDone={() => onChanged(`${name} is logged out everywhere.`)}
        >
          Every device is logged out at once. They can log in again.
        </ConfirmedButton>
      )}
      {viewer.may('users.suspend') &&
        (suspended ? (
          <ConfirmedButton
            action="Restore"
            question={`Restore ${name}?`}
            submit={run(api.StaffRestoreDocument)}
            onDone={() => onChanged(`${name} is restored.`)}
          >
            The account goes back to how it stood before the suspension.
          </ConfirmedButton>
        ) : (
          <ConfirmedButton
            action="Suspend"
            danger
            question={`Suspend ${name}?`}
            submit={run(api.StaffSuspendDocument)}
            onDone={() => onChanged(`${name} is suspended.`)}
          >
            They are logged out at once, and can't log in until the account is restored.
          </ConfirmedButton>
        ))}
      {viewer.may('users.delete') && (
        <ConfirmedButton
          action="Delete"
          danger
          question={`Delete ${name}?`}
          submit={run(api.StaffDeleteUserDocument)}
          onDone={() => {
            announce(`${name} is deleted.`);
            go('people');
          }}
        >
          The account {person.username} is erased, and this can't be undone. Its audit events stay,
          without its name.
        </ConfirmedButton>
      )}
    </div>
  );
}
