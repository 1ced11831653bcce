import type { UserKind, Verdict } from '../../src/client/index.js';
import { Form } from '../ui/form.js';
import { GenderField } from '../ui/gender-field.js';
import { SelectField } from '../ui/select-field.js';
import { type Application, apply } from './application.js';
import { LiveField } from './live-field.js';
import { type LiveForm, useLiveForm } from './use-live-form.js';

const EmailField = ({ form }: { form: LiveForm }) => (
  <LiveField form={form} label="Email address" name="email" type="email" autocomplete="email" />
);

const StudentFields = ({ form, levels }: { form: LiveForm; levels: string[] }) => (
  <>
    <div class="field-pair">
      <LiveField
        form={form}
        label="First name"
        name="firstName"
        autocomplete="given-name"
        autocapitalize="words"
      />
      <LiveField
        form={form}
        label="Last name"
        name="lastName"
        autocomplete="family-name"
        autocapitalize="words"
      />
    </div>
    <div class="field-pair roomy">
      <LiveField
        form={form}
        label="Matriculation number"
        name="username"
        autocomplete="username"
        autocapitalize="characters"
      />
      <EmailField form={form} />
    </div>
    <div class="field-pair">
      <SelectField
        label="Level"
        name="level"
        options={levels}
        value={form.values.level}
        onValue={(level) => form.set('level', level)}
      />
      <GenderField value={form.values.gender} onValue={(gender) => form.set('gender', gender)} />
    </div>
    <LiveField
      form={form}
      label="Password"
      name="password"
      type="password"
      autocomplete="new-password"
    />
  </>
);

interface Props {
  kind: UserKind;
  levels: string[];
  first: Verdict;
  onAccepted: (application: Application) => void;
}

export function SignUpForm({ kind, levels, first, onAccepted }: Props) {
  const form = useLiveForm(kind, first);
  return (
    <Form
      action="Create my account"
      ready={form.verdict.valid || form.unchecked}
      submit={() => apply(kind, form.values, onAccepted)}
    >
      {kind === 'STUDENT' ? (
        <StudentFields form={form} levels={levels} />
      ) : (
        <>
          <p class="note">
            Your address is all we need for now. We'll make you a username, and mail you a link at
            which you choose a password.
          </p>
          <EmailField form={form} />
        </>
      )}
      {form.unchecked && (
        <p class="note">We can't check as you type just now. You can still go on.</p>
      )}
    </Form>
  );
}
