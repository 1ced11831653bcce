import { useState } from 'preact/hooks';
import type { Account, Gender } from '../../src/client/index.js';
import { matric } from '../api/client.js';
import { useQuery } from '../api/use-query.js';
import { OwnProfileChoicesDocument } from '../generated/operations.js';
import { Panel } from '../session/panel.js';
import { Field } from '../ui/field.js';
import { Form } from '../ui/form.js';
import { GenderField } from '../ui/gender-field.js';
import { SelectField } from '../ui/select-field.js';
import { BiographyField } from './biography-field.js';
import { Pending, useOutcome } from './outcome.js';

type Name = 'firstName' | 'lastName' | 'gender' | 'level' | 'title' | 'biography';
type Values = Partial<Record<Name, string | null>>;

export function Profile({ user }: { user: Account }) {
  const outcome = useOutcome();
  const choices = useQuery(OwnProfileChoicesDocument, {});
  // Only edits are sent, so an imported value that today's rules refuse doesn't block the rest.
  const [edits, setEdits] = useState<Values>({});
  const values: Values = { ...user, ...edits };

  const bind = (name: Name) => ({
    name,
    value: values[name] ?? '',
    onValue: (value: string) => {
      outcome.clear();
      setEdits((others) => ({ ...others, [name]: value }));
    },
  });

  /** What the account holds stays on offer, though the institution's list may have dropped it. */
  const optionsOf = (name: 'level' | 'title') => {
    const offered = choices.data?.signUpRules[`${name}s`] ?? [];
    const held = (user as Values)[name];
    return held && !offered.includes(held) ? [held, ...offered] : offered;
  };

  async function save() {
    outcome.clear();
    const { errors } = await matric.updateProfile({
      ...edits,
      gender: edits.gender as Gender | undefined,
    });
    // What was typed during the request is still to be saved.
    if (errors.length === 0) setEdits((now) => (now === edits ? {} : now));
    return errors;
  }

  return (
    <Panel title="Profile">
      {!user.profileComplete && <p class="note">Some of your details are still missing.</p>}
      {choices.failure && <Pending query={choices} />}
      <Form
        action="Save profile"
        submit={save}
        onDone={() => outcome.succeed('Your profile is saved.')}
      >
        <div class="pairs">
          <Field
            label="First name"
            autocomplete="given-name"
            autocapitalize="words"
            {...bind('firstName')}
          />
          <Field
            label="Last name"
            autocomplete="family-name"
            autocapitalize="words"
            {...bind('lastName')}
          />
          <GenderField
            value={(values.gender ?? '') as Gender | ''}
            onValue={bind('gender').onValue}
          />
          {user.kind === 'STUDENT' ? (
            <SelectField label="Level" options={optionsOf('level')} {...bind('level')} />
          ) : (
            <SelectField label="Title" options={optionsOf('title')} {...bind('title')} />
          )}
        </div>
        <BiographyField {...bind('biography')} />
      </Form>
      {outcome.view}
    </Panel>
  );
}
