import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';

const PROGRAM = `
  const { parentPort, workerData } = require('node:worker_threads');
  const mjml2html = require(workerData);
  // By default, naming a font such as Roboto links to Google's copy of it.
  const options = { validationLevel: 'strict', keepComments: false, fonts: {} };
  parentPort.on('message', (source) =>
    mjml2html(source, options).then(
      ({ html }) => parentPort.postMessage({ html }),
      ({ message, errors }) => parentPort.postMessage({
        problem: errors?.map((it) => '<' + it.tagName + '>: ' + it.message).join('; ') ?? message,
      }),
    ),
  );`;

/** Compiles one document at a time. */
export type Mjml = (source: string) => Promise<{ html: string } | { problem: string }>;

/**
 * MJML takes most of a second to load, and tens of megabytes, for work that is done once. On a
 * thread of its own it holds up no request, and its memory goes when the thread does.
 */
export async function withMjml<T>(work: (mjml: Mjml) => Promise<T>): Promise<T> {
  const workerData = createRequire(import.meta.url).resolve('mjml');
  const thread = new Worker(PROGRAM, { eval: true, workerData });
  try {
    return await work(async (source) => {
      thread.postMessage(source);
      const [answer] = (await once(thread, 'message')) as [Awaited<ReturnType<Mjml>>];
      return answer;
    });
  } finally {
    await thread.terminate();
  }
}
