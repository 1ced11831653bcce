import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';
import './panel.css';

interface Props {
  title: string;
  /** What a link names after its `#`. */
  anchor?: string;
  children: ComponentChildren;
}

/** A titled part of a wide page, and a landmark to a screen reader. */
export function Panel({ title, anchor, children }: Props) {
  const id = useId();
  return (
    <section id={anchor} class="panel" aria-labelledby={id}>
      <h2 id={id} tabIndex={-1}>
        {title}
      </h2>
      {children}
    </section>
  );
}
