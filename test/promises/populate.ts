import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect } from '@jest/globals';
import sharp from 'sharp';
import { packagePath } from '../../src/platform/paths.js';
import * as ops from '../generated/operations.js';
import { stepsOf } from '../provider/journey.js';
import { eventually } from '../support/eventually.js';
import { enrolApp } from '../support/factors.js';
import type { Matric } from '../support/matric.js';
import {
  activeLecturer,
  activeStudent,
  logIn,
  PASSWORD,
  pendingStudent,
  studentForm,
} from '../support/people.js';
import { profileOf, type TestProvider } from '../support/provider.js';
import { passkeyAt } from './passkey.js';
import { SETTINGS } from './stored.js';

export type People = Awaited<ReturnType<typeof populate>>;

async function accepted<T extends { errors: unknown[] }>(call: Promise<T>): Promise<T> {
  expect((await call).errors).toEqual([]);
  return call;
}

const account = ({ id, email }: { id: string; email: string }) => ({
  id,
  email,
  password: PASSWORD,
});

/** Makes one of everything, through the API and the command. Returns what its people would know. */
export async function populate(matric: Matric, provider: TestProvider) {
  const command = (...args: string[]) =>
    promisify(execFile)(process.execPath, [packagePath('dist', 'src', 'cli', 'main.js'), ...args], {
      cwd: matric.environment.DATA_DIR,
      env: matric.environment,
    });

  const dump = packagePath('test', 'fixtures', 'django-dump.json');
  await command('import', 'django', dump, '--kind', 'lecturer', '--skip-invalid');
  const superuser = { email: 'registrar@example.edu', password: PASSWORD };
  const { stdout } = await command('create-admin', '--email', superuser.email);
  const token = /token=([\w-]+)/.exec(stdout)![1]!;
  await accepted(
    matric.api.call(ops.ResetPasswordDocument, { input: { token, password: PASSWORD } }),
  );
  const admin = (await logIn(matric, superuser)).api;

  const student = account(await activeStudent(matric, { firstName: 'Ọláolúwa' }));
  const { api, accessToken, refreshToken } = await logIn(matric, student, { rememberMe: true });
  const picture = sharp({ create: { width: 90, height: 90, channels: 3, background: 'teal' } });
  const image = (await picture.png().toBuffer()).toString('base64');
  const { user } = await accepted(api.call(ops.SetAvatarDocument, { image }));
  await accepted(
    api.call(ops.SetBiographyDocument, { biography: 'A "quote", a \\ and\n{NULL} 🎓' }),
  );
  await command('keys', 'rotate');

  const lecturer = account(await activeLecturer(matric));
  const { role } = await accepted(
    admin.call(ops.CreateRoleDocument, { name: 'Editors', permissions: ['posts.pin'] }),
  );
  await accepted(
    admin.call(ops.SetUserRightsDocument, { input: { id: lecturer.id, roleIds: [role!.id] } }),
  );
  const suspended = account(await activeStudent(matric));
  await accepted(admin.call(ops.SuspendUserDocument, { id: suspended.id }));
  const pending = await pendingStudent(matric);

  const guarded = account(await activeStudent(matric));
  const own = (await logIn(matric, guarded)).api;
  const { secret, recoveryCodes } = await enrolApp(matric, own);
  const { options } = await own.call(ops.StartPasskeyRegistrationDocument);
  const passkey = passkeyAt(SETTINGS.PUBLIC_URL).create(options!);
  await accepted(own.call(ops.AddPasskeyDocument, { name: 'Laptop', passkey }));
  await matric.api.call(ops.StartPasskeyLoginDocument);

  const profile = profileOf(lecturer.email);
  await accepted(stepsOf(matric, provider).arrive(profile));

  async function unmailed(code: number, status: string) {
    matric.inbox.refusal = { code, message: 'Not delivered' };
    const input = studentForm();
    await accepted(matric.api.call(ops.SignUpStudentDocument, { input }));
    const tried = 'SELECT status FROM outbox WHERE recipient = $1 AND last_error IS NOT NULL';
    await eventually(async () =>
      expect(await matric.sql(tried, [input.email])).toEqual([{ status }]),
    );
    return input.email;
  }

  return {
    superuser,
    student: { ...student, accessToken, refreshToken, avatar: new URL(user!.avatarUrl!).pathname },
    lecturer: { ...lecturer, subject: profile.sub },
    suspended,
    fromDjango: { email: 'adviser', password: 'granite plum 302' },
    activationToken: pending.token,
    guarded: {
      ...guarded,
      secret,
      recoveryCode: recoveryCodes[0]!,
      userHandle: JSON.parse(options!).user.id as string,
    },
    failedMailTo: await unmailed(550, 'FAILED'),
    owedMailTo: await unmailed(451, 'PENDING'),
  };
}
