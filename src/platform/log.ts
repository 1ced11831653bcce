import { type DestinationStream, type Logger, pino } from 'pino';
import type { Settings } from './settings/settings.js';

export type Log = Logger;

/** Drivers hang statements and their parameters on errors, so only these parts are logged. */
function describeError(error: unknown) {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, code } = error as NodeJS.ErrnoException;
  return { name, message, code, stack };
}

/** JSON lines on standard error, which leaves standard output to a command's result. */
export function createLog(
  settings: Pick<Settings, 'LOG_LEVEL'>,
  destination: DestinationStream = process.stderr,
): Log {
  return pino(
    {
      level: settings.LOG_LEVEL,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describeError },
    },
    destination,
  );
}
