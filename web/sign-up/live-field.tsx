import type { ComponentProps } from 'preact';
import { useState } from 'preact/hooks';
import { StrengthMeter } from '../passwords/strength-meter.js';
import { Checklist, QUIET_RULES } from '../ui/checklist.js';
import { Field } from '../ui/field.js';
import type { LiveForm } from './use-live-form.js';

type Props = Pick<
  ComponentProps<typeof Field>,
  'label' | 'type' | 'autocomplete' | 'autocapitalize'
> & {
  form: LiveForm;
  name: 'username' | 'email' | 'firstName' | 'lastName' | 'password';
};

/**
 * Ticks a rule as soon as it is met. One that more typing may still meet is no fault until the
 * person leaves the field, but a value that is taken is told at once.
 */
export function LiveField({ form, name, ...field }: Props) {
  const [left, setLeft] = useState(false);
  const value = form.values[name];
  const check = form.verdict.fields.find((candidate) => candidate.field === name);
  const touched = value !== '';
  const current = touched && form.judged[name] === value;
  const finished = current && left;

  const rules = (check?.rules ?? [])
    .filter(({ code }) => !QUIET_RULES.includes(code))
    .map(({ code, description, passed }) => {
      const broken = code === 'TAKEN' ? current && check?.available === false : finished;
      return { code, description, passed: passed || (broken ? false : null) };
    });
  const problems = check?.errors.filter(({ code }) =>
    code === 'TAKEN' ? current : finished && QUIET_RULES.includes(code),
  );

  return (
    <Field
      {...field}
      name={name}
      value={value}
      onValue={(typed) => {
        setLeft(false);
        form.set(name, typed);
      }}
      onBlur={() => setLeft(true)}
      problem={problems?.map(({ message }) => message).join(' ')}
      invalid={finished && check?.valid === false}
    >
      {name === 'password' && (
        <StrengthMeter check={touched && form.judged.password ? check : undefined} />
      )}
      {rules.length > 0 && <Checklist rules={rules} touched={touched} />}
      {(name === 'username' || name === 'email') && (
        <span class="unseen" role="status">
          {touched && check?.available && `${field.label} is available.`}
        </span>
      )}
    </Field>
  );
}
