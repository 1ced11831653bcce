import { useRef, useState } from 'preact/hooks';
import { sentenceFor } from '../api/client.js';
import type { Query } from '../api/use-query.js';
import { Alert } from '../ui/alert.js';
import { Icon } from '../ui/icon.js';
import { reloadSections } from './changes.js';

/** Resolves to the API's errors, or to null when there is nothing to say. */
type Work = () => Promise<{ message: string }[] | null>;

/** How a section's last action went. Render `view` from the start, or no screen reader hears it. */
export function useOutcome() {
  const [{ done, failure, busy }, set] = useState<{ done?: string; failure?: string; busy?: true }>(
    {},
  );
  const status = useRef<HTMLParagraphElement>(null);
  const running = useRef(false);

  function succeed(sentence: string) {
    set({ done: sentence });
    reloadSections();
  }

  /** Runs what a lone button does. */
  async function run(work: Work, sentence: string): Promise<boolean> {
    if (running.current) return false;
    running.current = true;
    set({ busy: true });
    const errors = await work().catch((error: unknown) => [{ message: sentenceFor(error) }]);
    running.current = false;
    if (!errors) set({});
    else if (errors.length === 0) succeed(sentence);
    else set({ failure: errors.map(({ message }) => message).join(' ') });
    return errors?.length === 0;
  }

  /** The same for a button that goes with what it removes, and would take the focus along. */
  async function remove(work: Work, sentence: string) {
    if (!(await run(work, sentence))) return;
    status.current?.closest('section')?.querySelector('h2')?.focus({ preventScroll: true });
  }

  const view = (
    <>
      <p ref={status} class="saved" role="status">
        {done && <Icon name="check" />}
        {done}
      </p>
      {failure && <Alert>{failure}</Alert>}
    </>
  );
  return { view, busy, run, remove, succeed, clear: () => set({}) };
}

/** What a section shows while its query has no answer. */
export function Pending({ query: { data, failure, retry } }: { query: Query<unknown> }) {
  if (!failure) return data ? null : <p class="note">Loading…</p>;
  return (
    <>
      <Alert>{failure}</Alert>
      <button class="button secondary" type="button" onClick={retry}>
        Try again
      </button>
    </>
  );
}
