import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { HashQueue } from '../../src/hashing/queue.js';

test('every hash gets its own outcome, however many wait, fail or overtake each other', async () => {
  const settles = fc.asyncProperty(
    fc.scheduler(),
    fc.array(fc.boolean(), { maxLength: 40, size: 'max' }),
    async (scheduler, fails) => {
      const queue = new HashQueue(40);
      const hashes = fails.map((fail, n) =>
        queue
          .run(async () => {
            await scheduler.schedule(Promise.resolve());
            if (fail) throw new Error(`failed ${n}`);
            return `hashed ${n}`;
          })
          .catch((error: Error) => error.message),
      );
      expect(await scheduler.waitFor(Promise.all(hashes))).toEqual(
        fails.map((fail, n) => `${fail ? 'failed' : 'hashed'} ${n}`),
      );
    },
  );
  await fc.assert(settles, { seed: 1, numRuns: 100 });
});
