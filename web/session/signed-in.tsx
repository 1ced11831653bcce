import { type ComponentChildren, Fragment } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Account } from '../../src/client/index.js';
import { matric, sentenceFor } from '../api/client.js';
import { mustEnrol } from '../login/destination.js';
import { Card } from '../ui/card.js';

interface Props {
  /** Keeps the page up though the session ends, for a step that ends it and has a last word. */
  linger?: boolean;
  children: (user: Account) => ComponentChildren;
}

/** Shows its page to someone who is logged in, and sends anyone else to log in and come back. */
export function SignedIn({ linger, children }: Props) {
  const [user, setUser] = useState<Account | null>();
  const shown = useRef(user);
  const barred = user && mustEnrol(user);
  if (!barred && (user || !linger)) shown.current = user;
  const [failure, setFailure] = useState<string>();

  useEffect(() => {
    matric.currentUser().then(setUser, (error: unknown) => setFailure(sentenceFor(error)));
    const stops = [matric.onChange(setUser), matric.watchSession()];
    return () => stops.forEach((stop) => stop());
  }, []);

  useEffect(() => {
    const next = location.pathname + location.search + location.hash;
    const query = new URLSearchParams({ next }).toString();
    if (barred) location.replace(`/enrol?${query}`);
    else if (user === null && !linger) location.replace(`/login?${query}`);
  }, [user, linger]);

  // The key keeps one person's drafts from the next, who may log in from another tab.
  if (shown.current) return <Fragment key={shown.current.id}>{children(shown.current)}</Fragment>;
  if (!failure)
    return (
      <p class="waiting" role="status">
        <span class="spinner" /> Loading…
      </p>
    );
  return (
    <Card title="We couldn't load your account" icon="alert" tone="bad">
      <p role="alert">{failure}</p>
      <button class="button" onClick={() => location.reload()}>
        Try again
      </button>
    </Card>
  );
}
