import { useEffect, useMemo, useState } from 'preact/hooks';
import type { SignUpDraft, UserKind, Verdict } from '../../src/client/index.js';
import { matric } from '../api/client.js';
import { BLANK, draftOf, type Values } from './application.js';

export interface LiveForm {
  values: Values;
  set: <Name extends keyof Values>(name: Name, value: Values[Name]) => void;
  /** The latest verdict, which stays while the next is on its way. */
  verdict: Verdict;
  /** The draft that it is about. */
  judged: SignUpDraft;
  /** True while the checks get no answer. */
  unchecked: boolean;
}

/** `first` is the verdict on the blank form, so that the checklists are there from the start. */
export function useLiveForm(kind: UserKind, first: Verdict): LiveForm {
  const [values, setValues] = useState(BLANK);
  const [latest, setLatest] = useState({ verdict: first, judged: draftOf(kind, BLANK) });
  const [unchecked, setUnchecked] = useState(false);

  const live = useMemo(
    () =>
      matric.liveValidation({
        onVerdict(verdict, judged) {
          setLatest({ verdict, judged });
          setUnchecked(false);
        },
        onError: () => setUnchecked(true),
      }),
    [],
  );
  useEffect(() => {
    live.update(draftOf(kind, values));
    return () => live.stop();
  }, [values]);

  return {
    values,
    // A password manager fills several fields between two renders.
    set: (name, value) => setValues((before) => ({ ...before, [name]: value })),
    ...latest,
    unchecked,
  };
}
