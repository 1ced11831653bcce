import { afterEach, describe, expect, test } from '@jest/globals';
import * as ops from '../generated/operations.js';
import { Cable } from '../support/cable.js';
import { problems } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { type Matric, useMatric } from '../support/matric.js';
import { activeStudent, logIn, PASSWORD, pendingStudent, studentForm } from '../support/people.js';

const healthy = useMatric({ ARGON2_MEMORY: '1024', MAIL_WORKER: 'on', LIMIT_GUESSES: '2/15m' });
let cable: Cable;
let matric: Matric;

async function instanceBehindCable(setting: 'DATABASE_URL' | 'REDIS_URL') {
  cable = await Cable.to(healthy.environment[setting]!);
  matric = await healthy.sibling({ [setting]: cable.url, MAIL_WORKER: 'off' });
}

afterEach(async () => {
  cable.mend();
  await matric.stop();
  cable.close();
});

const statusOf = async (path: string) => (await fetch(matric.url + path)).status;

describe.each(['cut', 'freeze'] as const)('after a %s', (fault) => {
  test('of PostgreSQL the answer is UNAVAILABLE, and nobody is logged out', async () => {
    await instanceBehindCable('DATABASE_URL');
    const student = await activeStudent(healthy);
    const { api, accessToken, refreshToken } = await logIn(matric, student);
    const socket = matric.socket(accessToken);
    await socket.run(ops.MeDocument).next();

    cable[fault]();
    const answers = await Promise.all([
      api.send(ops.MeDocument),
      api.send(ops.RefreshSessionDocument, { input: { refreshToken } }),
      api.send(ops.LoginDocument, { input: { identifier: student.email, password: PASSWORD } }),
      api.send(ops.SignUpStudentDocument, { input: studentForm() }),
    ]);
    expect(answers.map(({ code }) => code)).toEqual(Array(4).fill('UNAVAILABLE'));
    expect([await statusOf('/health/live'), await statusOf('/health/ready')]).toEqual([200, 503]);
    healthy.clock.advance({ seconds: 11 });
    expect((await socket.run(ops.MeDocument).failure()).extensions?.code).toBe('UNAVAILABLE');

    cable.mend();
    await eventually(async () => expect(await statusOf('/health/ready')).toBe(200));
    expect((await socket.run(ops.MeDocument).next())?.id).toBe(student.id);
    expect(
      (await api.call(ops.RefreshSessionDocument, { input: { refreshToken } })).errors,
    ).toEqual([]);
  });

  test('of Redis logins work, guesses are throttled, and watchers catch up afterwards', async () => {
    await instanceBehindCable('REDIS_URL');
    const [student, victim] = [await activeStudent(healthy), await activeStudent(healthy)];
    const [takenThere, takenHere] = [studentForm().username, studentForm().username];
    const watch = (instance: Matric, username: string) =>
      instance.socket().run(ops.SignUpFeedbackDocument, { draft: { kind: 'STUDENT', username } });
    const forms = [watch(matric, takenThere), watch(healthy, takenHere)];
    for (const form of forms) await form.next();

    cable[fault]();
    await logIn(matric, student);
    const input = { identifier: victim.email, password: 'wrong guess' };
    const guess = () => matric.api.send(ops.LoginDocument, { input });
    expect([(await guess()).code, (await guess()).code, (await guess()).code]).toEqual([
      undefined,
      undefined,
      'RATE_LIMITED',
    ]);
    await pendingStudent(healthy, { username: takenThere });
    await pendingStudent(matric, { username: takenHere });
    expect(forms.map(({ values }) => values.length)).toEqual([1, 1]);

    cable.mend();
    for (const form of forms)
      expect((await form.next()).fields.flatMap(problems)).toEqual(['username:TAKEN']);
  });
});
