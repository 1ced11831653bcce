import { useEffect, useRef } from 'preact/hooks';
import { matric } from '../api/client.js';
import { type Query, useQuery } from '../api/use-query.js';
import type { TypedDocumentString } from '../generated/operations.js';

const listeners = new Set<() => void>();

/** One change shows in several sections: a new password also ends sessions and adds activity. */
export function reloadSections(): void {
  void matric.reloadUser().catch(() => undefined);
  for (const listener of listeners) listener();
}

/** A query that follows `reloadSections`, and keeps its last answer meanwhile. */
export function useSectionQuery<Data, Variables>(
  document: TypedDocumentString<Data, Variables>,
  variables: NoInfer<Variables>,
): Query<Data> {
  const query = useQuery(document, variables);
  const last = useRef(query.data);
  last.current = query.data ?? last.current;
  useEffect(() => {
    listeners.add(query.retry);
    return () => void listeners.delete(query.retry);
  });
  return { ...query, data: last.current };
}
