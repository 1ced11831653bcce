import { setTimeout as sleep } from 'node:timers/promises';
import { confirmAt, guessesAllowed, watchActivation, watchSession } from './probes.js';
import { GUESSES } from './site.js';
import { until } from './waiting.js';

/** A stopped PostgreSQL refuses at once; the rest is room for a busy machine. */
const QUICK_MS = 5000;

/** Longer than a worker waits for a silent server. */
const GIVES_UP_MS = 32_000;

const kill = (group) => async (drill) => {
  const victim = drill[group][drill.random(2)];
  drill.killed.push(victim);
  await victim.kill('SIGKILL');
  await drill.linger();
  await victim.start();
};

const withoutRedis = (state, leave, comeBack) => async (drill, witness) => {
  const { site, apis, workers, report } = drill;
  const watcher = await watchActivation(witness, apis[0]);
  await leave(site);
  await confirmAt(witness, apis[1]);
  const input = witness.credentials;
  const logins = await Promise.all(apis.map((api) => witness.askAgain(api, 'login', { input })));
  const codes = logins.map(({ code }) => code);
  report.check(
    `Logins worked while Redis was ${state}`,
    codes.every((code) => code === 'OK'),
    codes.join(', '),
  );
  const judged = await guessesAllowed(witness, apis);
  report.check(
    `Guessing was throttled while Redis was ${state}`,
    judged >= GUESSES && judged <= GUESSES * apis.length,
    `${judged} guesses; each instance allows ${GUESSES}`,
  );
  await drill.linger();
  const missed = !watcher.heard.includes('ACTIVE');
  await comeBack(site);
  report.check(
    `A subscriber was told what it missed while Redis was ${state}`,
    missed && (await watcher.hears('ACTIVE')),
  );
  for (const each of [...apis, ...workers])
    await until(`${each.name} to see Redis`, () => each.seesRedis());
};

async function restartPostgres(drill, witness) {
  const { site, apis, report } = drill;
  await witness.confirm();
  await witness.logIn();
  const { accessToken: bearer, refreshToken } = witness.session;
  const watcher = await watchSession(witness, apis[0]);
  // No checkpoint and no goodbye: it comes back through crash recovery.
  await site.endService('PostgreSQL', 'SIGQUIT');
  const answers = await Promise.all(
    apis.flatMap((api) => [
      witness.ask(api, 'me', { bearer }),
      witness.ask(api, 'refresh', { input: { refreshToken } }),
      witness.ask(api, 'login', { input: witness.credentials }),
    ]),
  );
  const slowest = Math.max(...answers.map(({ took }) => took));
  report.check(
    'The answer was a quick UNAVAILABLE while PostgreSQL was away',
    answers.every(({ code }) => code === 'UNAVAILABLE') && slowest < QUICK_MS,
    `${[...new Set(answers.map(({ code }) => code))]} within ${slowest} ms`,
  );
  await drill.linger();
  await site.startService('PostgreSQL');
  await witness.refresh();
  report.check(
    'A session and its socket outlived the restart of PostgreSQL',
    witness.endedSessions.length === 0 && watcher.open && watcher.heard.length === 0,
    `session ${witness.endedSessions.length ? 'ended' : 'live'}, socket ${watcher.open ? 'open' : 'closed'}, ${watcher.heard.length} messages`,
  );
  await watcher.close();
}

const smtpWill = (mode) => async (drill) => {
  const { smtp } = drill.site;
  smtp.mode = mode;
  if (mode === 'refuse') smtp.cutConnections();
  // The fault must meet a mail, whatever the crowd is doing just now.
  drill.admit();
  await until(`a mail for SMTP to ${mode}`, () => smtp.met[mode] > 0);
  await drill.linger();
  smtp.mode = 'accept';
  if (mode !== 'hang') return;
  if (drill.short) smtp.cutConnections();
  else await sleep(GIVES_UP_MS);
};

/** Each step of a journey takes effect unseen, and is then repeated at the other instance. */
async function loseAnswers(drill) {
  const person = drill.newPerson();
  drill.client.losesAnswers = true;
  await drill.attempt(person.journey(false));
  drill.client.losesAnswers = false;
  drill.report.check(
    'Someone whose every first answer was lost got through, and stayed signed in',
    person.finished && !person.acknowledged && person.signedOut === 0,
  );
}

/** Each ends with its cause removed. One with `witness` gets a person whose sign-up is pending. */
export const FAULTS = [
  { name: 'An API instance is killed', run: kill('apis') },
  { name: 'A worker is killed', run: kill('workers') },
  {
    name: 'Redis is stopped',
    witness: true,
    run: withoutRedis(
      'stopped',
      (site) => site.endService('Redis', 'SIGTERM'),
      (site) => site.startService('Redis'),
    ),
  },
  {
    name: 'Redis is frozen',
    witness: true,
    run: withoutRedis(
      'frozen',
      (site) => site.signalService('Redis', 'SIGSTOP'),
      (site) => site.signalService('Redis', 'SIGCONT'),
    ),
  },
  { name: 'Redis is flushed', run: ({ site }) => site.flushRedis() },
  { name: 'PostgreSQL is restarted', witness: true, run: restartPostgres },
  { name: 'Answers are lost', run: loseAnswers },
  { name: 'SMTP hangs', run: smtpWill('hang') },
  { name: 'SMTP defers', run: smtpWill('defer') },
  { name: 'SMTP refuses connections', run: smtpWill('refuse') },
];

/** Loses about one activation mail in eight, silently. */
export const breakOutbox = (site) =>
  site.sql(`
    CREATE FUNCTION lose() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
    CREATE TRIGGER lose BEFORE INSERT ON outbox FOR EACH ROW
      WHEN (NEW.kind = 'activation' AND md5(NEW.recipient) < '2') EXECUTE FUNCTION lose()`);
