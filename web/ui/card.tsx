import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Icon, type IconName } from './icon.js';
import { site } from './mount.js';

interface Props {
  title: string;
  icon: IconName;
  tone?: 'good' | 'bad';
  children: ComponentChildren;
}

/** One step of a journey. It names the tab and takes the focus, so a screen reader announces it. */
export function Card({ title, icon, tone, children }: Props) {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    document.title = `${title} · ${site.institution}`;
    heading.current?.focus({ preventScroll: true });
  }, [title]);

  return (
    <div class="card">
      <span class="emblem" data-tone={tone}>
        <Icon name={icon} />
      </span>
      <h1 ref={heading} tabIndex={-1}>
        {title}
      </h1>
      {children}
    </div>
  );
}
