import Bowser from 'bowser';

/** As in "Chrome on Android". A program that is no browser goes by its own name. */
export function deviceName(userAgent?: string | null): string {
  if (!userAgent?.trim()) return 'Unknown device';
  const { browser, os } = Bowser.parse(userAgent);
  return [browser.name, os.name].filter(Boolean).join(' on ') || userAgent.slice(0, 40);
}
