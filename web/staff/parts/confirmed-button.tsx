import type { ComponentChildren, ComponentProps } from 'preact';
import { useState } from 'preact/hooks';
import { Confirm } from '../../session/confirm.js';

interface Props extends Omit<ComponentProps<typeof Confirm>, 'onClose' | 'title' | 'children'> {
  question: string;
  /** What follows from it. */
  children: ComponentChildren;
}

/** A button that asks first, and shows a refusal in its dialog. */
export function ConfirmedButton({ question, children, ...dialog }: Props) {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <button
        class="button secondary"
        type="button"
        data-danger={dialog.danger}
        onClick={() => setAsking(true)}
      >
        {dialog.action}
      </button>
      {asking && (
        <Confirm {...dialog} title={question} onClose={() => setAsking(false)}>
          <p>{children}</p>
        </Confirm>
      )}
    </>
  );
}
