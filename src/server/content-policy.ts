import { createHash } from 'node:crypto';

/** The Content-Security-Policy source that allows exactly this inline script or style. */
export const hashSource = (inline: string) =>
  `'sha256-${createHash('sha256').update(inline).digest('base64')}'`;

/** Refuses everything but what the directives allow. */
export const strictPolicy = (...directives: string[]) =>
  [
    "default-src 'none'",
    ...directives,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
