import { useId } from 'preact/hooks';
import { FieldProblems } from './field.js';
import { useFieldProblems } from './form.js';
import { Icon } from './icon.js';

interface Props<Value extends string> {
  label: string;
  name: string;
  /** The values, or each value with its text. */
  options: Value[] | Record<Value, string>;
  /** Empty until a choice is made. */
  value: Value | '';
  onValue: (value: Value) => void;
}

export function SelectField<Value extends string>(props: Props<Value>) {
  const { label, name, options, value, onValue } = props;
  const id = useId();
  const problems = useFieldProblems(name);
  const entries = Array.isArray(options)
    ? options.map((option) => [option, option])
    : Object.entries<string>(options);

  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="control choice">
        <select
          id={id}
          name={name}
          required
          value={value}
          onInput={(event) => onValue(event.currentTarget.value as Value)}
          aria-invalid={problems.length > 0}
          aria-describedby={`${id}-problems`}
        >
          <option value="" disabled>
            Choose…
          </option>
          {entries.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
        <Icon name="arrow" />
      </div>
      <FieldProblems id={`${id}-problems`} problems={problems} />
    </div>
  );
}
