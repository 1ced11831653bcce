import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import '../../session/panel.css';

interface Props {
  title: string;
  /** Before the title. */
  emblem?: ComponentChildren;
  /** Under it. */
  lead?: ComponentChildren;
  /** Opposite it. */
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

/** The top of a view. Its heading takes the focus, so a screen reader announces the move. */
export function Screen({ title, emblem, lead, actions, children }: Props) {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, []);
  return (
    <div class="panel">
      <div class="screen-head">
        {emblem}
        <div class="screen-title">
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          {lead && <p>{lead}</p>}
        </div>
        {actions}
      </div>
      {children}
    </div>
  );
}
