import pLimit from 'p-limit';
import { migrations } from '../../dist/migrations/index.js';
import { HUNG_MS } from './client.js';
import { until } from './waiting.js';

const AT_ONCE = 32;
const sum = (items, count) => items.reduce((total, item) => total + count(item), 0);
const each = (items, work) => pLimit(AT_ONCE).map(items, work);

export class Report {
  failures = 0;

  check(claim, holds, details) {
    if (!holds) this.failures++;
    console.log(`${holds ? 'ok  ' : 'FAIL'}  ${claim}${details ? ` (${details})` : ''}`);
  }

  note(text) {
    console.log(`      ${text}`);
  }
}

export async function checkMigrations({ site, report }) {
  const rows = await site.sql('SELECT name FROM migrations');
  report.check(
    'Four processes that started together migrated once',
    rows.length === migrations.length && new Set(rows.map(({ name }) => name)).size === rows.length,
    `${rows.length} records of ${migrations.length} migrations`,
  );
}

export async function checkRecovery(drill) {
  const { site, apis, workers, killed, report } = drill;
  site.smtp.senders.clear();
  const allSend = () => workers.every(({ name }) => site.smtp.senders.has(name));
  // The queue decides which worker gets a mail, so it takes several to hear from both.
  for (let round = 0; round < 10 && !allSend(); round++) {
    const latecomers = Array.from({ length: 6 }, () => drill.newPerson());
    await each(latecomers, (person) => drill.attempt(person.signUp().then(() => person.confirm())));
  }
  await until('the outbox', async () => (await site.mailOwed()) === 0).catch(() => {});
  const owed = await site.mailOwed();
  const well = async (one) =>
    one.running && one.starts === (killed.includes(one) ? 2 : 1) && (await one.seesRedis());
  const health = await Promise.all([...apis, ...workers].map(well));
  report.check(
    'All recovered without a restart, but for the two that were killed',
    health.every(Boolean) && allSend() && owed === 0,
    `${health.filter(Boolean).length} processes well, ${site.smtp.senders.size} workers sending, ${owed} mails owed`,
  );
}

export async function checkPeople({ site, people, crowd, problems, report }) {
  const finished = crowd.filter((person) => person.finished).length;
  report.check(
    'Everyone signed up, confirmed, logged in, refreshed, logged out and reset',
    finished === crowd.length && problems.length === 0,
    `${finished} of ${crowd.length}`,
  );
  for (const problem of problems.slice(0, 5)) report.note(problem);

  const rows = await site.sql(
    `SELECT email, count(*)::int AS n, bool_and(status = 'ACTIVE') AS active FROM users GROUP BY 1`,
  );
  const accounts = new Map(rows.map((row) => [row.email, row]));
  const acknowledged = people.filter((person) => person.acknowledged);
  const checkAll = (claim, holds) => {
    const { length } = acknowledged.filter((person) => holds(accounts.get(person.email), person));
    report.check(
      claim,
      length > 0 && length === acknowledged.length,
      `${length} of ${acknowledged.length}`,
    );
  };
  checkAll('Every acknowledged sign-up exists once', (row) => row?.n === 1);
  checkAll(
    'Every acknowledged sign-up got a working link',
    (row, { confirmed }) => confirmed && row?.active,
  );
  const unanswered = people.filter(
    ({ email, acknowledged }) => !acknowledged && accounts.has(email),
  );
  const twice = people.filter(({ email }) => site.smtp.tokens('activate', email).length > 1);
  report.note(`Sign-ups that took effect though their answer was lost: ${unanswered.length}`);
  report.note(`Activation mails that came more than once: ${twice.length}`);
}

export async function checkLinks({ people, report }) {
  const links = people.flatMap((person) =>
    [...person.links.values()].map((link) => ({ person, ...link })),
  );
  const spent = await each(links, async ({ person, operation, input, worked }) => {
    const { code } = await person.insist(operation, { input });
    return worked === 1 && code === 'TOKEN_INVALID';
  });
  report.check(
    'No link worked twice',
    spent.every(Boolean),
    `${sum(spent, Number)} of ${links.length} refused`,
  );
}

export async function checkSessions({ site, people, report }) {
  // Before the old refresh tokens are tried, which could add to these events.
  const [{ replays }] = await site.sql(
    `SELECT count(*)::int AS replays FROM audit_events WHERE action = 'session.replayed'`,
  );
  const ended = people.flatMap((person) =>
    person.endedSessions.map((tokens) => ({ person, ...tokens })),
  );
  const gone = await each(ended, async ({ person, accessToken, refreshToken }) => {
    const me = await person.insist('me', { bearer: accessToken });
    const refresh = await person.insist('refresh', { input: { refreshToken } });
    return me.code === 'UNAUTHENTICATED' && refresh.code === 'TOKEN_INVALID';
  });
  report.check(
    'No ended session came back',
    gone.every(Boolean),
    `${sum(gone, Number)} of ${ended.length} refused`,
  );

  const holders = people.filter(({ session }) => session);
  const live = await each(holders, async (person) => {
    return (await person.insist('me', { bearer: person.session.accessToken })).code === 'OK';
  });
  const refused = sum(people, ({ signedOut }) => signedOut);
  const late = sum(people, ({ lateRepeats }) => lateRepeats);
  report.check(
    'Nobody was signed out by a fault',
    live.every(Boolean) && refused === 0 && late === replays,
    `${sum(live, Number)} of ${holders.length} sessions live, ${refused} refreshes refused, ${replays} replays audited`,
  );
  report.note(
    `Sessions ended by design, as a lost refresh was repeated past REFRESH_GRACE: ${late}`,
  );
}

export function checkRequests({ client: { codes, slowest }, report }) {
  report.check('No request hung', !codes.HUNG, `the slowest took ${slowest} ms of ${HUNG_MS}`);
  report.check('No request met an internal error', !codes.INTERNAL_SERVER_ERROR);
  report.note(
    Object.entries(codes)
      .map(([code, count]) => `${code} ${count}`)
      .join(', '),
  );
}
