import { type ComponentChildren, createContext } from 'preact';
import { useContext, useRef, useState } from 'preact/hooks';
import { sentenceFor } from '../api/client.js';
import type { ProblemFragment } from '../generated/operations.js';
import { Icon } from './icon.js';

export type Problem = Pick<ProblemFragment, 'field' | 'message'>;

const Problems = createContext<Problem[]>([]);

/** What the last submission found wrong with a field, until the field is edited. */
export const useFieldProblems = (name: string) =>
  useContext(Problems)
    .filter(({ field }) => field === name)
    .map(({ message }) => message);

interface Props {
  /** The button's text. */
  action: string;
  /** Resolves to the API's errors; none means that it is done, and null that the person backed out. */
  submit: () => Promise<Problem[] | null>;
  onDone?: () => void;
  /** False greys the button. A press still submits, which is how a person learns what is missing. */
  ready?: boolean;
  children?: ComponentChildren;
}

export function Form({ action, submit, onDone, ready = true, children }: Props) {
  const form = useRef<HTMLFormElement>(null);
  const [busy, setBusy] = useState(false);
  const [problems, setProblems] = useState<Problem[]>([]);
  // State changes only at the next render, which a double click can beat.
  const sending = useRef(false);

  const inputs = () => [...(form.current?.querySelectorAll<HTMLInputElement>('[name]') ?? [])];
  const inputOf = ({ field }: Problem) => inputs().find(({ name }) => name === field);

  async function send() {
    if (sending.current) return;
    sending.current = true;
    setBusy(true);
    setProblems([]);
    const found: Problem[] | null = await submit().catch((error: unknown) => [
      { message: sentenceFor(error) },
    ]);
    sending.current = false;
    setBusy(false);
    if (!found) return;
    setProblems(found);
    inputs()
      .find(({ name }) => found.some(({ field }) => field === name))
      ?.focus();
    if (found.length === 0) onDone?.();
  }

  const onSubmit = (event: Event) => {
    event.preventDefault();
    void send();
  };
  const onInput = ({ target }: Event) =>
    setProblems(problems.filter(({ field }) => field !== (target as HTMLInputElement).name));
  const general = problems.filter((problem) => !inputOf(problem));

  // The server's rules are the only ones, hence noValidate. A disabled button would lose the focus.
  return (
    <form ref={form} method="post" noValidate onSubmit={onSubmit} onInput={onInput}>
      <Problems.Provider value={problems}>{children}</Problems.Provider>
      {general.length > 0 && (
        <p class="alert" role="alert">
          <Icon name="alert" />
          {general.map(({ message }) => message).join(' ')}
        </p>
      )}
      <button
        class="button"
        type="submit"
        aria-disabled={busy || !ready}
        data-unready={!ready || undefined}
      >
        {busy && <span class="spinner" />}
        {action}
      </button>
    </form>
  );
}
