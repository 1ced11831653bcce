import { afterEach, describe, expect, test } from '@jest/globals';
import { Redis } from 'ioredis';
import { freePort } from '../../src/platform/embedded/daemon.js';
import {
  ActivateAccountDocument,
  RequestPasswordResetDocument,
  SignUpStudentDocument,
} from '../generated/operations.js';
import { eventually } from '../support/eventually.js';
import { Matric } from '../support/matric.js';
import {
  activeStudent,
  logIn,
  PASSWORD,
  pendingStudent,
  resetMail,
  studentForm,
} from '../support/people.js';

let matric: Matric;
const start = (environment = {}) => (matric = new Matric()).start(environment);
afterEach(() => matric.stop());

async function signUp() {
  const input = studentForm();
  await matric.api.call(SignUpStudentDocument, { input });
  return input.email;
}

const outbox = () => matric.sql('SELECT status, attempts, last_error FROM outbox');
const outboxShows = (row: Record<string, unknown>) =>
  eventually(async () => expect(await outbox()).toMatchObject([row]));

describe('the worker', () => {
  test('takes its work from Bull, and may start long after the request', async () => {
    await start({ MAIL_WORKER: 'off', MAIL_FROM: 'Registry <registry@futa.edu.ng>' });
    const email = await signUp();
    expect(await outbox()).toEqual([{ status: 'PENDING', attempts: 0, last_error: null }]);

    const redis = new Redis(process.env.TEST_REDIS_URL!);
    const completed: string[] = [];
    await redis.subscribe(`${matric.app.settings.REDIS_PREFIX}:mail:completed`);
    redis.on('message', (_channel, message) => completed.push(message));
    await matric.sibling({ MAIL_WORKER: 'on' });
    const mail = await matric.inbox.next(email);
    await eventually(() => expect(completed).not.toEqual([])).finally(() => redis.disconnect());
    expect(mail.from).toBe('"Registry" <registry@futa.edu.ng>');
    expect(mail.html).toContain(mail.token);
  });

  test('shares the outbox with another, and each mail goes once', async () => {
    await start({ ARGON2_MEMORY: '1024' });
    await matric.sibling();
    await matric.sibling({ REDIS_URL: '' });
    const emails = await Promise.all(Array.from({ length: 60 }, signUp));
    await matric.mailSettled();
    expect(matric.inbox.all.map(({ to }) => to).sort()).toEqual(emails.sort());
  });

  test('sends while Redis is unreachable', async () => {
    await start({ REDIS_URL: `redis://127.0.0.1:${await freePort()}` });
    expect((await logIn(matric, await activeStudent(matric))).user.status).toBe('ACTIVE');
  });

  test('backs off while the server defers, and then delivers a link that works', async () => {
    await start();
    matric.inbox.refusal = { code: 451, message: 'Greylisted' };
    const email = await signUp();
    await outboxShows({ status: 'PENDING', last_error: expect.stringContaining('Greylisted') });
    await matric.sql('UPDATE outbox SET attempts = 8, last_error = null');
    matric.clock.advance({ seconds: 2 });
    await outboxShows({ attempts: 9, last_error: expect.any(String) });
    const [{ due_at }] = await matric.sql<{ due_at: Date }>('SELECT due_at FROM outbox');
    expect(due_at.getTime() - matric.clock.now().getTime()).toBeGreaterThan(400_000);

    matric.inbox.refusal = undefined;
    matric.clock.advance({ seconds: 512 });
    const { token } = await matric.inbox.next(email);
    expect((await matric.api.call(ActivateAccountDocument, { input: { token } })).errors).toEqual(
      [],
    );
  });

  test('gives up at once on an address that is refused for good', async () => {
    await start();
    matric.inbox.refusal = { code: 550, message: `No such user; token=${'t'.repeat(43)}` };
    await signUp();
    await outboxShows({
      status: 'FAILED',
      attempts: 1,
      last_error: expect.stringMatching(/user; token=…$/),
    });
  });

  test('gives up after MAIL_ATTEMPTS on a server that is away', async () => {
    await start({ SMTP_URL: `smtp://127.0.0.1:${await freePort()}`, MAIL_ATTEMPTS: '2' });
    await signUp();
    await outboxShows({ status: 'FAILED', attempts: 2 });
  });
});

test('mails to one address are capped by the hour, and the sent ones still work', async () => {
  await start();
  const { email } = await activeStudent(matric);
  const ask = () => matric.api.call(RequestPasswordResetDocument, { input: { email } });
  await Promise.all(Array.from({ length: 12 }, ask));
  await matric.mailSettled();
  expect(matric.inbox.to(email).filter(({ subject }) => /reset/i.test(subject))).toHaveLength(5);

  matric.clock.advance({ hours: 1 });
  await ask();
  await matric.mailSettled();
  expect(matric.inbox.to(email)).toHaveLength(7);
});

test("links follow the operator's templates, and never the request's host", async () => {
  await start({
    PUBLIC_URL: 'https://id.futa.example',
    ACTIVATION_LINK: 'https://app.futa.example/#/welcome?token={token}&from=mail',
  });
  matric.api = matric.api.with({ 'x-forwarded-host': 'elsewhere.example' });
  const { link, token, email } = await pendingStudent(matric);
  expect(link).toBe(`https://app.futa.example/#/welcome?token=${token}&from=mail`);
  expect((await resetMail(matric, email)).link).toMatch(
    /^https:\/\/id\.futa\.example\/reset-password\?/,
  );
});

test('no usable secret rests in the database or the log', async () => {
  await start();
  const student = await activeStudent(matric);
  const { accessToken, refreshToken } = await logIn(matric, student);
  const reset = await resetMail(matric, student.email);

  const tables = await matric.sql<{ name: string }>(
    `SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public'`,
  );
  const rows = await Promise.all(
    tables.map(({ name }) => matric.sql(`SELECT t::text FROM ${name} t`)),
  );
  const stored = JSON.stringify([rows, matric.logs]);
  expect(stored).toContain(student.email);
  for (const secret of [
    PASSWORD,
    student.token,
    reset.token,
    accessToken,
    refreshToken!,
    'PRIVATE KEY',
  ]) {
    expect(stored).not.toContain(secret);
    expect(stored).not.toContain(Buffer.from(secret).toString('hex'));
  }
});
