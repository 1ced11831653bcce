import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';
import { useFieldProblems } from '../../ui/form.js';

export type Options = (readonly [value: string, label: string])[];

interface Props {
  label: string;
  /** The API's name for the field, by which its errors find it. */
  name: string;
  value: string;
  onValue: (value: string) => void;
  /** With them, it is a list to choose from. */
  options?: Options;
  type?: 'text' | 'search' | 'date' | 'lines';
  placeholder?: string;
  required?: boolean;
  hint?: string;
}

/** A filter, or a field about someone else: optional unless it says so, and never autofilled. */
export function Input(props: Props) {
  const {
    label,
    name,
    value,
    onValue,
    options,
    type = 'text',
    placeholder,
    required,
    hint,
  } = props;
  const id = useId();
  const problems = useFieldProblems(name);
  const shared = {
    id,
    name,
    value,
    required,
    autocomplete: 'off',
    'aria-invalid': problems.length > 0,
    'aria-describedby': `${id}-help`,
    onInput: (event: Event) => onValue((event.currentTarget as HTMLInputElement).value),
  };
  return (
    <div class="entry" data-type={type}>
      <label for={id}>{label}</label>
      {options ? (
        <select {...shared}>
          {options.map(([key, text]) => (
            <option key={key} value={key}>
              {text}
            </option>
          ))}
        </select>
      ) : type === 'lines' ? (
        <textarea {...shared} rows={3} placeholder={placeholder} />
      ) : (
        <input
          {...shared}
          // Preact types each kind of input apart, and takes no union of them.
          {...(type === 'text' ? { type } : type === 'date' ? { type } : { type })}
          placeholder={placeholder}
          spellcheck={false}
          autocapitalize="none"
        />
      )}
      <div id={`${id}-help`}>
        {problems.length > 0 && (
          <p class="problem" role="alert">
            {problems.join(' ')}
          </p>
        )}
        {hint && <p class="note">{hint}</p>}
      </div>
    </div>
  );
}

interface TickProps {
  checked: boolean;
  onChecked: (checked: boolean) => void;
  detail?: string;
  children: ComponentChildren;
}

export const Tick = ({ checked, onChecked, detail, children }: TickProps) => (
  <label class="tick">
    <input
      type="checkbox"
      checked={checked}
      onChange={(event) => onChecked(event.currentTarget.checked)}
    />
    <span>
      {children} {detail && <span class="note">{detail}</span>}
    </span>
  </label>
);

export const toggled = (list: string[], items: string[], on: boolean) =>
  on ? [...new Set([...list, ...items])] : list.filter((item) => !items.includes(item));
