import { useQuery } from '../api/use-query.js';
import { CheckPasswordDocument } from '../generated/operations.js';
import { Checklist, QUIET_RULES } from '../ui/checklist.js';
import { Field } from '../ui/field.js';
import { StrengthMeter } from './strength-meter.js';

/** Shorter than a glance at the checklist, and longer than the gap between fast keystrokes. */
const TYPING_PAUSE_MS = 150;

interface Props {
  label: string;
  value: string;
  onValue: (value: string) => void;
  /** The person's names, username and email, which the password must not resemble. */
  related: string[];
}

export function NewPasswordField({ related, ...field }: Props) {
  const touched = field.value !== '';
  const { data, failure } = useQuery(
    CheckPasswordDocument,
    { password: field.value, related },
    touched ? TYPING_PAUSE_MS : 0,
  );
  const check = data?.checkPassword;
  const rules = (check?.rules ?? []).filter(
    ({ code, passed }) => !QUIET_RULES.includes(code) || (touched && !passed),
  );

  return (
    <Field {...field} name="password" type="password" autocomplete="new-password">
      <StrengthMeter check={touched ? check : undefined} />
      {check && <Checklist rules={rules} touched={touched} />}
      {failure && <p class="note">We can't check as you type just now. You can still go on.</p>}
    </Field>
  );
}
