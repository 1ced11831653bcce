import type { ComponentChildren } from 'preact';
import type { Query } from '../../api/use-query.js';
import { Icon } from '../../ui/icon.js';

export const Alert = ({ children }: { children: ComponentChildren }) => (
  <p class="alert" role="alert">
    <Icon name="alert" />
    {children}
  </p>
);

export const Busy = ({ children }: { children: ComponentChildren }) => (
  <p class="empty" role="status">
    <span class="spinner" />
    {children}
  </p>
);

interface Props<Data> {
  query: Query<Data>;
  children: (data: Data) => ComponentChildren;
}

export function Loaded<Data>({ query: { data, failure, retry }, children }: Props<Data>) {
  if (data) return <>{children(data)}</>;
  if (!failure) return <Busy>Loading…</Busy>;
  return (
    <div class="stack">
      <Alert>{failure}</Alert>
      <button class="button secondary" onClick={retry}>
        Try again
      </button>
    </div>
  );
}
