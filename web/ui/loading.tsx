import { Card } from './card.js';

/** Stands in for a step until what it needs has come, or says why that won't. */
export function Loading({ failure }: { failure?: string }) {
  if (!failure) {
    return (
      <p class="waiting" role="status">
        <span class="spinner" /> Loading…
      </p>
    );
  }
  return (
    <Card title="We couldn't load this page" icon="alert" tone="bad">
      <p role="alert">{failure}</p>
      <button class="button" type="button" onClick={() => location.reload()}>
        Try again
      </button>
    </Card>
  );
}
