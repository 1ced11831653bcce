import { createHash } from 'node:crypto';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import * as ops from '../generated/operations.js';
import { problems } from '../support/client.js';
import { Matric } from '../support/matric.js';
import {
  activeStudent,
  logIn,
  pendingLecturer,
  resetMail,
  studentForm,
} from '../support/people.js';

const BREACHED = 'café lantern 88';
const PADDING = 'walnut harbour 17';

const sha1 = (text: string) => createHash('sha1').update(text).digest('hex').toUpperCase();
const entries = [`${sha1(BREACHED)}:12`, `${sha1(PADDING)}:0`];

const matric = new Matric();
let asked: { url?: string; padding: unknown }[] = [];
let fault: ((response: ServerResponse) => unknown) | undefined;

const service = createServer(({ url, headers }, response) => {
  asked.push({ url, padding: headers['add-padding'] });
  if (fault) return void fault(response);
  const range = entries.filter((entry) => url === `/range/${entry.slice(0, 5)}`);
  response.end([`${'A'.repeat(35)}:3`, ...range.map((entry) => entry.slice(5))].join('\r\n'));
});

beforeAll(async () => {
  await new Promise<void>((resolve) => service.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${(service.address() as AddressInfo).port}/range/`;
  await matric.start({ BREACHED_PASSWORDS_URL: url, ARGON2_MEMORY: '1024' });
});
beforeEach(() => {
  [asked, fault] = [[], undefined];
  matric.clock.advance({ seconds: 30 });
});
afterAll(async () => {
  service.close();
  service.closeAllConnections();
  await matric.stop();
});

const signUp = (password: string) =>
  matric.api.call(ops.SignUpStudentDocument, { input: studentForm({ password }) });
const check = (password: string) => matric.api.call(ops.CheckPasswordDocument, { password });

test('five digits go out, once, with padding asked for and then ignored', async () => {
  expect(problems(await check(PADDING))).toEqual([]);
  expect(problems(await signUp(PADDING))).toEqual([]);
  expect(asked).toEqual([{ url: `/range/${sha1(PADDING).slice(0, 5)}`, padding: 'true' }]);
});

test('a password that breaks another rule is not asked about', async () => {
  expect(problems(await check('k7#p'))).toEqual(['password:TOO_SHORT']);
  expect(problems(await signUp('k7#p'))).toEqual(['password:TOO_SHORT']);
  expect(asked).toEqual([]);
});

test('a breached password is refused live, and wherever one is set', async () => {
  const refused = ['password:PASSWORD_BREACHED'];
  const password = BREACHED.normalize('NFD');
  const { api } = matric;
  expect(problems(await check(password))).toEqual(refused);
  const draft = { ...studentForm({ password }), kind: 'STUDENT' } as const;
  const form = await api.call(ops.CheckSignUpDocument, { draft });
  expect([form.valid, form.fields.flatMap(problems)]).toEqual([false, refused]);
  expect(problems(await signUp(password))).toEqual(refused);

  const activation = { token: (await pendingLecturer(matric)).token, password };
  expect(problems(await api.call(ops.ActivateAccountDocument, { input: activation }))).toEqual(
    refused,
  );
  const student = await activeStudent(matric);
  const reset = { token: (await resetMail(matric, student.email)).token, password };
  expect(problems(await api.call(ops.ResetPasswordDocument, { input: reset }))).toEqual(refused);
  const input = { currentPassword: student.password, newPassword: password };
  const change = await (
    await logIn(matric, student)
  ).api.call(ops.ChangePasswordDocument, { input });
  expect(problems(change)).toEqual(['newPassword:PASSWORD_BREACHED']);
});

test.each<[string, typeof fault]>([
  ['hangs', () => undefined],
  ['stalls', (response) => response.write('A')],
  ['fails', (response) => response.writeHead(503).end()],
  ['sends a page', (response) => response.end('<html>')],
  ['sends too much', (response) => response.end(`${'A'.repeat(35)}:1\n`.repeat(30_000))],
])(
  'when the service %s, sign-up goes on, one line is logged, and it is tried later',
  async (name, how) => {
    fault = how;
    const password = `meadow ${name} 52`;
    entries.push(`${sha1(password)}:1`);
    matric.logs.length = 0;
    expect(problems(await check(password))).toEqual([]);
    expect(problems(await signUp(password))).toEqual([]);
    expect(matric.logs.filter((line) => line.includes('breached-password'))).toHaveLength(1);
    expect(matric.logs.join()).not.toContain(`/${sha1(password).slice(0, 5)}`);
    fault = undefined;
    matric.clock.advance({ seconds: 30 });
    expect(problems(await check(password))).toEqual(['password:PASSWORD_BREACHED']);
  },
);
