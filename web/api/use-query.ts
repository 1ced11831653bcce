import { useEffect, useState } from 'preact/hooks';
import type { TypedDocumentString } from '../generated/operations.js';
import { request, sentenceFor } from './client.js';

export interface Query<Data> {
  /** The last answer, which stays while the next one loads. */
  data?: Data;
  /** Why there is no answer, as a sentence. */
  failure?: string;
  retry: () => void;
}

/** Asks again whenever the variables change and then rest for `pauseMs`. */
export function useQuery<Data, Variables>(
  document: TypedDocumentString<Data, Variables>,
  variables: NoInfer<Variables>,
  pauseMs = 0,
): Query<Data> {
  const [outcome, setOutcome] = useState<Omit<Query<Data>, 'retry'>>({});
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    // Answers can overtake each other, and an older one must never replace a newer.
    let current = true;
    const timer = setTimeout(() => {
      request(document, variables).then(
        (data) => current && setOutcome({ data }),
        (error: unknown) => current && setOutcome({ failure: sentenceFor(error) }),
      );
    }, pauseMs);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [document, JSON.stringify(variables), attempt]);

  const retry = () => {
    setOutcome({});
    setAttempt(attempt + 1);
  };
  return { ...outcome, retry };
}
