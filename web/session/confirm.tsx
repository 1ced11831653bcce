import type { ComponentChildren, ComponentProps } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Form } from '../ui/form.js';
import './confirm.css';

interface Props extends Pick<ComponentProps<typeof Form>, 'action' | 'submit'> {
  title: string;
  /** For what can't be undone. */
  danger?: boolean;
  /** Follows `onClose`, when `submit` has found nothing wrong. */
  onDone?: () => void;
  /** Stop rendering the dialog: it is done or cancelled. */
  onClose: () => void;
  /** The consequences, and any fields. */
  children?: ComponentChildren;
}

/** A modal question, open for as long as it is rendered. The browser traps and returns the focus. */
export function Confirm({ title, action, submit, danger, onDone, onClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Only closing gives the focus back, and a parent may just stop rendering it.
    return () => element?.close();
  }, []);

  function close() {
    dialog.current?.close();
    onClose();
  }
  function finish() {
    close();
    onDone?.();
  }

  // The heading takes the first focus, so that a stray Enter confirms nothing.
  return (
    <dialog
      ref={dialog}
      class="confirm"
      data-danger={danger}
      aria-labelledby={id}
      onClose={onClose}
    >
      <h2 id={id} tabIndex={-1} autofocus>
        {title}
      </h2>
      <Form action={action} submit={submit} onDone={finish}>
        {children}
      </Form>
      <button class="button secondary" type="button" onClick={close}>
        Cancel
      </button>
    </dialog>
  );
}
