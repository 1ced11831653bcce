import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { Webhook } from 'standardwebhooks';
import * as ops from '../generated/operations.js';
import { eventually } from '../support/eventually.js';
import { Matric } from '../support/matric.js';
import { activeStudent, logIn, pendingStudent, resetMail, studentForm } from '../support/people.js';
import { superuser } from '../support/staff.js';

const secrets = [1, 2].map(() => `whsec_${randomBytes(32).toString('base64')}`);
const received: { url: string; headers: Record<string, string>; body: string }[] = [];
let answer: number | Promise<number> = 204;

const application = createServer(async (request, response) => {
  const headers = request.headers as Record<string, string>;
  received.push({ url: request.url!, headers, body: await text(request) });
  response.writeHead(await answer, { location: '/elsewhere' }).end();
});

const matric = new Matric();
let admin: Awaited<ReturnType<typeof superuser>>;

beforeAll(async () => {
  await once(application.listen(0, '127.0.0.1'), 'listening');
  const { port } = application.address() as AddressInfo;
  await matric.start({
    ARGON2_MEMORY: '1024',
    WEBHOOK_URLS: `http://127.0.0.1:${port}/hook?key=private`,
    WEBHOOK_SECRETS: secrets.join(),
  });
  admin = await superuser(matric);
  await matric.mailSettled();
});
afterEach(() => void (answer = 204));
afterAll(async () => {
  await matric.stop();
  application.close().closeAllConnections();
});

const about = (id: string) => received.filter(({ body }) => JSON.parse(body).data.id === id);

/** What was posted about an account since the last call. */
async function news(id: string) {
  await matric.mailSettled();
  const events = about(id).map(({ body }) => JSON.parse(body));
  received.length = 0;
  return events;
}

test("an account's life is told, signed so that the specification's own library accepts it", async () => {
  const student = await activeStudent(matric);
  const { id } = student;
  await matric.mailSettled();
  const { url, headers, body } = about(id)[0]!;
  expect(url).toBe('/hook?key=private');
  for (const secret of secrets) {
    expect(new Webhook(secret).verify(body, headers)).toMatchObject({
      type: 'account.activated',
      data: { id, email: student.email, kind: 'STUDENT', status: 'ACTIVE', level: '200L' },
    });
  }
  expect(() => new Webhook(secrets[0]!).verify(`${body} `, headers)).toThrow();
  await news(id);

  await logIn(matric, student);
  await admin.api.call(ops.UpdateUserDocument, {
    input: { id, firstName: 'Never', email: admin.email },
  });
  expect(await news(id)).toEqual([]);

  const { email } = studentForm();
  await admin.api.call(ops.UpdateUserDocument, { input: { id, firstName: 'Ngozi', email } });
  expect(await news(id)).toMatchObject([
    { type: 'account.updated', data: { firstName: 'Ngozi', email } },
  ]);
  await admin.api.call(ops.SuspendUserDocument, { id });
  expect(await news(id)).toMatchObject([{ type: 'account.suspended' }]);
  await admin.api.call(ops.RestoreUserDocument, { id });
  expect(await news(id)).toMatchObject([{ type: 'account.activated' }]);
  await admin.api.call(ops.DeleteUserDocument, { id });
  expect(await news(id)).toEqual([
    { type: 'account.deleted', timestamp: expect.any(String), data: { id } },
  ]);
});

test("an import's change is told, and nothing of an unconfirmed sign-up", async () => {
  const [{ id, username, email }, pending] = [
    await activeStudent(matric),
    await pendingStudent(matric),
  ];
  await matric.mailSettled();
  expect(received.map(({ body }) => body).join()).not.toContain(pending.email);
  await news(id);
  const file = btoa(
    `Matric No,Surname,First Name,Email,Level\n${username},Okafor,Chiamaka,${email},300L\n`,
  );
  await admin.api.call(`mutation { importRoster(input: { file: "${file}" }) { applied } }`);
  expect(await news(id)).toMatchObject([{ type: 'account.updated', data: { level: '300L' } }]);
});

test('an application that hangs holds up no mail', async () => {
  let release = (status: number): void => void status;
  answer = new Promise((resolve) => (release = resolve));
  const people = [
    await activeStudent(matric),
    await activeStudent(matric),
    await activeStudent(matric),
  ];
  await resetMail(matric, people[0]!.email);
  await eventually(() => expect(people.map(({ id }) => about(id).length)).toEqual([1, 1, 1]));
  release(200);
  await matric.mailSettled();
});

test('410 ends the retries, and staff see the failure without the query of its URL', async () => {
  answer = 410;
  await activeStudent(matric);
  await matric.mailSettled();
  expect((await admin.api.call(ops.FailedMailDocument)).nodes).toMatchObject([
    { kind: 'account.activated', recipient: expect.stringMatching(/\/hook$/), nextAttemptAt: null },
  ]);
});

test.each([500, 307])(
  'after %i it is sent again under the same ID, and never elsewhere',
  async (status) => {
    answer = status;
    const { id } = await activeStudent(matric);
    await eventually(() => expect(about(id)).not.toEqual([]));
    answer = 200;
    await matric.mailSettled();
    const tries = about(id).map(({ url, headers }) => `${url} ${headers['webhook-id']}`);
    expect(tries.length).toBeGreaterThan(1);
    expect(new Set(tries).size).toBe(1);
  },
);
