import { useQuery } from '../api/use-query.js';
import { CheckPasswordDocument, type ErrorCode } from '../generated/operations.js';
import { Checklist } from '../ui/checklist.js';
import { Field } from '../ui/field.js';

/** Shorter than a glance at the checklist, and longer than the gap between fast keystrokes. */
const TYPING_PAUSE_MS = 150;
const STRENGTHS = ['Very weak', 'Weak', 'Fair', 'Strong', 'Very strong'];
/** Hardly anyone breaks these, so they are listed only when broken. */
const QUIET_RULES: ErrorCode[] = ['TOO_LONG', 'INVALID_FORMAT'];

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
  const strength = touched ? (check?.strength ?? undefined) : undefined;
  const rules = (check?.rules ?? []).filter(
    ({ code, passed }) => !QUIET_RULES.includes(code) || (touched && !passed),
  );
  const unmet = rules.filter(({ passed }) => !passed);

  return (
    <Field {...field} name="password" type="password" autocomplete="new-password">
      <div class="strength" data-strength={strength}>
        <span class="bar" />
        <span role="status">
          {strength === undefined ? 'Strength' : STRENGTHS[strength]}
          {touched && check && (
            <span class="unseen">
              {check.valid
                ? '. Every rule is met.'
                : `. Not met: ${unmet.map(({ description }) => description).join('; ')}`}
            </span>
          )}
        </span>
      </div>
      {check && <Checklist rules={rules} touched={touched} />}
      {failure && <p class="note">We can't check as you type just now. You can still go on.</p>}
    </Field>
  );
}
