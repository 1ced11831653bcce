import { setTimeout as sleep } from 'node:timers/promises';

/** Longer than a silent SMTP server, a dead worker's claim and a few backoffs in a row. */
const PATIENCE_MS = 120_000;

export async function until(what, look, patience = PATIENCE_MS) {
  for (const deadline = Date.now() + patience; Date.now() < deadline; await sleep(100)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`gave up waiting for ${what}`);
}
