import { hrefWith, type Route } from '../route.js';
import { figure } from '../wording.js';

export const PAGE_SIZE = 25;

/** Cursors only lead forward, so the route keeps each one that led to this page. */
export const pageOf = ({ params }: Route) => ({
  first: PAGE_SIZE,
  after: params.getAll('after').pop(),
});

interface Props {
  /** From 1. */
  page: number;
  pages?: number;
  hasNext: boolean;
  onPage: (page: number) => void;
}

/** A button at either end stays in place, and so keeps the focus. */
export function Pager({ page, pages, hasNext, onPage }: Props) {
  if (page === 1 && !hasNext) return null;
  const step = (label: string, to: number, possible: boolean) => (
    <button
      class="button secondary"
      type="button"
      aria-disabled={!possible}
      onClick={({ currentTarget }) => {
        if (!possible) return;
        currentTarget.closest('nav')?.parentElement?.scrollIntoView();
        onPage(to);
      }}
    >
      {label}
    </button>
  );
  return (
    <nav class="pager" aria-label="Pages">
      {step('Previous', page - 1, page > 1)}
      <span class="note" aria-live="polite">
        Page {figure(page)}
        {pages !== undefined && ` of ${figure(pages)}`}
      </span>
      {step('Next', page + 1, hasNext)}
    </nav>
  );
}

interface CursorProps {
  route: Route;
  pageInfo: { endCursor?: string | null; hasNextPage: boolean };
}

export function CursorPager({ route, pageInfo: { endCursor, hasNextPage } }: CursorProps) {
  const trail = route.params.getAll('after');
  function turn(page: number) {
    // While the next page loads, the end of the last one is still at hand.
    const cursors = [...new Set([...trail, endCursor ?? ''])].slice(0, page - 1);
    const params = new URLSearchParams(route.params);
    params.delete('after');
    for (const cursor of cursors) params.append('after', cursor);
    location.assign(hrefWith(route, params));
  }
  return <Pager page={trail.length + 1} hasNext={hasNextPage} onPage={turn} />;
}
