import type { Account } from '../../src/client/index.js';
import { site } from '../ui/mount.js';

const HOME = '/account';

const requested = () => new URLSearchParams(location.search).get('next');

/**
 * Where to go after login. The browser's own parser decides what `next` means, and its result is
 * what we follow, so that no spelling (`//host`, `/\host`, a tab) is read in two ways.
 */
export function destination(): string {
  try {
    const url = new URL(requested() || HOME, location.origin);
    const trusted = [location.origin, ...site.allowedOrigins].includes(url.origin);
    // A blob: URL has the origin of the URL within it.
    return trusted && /^https?:$/.test(url.protocol) && !url.username ? url.href : HOME;
  } catch {
    return HOME;
  }
}

/** A link to another of these pages that remembers where the person was going. */
export function withNext(path: string, parameters: Record<string, string> = {}): string {
  const next = requested();
  const query = new URLSearchParams({ ...parameters, ...(next && { next }) }).toString();
  return query ? `${path}?${query}` : path;
}

/** Such a person is taken to /enrol, and can go nowhere else. */
export const mustEnrol = (user: Account) => site.requiresSecondFactor && !user.hasSecondFactor;
