import type { IncomingHttpHeaders } from 'node:http';
import type { Settings } from '../platform/settings/settings.js';

/**
 * Whether a request comes from our own pages, from an origin in CORS_ORIGINS, or from no
 * browser at all. A page on the host that was asked counts as ours, so that `localhost` works
 * beside `127.0.0.1`, unless it would let plain HTTP in where PUBLIC_URL has HTTPS.
 */
export function hasAllowedOrigin(headers: IncomingHttpHeaders, settings: Settings): boolean {
  const { origin, host } = headers;
  if (origin === undefined) return headers['sec-fetch-site'] !== 'cross-site';
  const scheme = settings.PUBLIC_URL.startsWith('https:') ? 'https' : 'http';
  return [settings.PUBLIC_URL, `${scheme}://${host}`, ...(settings.CORS_ORIGINS ?? [])].includes(
    origin,
  );
}
