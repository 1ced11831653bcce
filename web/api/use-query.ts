import { useEffect, useState } from 'preact/hooks';
import type { TypedDocumentString } from '../generated/operations.js';
import { request, sentenceFor } from './client.js';

export interface Query<Data> {
  /** The last answer, which stays while the next one loads. */
  data?: Data;
  /** Why there is no answer, as a sentence. */
  failure?: string;
  retry: () => void;
  /** Asks again after a change, and keeps the last answer meanwhile. */
  refresh: () => void;
}

/** Asks again whenever the variables change and then rest for `pauseMs`. `data` answers `asked`. */
export function useQuery<Data, Variables>(
  document: TypedDocumentString<Data, Variables>,
  variables: NoInfer<Variables>,
  pauseMs = 0,
): Query<Data> & { asked?: Variables } {
  const [outcome, setOutcome] = useState<
    Pick<Query<Data>, 'data' | 'failure'> & { asked?: Variables }
  >({});
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    // Answers can overtake each other, and an older one must never replace a newer.
    let current = true;
    const timer = setTimeout(() => {
      request(document, variables).then(
        (data) => current && setOutcome({ data, asked: variables }),
        (error: unknown) => current && setOutcome({ failure: sentenceFor(error) }),
      );
    }, pauseMs);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [document, JSON.stringify(variables), attempt]);

  const refresh = () => setAttempt((count) => count + 1);
  const retry = () => {
    setOutcome({});
    refresh();
  };
  return { ...outcome, retry, refresh };
}
