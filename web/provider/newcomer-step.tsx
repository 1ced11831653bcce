import { useState } from 'preact/hooks';
import type { Gender, UserKind } from '../../src/client/index.js';
import { matric } from '../api/client.js';
import { useLoaded } from '../api/use-loaded.js';
import { Card } from '../ui/card.js';
import { Field } from '../ui/field.js';
import { Form } from '../ui/form.js';
import { GenderField, NO_GENDER } from '../ui/gender-field.js';
import { Loading } from '../ui/loading.js';
import { SelectField } from '../ui/select-field.js';

export type Outcome = Awaited<ReturnType<typeof matric.finishProviderLogin>>;

const KINDS = { STUDENT: 'Student', LECTURER: 'Lecturer' };
const NAMES = [
  { label: 'First name', name: 'firstName', autocomplete: 'given-name' },
  { label: 'Last name', name: 'lastName', autocomplete: 'family-name' },
] as const;

interface Props {
  newcomer: NonNullable<Outcome['newcomer']>;
  rememberMe?: boolean;
  /** The form is over, well or badly. */
  onOutcome: (outcome: Outcome) => void;
}

export function NewcomerStep({ newcomer, rememberMe, onOutcome }: Props) {
  const { ticket, email, kinds } = newcomer;
  const { data: rules, failure } = useLoaded(() => matric.signUpRules());
  const [kind, setKind] = useState<UserKind>(kinds[0] ?? 'STUDENT');
  const [gender, setGender] = useState<Gender | ''>('');
  const [values, setValues] = useState({
    firstName: newcomer.firstName ?? '',
    lastName: newcomer.lastName ?? '',
    username: '',
    level: '',
    title: '',
  });
  if (!rules) return <Loading failure={failure} />;

  const bind = (name: keyof typeof values) => ({
    name,
    value: values[name],
    onValue: (value: string) => setValues((before) => ({ ...before, [name]: value })),
  });

  async function submit() {
    if (!gender) return [NO_GENDER];
    const { username, level, title, ...names } = values;
    const own = kind === 'STUDENT' ? { username, level } : { title };
    const input = { ticket, kind, gender, rememberMe, ...names, ...own };
    const outcome = await matric.signUpWithProvider(input);
    if (outcome.errors.every(({ field }) => !field || field === 'ticket')) onOutcome(outcome);
    return outcome.errors;
  }

  return (
    <Card title="Create your account" icon="person">
      <p>
        You are <strong>{email}</strong>. Check these details to finish. You need no password.
      </p>
      <Form action="Create my account" submit={submit}>
        {kinds.length > 1 && (
          <SelectField<UserKind>
            label="I am a"
            name="kind"
            options={KINDS}
            value={kind}
            onValue={setKind}
          />
        )}
        <div class="field-pair">
          {NAMES.map((field) => (
            <Field key={field.name} {...field} autocapitalize="words" {...bind(field.name)} />
          ))}
        </div>
        {kind === 'STUDENT' && (
          <Field
            label="Matriculation number"
            autocomplete="username"
            autocapitalize="characters"
            {...bind('username')}
          />
        )}
        <div class="field-pair">
          {kind === 'STUDENT' ? (
            <SelectField key="level" label="Level" options={rules.levels} {...bind('level')} />
          ) : (
            <SelectField key="title" label="Title" options={rules.titles} {...bind('title')} />
          )}
          <GenderField value={gender} onValue={setGender} />
        </div>
      </Form>
    </Card>
  );
}
