import type { ComponentChildren } from 'preact';
import { useId, useState } from 'preact/hooks';
import { useFieldProblems } from './form.js';

interface Props {
  label: string;
  /** The API's name for the field, by which its errors find it. */
  name: string;
  type?: 'text' | 'email' | 'password' | 'digits';
  autocomplete: string;
  value: string;
  /** Without it, the field is read-only. */
  onValue?: (value: string) => void;
  onBlur?: () => void;
  autocapitalize?: 'none' | 'words' | 'characters';
  /** What a live check finds wrong. A submission's problems take its place. */
  problem?: string;
  /** Marks the field when its guidance already says what is wrong. */
  invalid?: boolean;
  /** Guidance below the field, which a screen reader reads with it. */
  children?: ComponentChildren;
}

export function Field(props: Props) {
  const { label, name, type = 'text', autocomplete, value, onValue, children } = props;
  const id = useId();
  const submitted = useFieldProblems(name);
  const problems = submitted.length === 0 && props.problem ? [props.problem] : submitted;
  const [revealed, setRevealed] = useState(false);

  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="control">
        <input
          id={id}
          name={name}
          // Browsers rewrite the value of type="email", turning a Unicode domain into punycode.
          {...(type === 'password' && !revealed ? { type } : { type: 'text' })}
          inputMode={type === 'email' ? 'email' : type === 'digits' ? 'numeric' : 'text'}
          autocomplete={autocomplete}
          autocapitalize={props.autocapitalize ?? 'none'}
          // A spelling checker may send a revealed password to its vendor.
          spellcheck={false}
          required={Boolean(onValue)}
          readOnly={!onValue}
          value={value}
          onInput={(event) => onValue?.(event.currentTarget.value)}
          onBlur={props.onBlur}
          aria-invalid={problems.length > 0 || Boolean(props.invalid)}
          aria-describedby={`${id}-problems ${id}-guidance`}
        />
        {type === 'password' && (
          <button class="reveal" type="button" onClick={() => setRevealed(!revealed)}>
            {revealed ? 'Hide' : 'Show'}
            <span class="unseen"> password</span>
          </button>
        )}
      </div>
      <FieldProblems id={`${id}-problems`} problems={problems} />
      <div id={`${id}-guidance`}>{children}</div>
    </div>
  );
}

export const FieldProblems = ({ id, problems }: { id: string; problems: string[] }) => (
  <div id={id}>
    {problems.length > 0 && (
      <p class="problem" role="alert">
        {problems.join(' ')}
      </p>
    )}
  </div>
);
