import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';
import { useFieldProblems } from '../ui/form.js';

interface Props {
  label: string;
  /** The API's name for the field, by which its errors find it. */
  name: string;
  value: string;
  onValue: (value: string) => void;
  children?: ComponentChildren;
}

function useControl({ label, name, value, onValue, children }: Props) {
  const id = useId();
  const problems = useFieldProblems(name);
  const attributes = {
    id,
    name,
    value,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
      onValue(currentTarget.value),
    'aria-invalid': problems.length > 0,
    'aria-describedby': `${id}-guidance`,
  };
  const labelled = (control: ComponentChildren) => (
    <div class="field">
      <label for={id}>{label}</label>
      {control}
      <div id={`${id}-guidance`}>
        {problems.length > 0 && (
          <p class="problem" role="alert">
            {problems.join(' ')}
          </p>
        )}
        {children}
      </div>
    </div>
  );
  return { attributes, labelled };
}

export function Select({
  options,
  ...props
}: Props & { options: { value: string; label: string }[] }) {
  const { attributes, labelled } = useControl(props);
  return labelled(
    <select {...attributes}>
      {!props.value && <option value="">Choose…</option>}
      {options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>,
  );
}

export function TextArea(props: Props) {
  const { attributes, labelled } = useControl(props);
  return labelled(<textarea {...attributes} rows={4} dir="auto" />);
}
