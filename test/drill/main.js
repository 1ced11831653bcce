import { constants } from 'node:os';
import { Command, InvalidArgumentError } from 'commander';
import { Drill } from './drill.js';
import { Site } from './site.js';

/** Within the life of the drill's access tokens. */
const MOST_MINUTES = 45;

const between = (least, most) => (text) => {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
};

const options = new Command('npm run drill --')
  .option('--people <count>', 'how many go through', between(20, 10_000), 2000)
  .option('--seed <number>', 'decides the order and moments of the faults', between(0, 2 ** 32), 1)
  .option('--break-outbox', 'lose some mail, to show that the drill notices')
  .parse()
  .opts();

const site = new Site();
const drill = new Drill(site, options);
let ending = false;

async function end(status, lastWords) {
  if (ending) return;
  ending = true;
  console.log(lastWords);
  await site.close();
  process.exit(status);
}

function abort(error) {
  const dead = [...drill.apis, ...drill.workers].filter(({ running }) => !running);
  const logs = dead.map(({ name, output }) => `\n${name} is not running. Its log ends:\n${output}`);
  return end(1, `FAIL  The drill could not go on: ${error.stack}${logs.join('')}`);
}

for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(name, () => end(128 + constants.signals[name], 'Interrupted.'));
}
process.on('uncaughtException', abort);
setTimeout(() => abort(new Error(`it took ${MOST_MINUTES} minutes`)), MOST_MINUTES * 60_000);

console.log(`Fault drill: ${options.people} people, seed ${options.seed}, two API instances and two workers.
Hashes are cheap (argon2id, 1 MiB, one pass) and fsync is off.
Rate limits are on, and each person has a forwarded address.`);
if (options.breakOutbox) console.log('The outbox is broken on purpose.');

await drill.run().then(() => {
  const { failures } = drill.report;
  return failures ? end(1, `Checks that failed: ${failures}.`) : end(0, 'Every check held.');
}, abort);
