import type { ComponentChildren } from 'preact';
import { Icon } from './icon.js';

export const Alert = ({ children }: { children: ComponentChildren }) => (
  <p class="alert" role="alert">
    <Icon name="alert" />
    {children}
  </p>
);
