import { useRef, useState } from 'preact/hooks';
import { sentenceFor } from '../api/client.js';
import { Alert } from '../ui/alert.js';
import type { Problem } from '../ui/form.js';
import { Icon } from '../ui/icon.js';

interface Props {
  /** As a form's. */
  submit: () => Promise<Problem[] | null>;
  onDone?: () => void;
  children: string;
}

export function PasskeyButton({ submit, onDone, children }: Props) {
  const [{ busy, failure }, set] = useState<{ busy?: true; failure?: string }>({});
  const running = useRef(false);

  async function run() {
    if (running.current) return;
    running.current = true;
    set({ busy: true });
    const found = await submit().catch((error: unknown) => [{ message: sentenceFor(error) }]);
    running.current = false;
    set({ failure: found?.map(({ message }) => message).join(' ') });
    if (found?.length === 0) onDone?.();
  }

  return (
    <>
      <button
        class="button secondary"
        type="button"
        aria-disabled={busy}
        onClick={() => void run()}
      >
        {busy ? <span class="spinner" /> : <Icon name="key" />}
        {children}
      </button>
      {failure && <Alert>{failure}</Alert>}
    </>
  );
}
