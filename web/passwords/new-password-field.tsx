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
  const typed = field.value !== '';
  const { data, asked, failure } = useQuery(
    CheckPasswordDocument,
    { password: field.value, related },
    typed ? TYPING_PAUSE_MS : 0,
  );
  // The answer in hand may still be the one for the empty field, which breaks every rule.
  const touched = typed && Boolean(asked?.password);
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
