import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { Connection } from '../load/connection.js';
import { until } from '../load/drive.js';
import { median } from '../load/statistics.js';
import { MAIN, startMatric } from '../matric/start.js';
import { linkRequest } from '../matric/work.js';
import { amount, plain } from '../report/figures.js';
import { emailOf } from '../stage/people.js';

const PATIENCE = 180_000;

function rosterOf(rows) {
  // Seven digits, where the seeded accounts have eight.
  const lines = Array.from({ length: rows }, (_, n) => {
    const number = 1_000_000 + n;
    return `CPE/${number},Adéyẹmí,Chiamaka,cpe${number}@futa.edu.ng,${(n % 4) + 1}00L,Female\n`;
  });
  return `Matric No,Surname,First Name,Email,Level,Gender\n${lines.join('')}`;
}

async function loginsDuring(command, connection, login) {
  let running = true;
  void command.ended.then(() => (running = false));
  const waits = [];
  for (const deadline = Date.now() + PATIENCE; running; await sleep(100)) {
    if (Date.now() > deadline) throw new Error('Gave up waiting for the import');
    const sent = performance.now();
    await connection.ask(login.next());
    waits.push(performance.now() - sent);
  }
  return waits;
}

export async function measure(stage) {
  const rows = stage.sizes.roster;
  const { program, env, login } = await startMatric(stage);
  const { arrivals } = await stage.inbox();
  arrivals.clear();
  const connection = new Connection(program.port);
  stage.afterRow(async () => connection.close());
  const file = join(stage.folder, 'roster.csv');
  writeFileSync(file, rosterOf(rows));

  const command = stage.launch([MAIN, 'import', 'roster', file], env);
  const waits = await loginsDuring(command, connection, login);
  const { output, ...data } = await command.ended;
  if (!new RegExp(`^${rows} created`, 'm').test(output)) {
    throw new Error(`The import failed: ${output}`);
  }

  await until(() => arrivals.size > 0, 'the first invitation');
  const asked = Date.now();
  await connection.ask(linkRequest('requestPasswordReset', emailOf(1)));
  const arrived = await until(() => arrivals.get(emailOf(1)), 'the reset mail');
  return [
    plain(`Import of a roster of ${amount(rows, 'rows')}`, data.seconds, 's', { data }),
    plain('Peak memory of the import', data.peakMegabytes, 'MB'),
    plain('Median login during the import', median(waits), 'ms', { data: { waits } }),
    plain('A reset mail behind its invitations', arrived - asked, 'ms', {
      data: { invitationsOwed: rows + 1 - arrivals.size },
    }),
  ];
}
