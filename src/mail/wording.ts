const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** "1 hour", "24 hours", "7 days". */
export function describeDuration(seconds: number): string {
  const fits = ([unit, size]: (typeof UNITS)[number]) =>
    seconds % size === 0 && (unit !== 'day' || seconds > size);
  const [unit, size] = UNITS.find(fits) ?? ['second', 1];
  return (seconds / size).toLocaleString('en', { style: 'unit', unit, unitDisplay: 'long' });
}

/** In the server's time zone, which is named. */
export const describeTime = (time: Date) =>
  time.toLocaleString('en-GB', {
    day: 'numeric',
    month: 'long',
    year: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    timeZoneName: 'short',
  });
