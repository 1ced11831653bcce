import type { ComponentChildren } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Account } from '../../src/client/index.js';
import { matric, sentenceFor } from '../api/client.js';
import { Card } from '../ui/card.js';

/** Shows its page to someone who is logged in, and sends anyone else to log in and come back. */
export function SignedIn({ children }: { children: (user: Account) => ComponentChildren }) {
  const [user, setUser] = useState<Account | null>();
  const [failure, setFailure] = useState<string>();

  useEffect(() => {
    matric.currentUser().then(setUser, (error: unknown) => setFailure(sentenceFor(error)));
    const stops = [matric.onChange(setUser), matric.watchSession()];
    return () => stops.forEach((stop) => stop());
  }, []);

  useEffect(() => {
    const next = location.pathname + location.search + location.hash;
    if (user === null) location.replace(`/login?${new URLSearchParams({ next }).toString()}`);
  }, [user]);

  if (user) return <>{children(user)}</>;
  if (!failure) return <p class="waiting">Loading…</p>;
  return (
    <Card title="We couldn't load your account" icon="alert" tone="bad">
      <p>{failure}</p>
      <button class="button" onClick={() => location.reload()}>
        Try again
      </button>
    </Card>
  );
}
