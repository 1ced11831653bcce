import { constants } from 'node:os';
import { say } from '../scripts/steps.js';
import { writeDocument } from './report/document.js';
import { loadResults, saveResults } from './report/results.js';
import { printTable } from './report/table.js';
import { Stage } from './stage/stage.js';

/** Measures the chosen rows and reports them. Returns the exit status. */
export async function run({ rows, merge, profile, write, sizes }) {
  const results = merge ? loadResults() : {};
  const stage = new Stage(sizes, profile);
  let interrupted = false;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      interrupted = true;
      void stage.close().finally(() => process.exit(128 + constants.signals[signal]));
    });
  }
  process.on('uncaughtException', (error) => {
    if (interrupted) return;
    interrupted = true;
    say(error.stack);
    void stage.close().finally(() => process.exit(1));
  });

  for (const name of rows) {
    say(`Measuring ${name}…`);
    const start = Date.now();
    const { measure } = await import(`./rows/${name}.js`);
    const outcome = await stage
      .play(name, async () => ({ figures: await measure(stage), setting: await stage.describe() }))
      .catch((error) => ({ error: error.message }));
    // Whatever interrupted the run also ends the process.
    if (interrupted) await new Promise(() => {});
    results[name] = outcome;
    if (!profile) saveResults(results);
    for (const { label, result } of outcome.figures ?? []) say(`  ${label}: ${result}`);
    say(`  ${outcome.error ?? 'Done'} (${Math.round((Date.now() - start) / 1000)} s)`);
  }
  await stage.close();

  printTable(results);
  const failed = (write ? Object.keys(results) : rows).filter((name) => results[name].error);
  if (failed.length > 0) say(`Failed: ${failed.join(', ')}.${write ? ' Nothing is written.' : ''}`);
  else if (write) await writeDocument(results);
  return failed.length > 0 ? 1 : 0;
}
