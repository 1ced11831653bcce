import { isDatabaseOutage } from './database/failures.js';

const RETRY_MS = 1000;

export interface Watched<T> {
  /** Calls `wake` whenever the value may have changed; returns the function that stops that. */
  listen(wake: () => void): () => void;
  /** The value now, or undefined while there is nothing to tell. */
  read(): Promise<T | undefined> | T | undefined;
  /** Whether nothing can follow this value. */
  isLast?(value: T): boolean;
}

/**
 * Yields a value at once, and again each time that it differs. Wake-ups that come while the
 * consumer is busy fold into one read, so a slow socket builds no backlog.
 */
export function watch<T>(watched: Watched<T>): AsyncIterableIterator<T> {
  let stale = true;
  let closed = false;
  let resume = () => {};
  const wake = () => {
    stale = true;
    resume();
  };

  async function* changes() {
    // Listening comes before the first read, so that no change falls between the two.
    const stopListening = watched.listen(wake);
    let previous: string | undefined;
    try {
      while (!closed) {
        if (!stale) {
          await new Promise<void>((resolve) => (resume = resolve));
          continue;
        }
        stale = false;
        let value: T | undefined;
        try {
          value = await watched.read();
        } catch (error) {
          if (previous === undefined || !isDatabaseOutage(error)) throw error;
          setTimeout(wake, RETRY_MS).unref();
        }
        const current = JSON.stringify(value);
        if (closed || value === undefined || current === previous) continue;
        previous = current;
        yield value;
        if (watched.isLast?.(value)) return;
      }
    } finally {
      stopListening();
    }
  }

  // A generator's own return() would wait for the next wake-up, which may never come.
  const generator = changes();
  return {
    next: () => generator.next(),
    return() {
      closed = true;
      resume();
      return generator.return();
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
