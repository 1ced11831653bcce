import { setTimeout as sleep } from 'node:timers/promises';

const GIVE_UP_MS = 40_000;

/** Retries an assertion about something that another process or connection will bring about. */
export async function eventually<T>(assertion: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + GIVE_UP_MS;
  for (;;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(15);
    }
  }
}
