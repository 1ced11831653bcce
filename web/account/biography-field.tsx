import { useId } from 'preact/hooks';
import { FieldProblems } from '../ui/field.js';
import { useFieldProblems } from '../ui/form.js';

interface Props {
  name: string;
  value: string;
  onValue: (value: string) => void;
}

export function BiographyField({ name, value, onValue }: Props) {
  const id = useId();
  const problems = useFieldProblems(name);
  return (
    <div class="field">
      <label for={id}>Biography</label>
      <textarea
        id={id}
        name={name}
        rows={4}
        dir="auto"
        value={value}
        onInput={(event) => onValue(event.currentTarget.value)}
        aria-invalid={problems.length > 0}
        aria-describedby={`${id}-problems ${id}-guidance`}
      />
      <FieldProblems id={`${id}-problems`} problems={problems} />
      <p id={`${id}-guidance`} class="note">
        Optional. Plain text, up to 1,000 characters.
      </p>
    </div>
  );
}
