import { OperatorError } from '../platform/errors.js';

const LISTENING_PROBLEMS: Record<string, string> = {
  EADDRINUSE: 'is in use. Stop what holds it, or set PORT',
  EACCES: 'may not be opened by this user. Set PORT to 1024 or above',
  EADDRNOTAVAIL: 'is on an address that this machine does not have. Check HOST',
  ENOTFOUND: 'is on a name that does not resolve. Check HOST',
  EAI_AGAIN: 'is on a name that does not resolve. Check HOST',
};

/** Only the stack of an unexpected error is shown: its properties may hold a statement or a URL. */
export function describeFailure(error: unknown): string {
  if (error instanceof OperatorError) return error.message;
  return error instanceof Error ? (error.stack ?? error.message) : String(error);
}

export function explainListening(error: unknown, host: string, port: number): unknown {
  const problem = LISTENING_PROBLEMS[(error as NodeJS.ErrnoException).code ?? ''];
  return problem ? new OperatorError(`Port ${port} of ${host} ${problem}.`) : error;
}
