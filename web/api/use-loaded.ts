import { useEffect, useState } from 'preact/hooks';
import { sentenceFor } from './client.js';

/** Runs `load` once. `failure` is a sentence. */
export function useLoaded<Data>(load: () => Promise<Data>): { data?: Data; failure?: string } {
  const [outcome, setOutcome] = useState<{ data?: Data; failure?: string }>({});
  useEffect(() => {
    load().then(
      (data) => setOutcome({ data }),
      (error: unknown) => setOutcome({ failure: sentenceFor(error) }),
    );
  }, []);
  return outcome;
}
