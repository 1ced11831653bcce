import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from '@jest/globals';
import { readDump } from '../../src/imports/django.js';
import { packagePath } from '../../src/platform/paths.js';
import { ResetPasswordDocument } from '../generated/operations.js';
import { problems } from '../support/client.js';
import { useMatric } from '../support/matric.js';
import { logIn, PASSWORD, resetMail } from '../support/people.js';

const PATIENCE = 120_000;
const DUMP = packagePath('test', 'fixtures', 'django-dump.json');
const matric = useMatric({ ARGON2_MEMORY: '1024' });

async function command(...args: string[]) {
  const child = spawn(process.execPath, [packagePath('dist', 'src', 'cli', 'main.js'), ...args], {
    cwd: matric.environment.DATA_DIR,
    env: matric.environment,
  });
  const [out, remarks] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { out, remarks, status: child.exitCode };
}

function saved(name: string, content: string | Buffer) {
  const path = join(matric.environment.DATA_DIR!, name);
  writeFileSync(path, content);
  return path;
}

type Row = { action: string; username: string; errors: { field: string; code: string }[] };
const rowsOf = ({ out }: { out: string }): Row[] => JSON.parse(out).rows;

test(
  'a Django site moves in, and its export imports again',
  async () => {
    const stopped = await command('import', 'django', DUMP, '--json');
    expect(stopped.status).toBe(1);
    const bad = rowsOf(stopped).filter(({ action }) => action === 'error');
    expect(bad.map((row) => `${row.username} ${problems(row)}`)).toEqual([
      'CPE180010 email:REQUIRED',
      'CPE180009 email:DUPLICATE',
      'CPE180008 email:DUPLICATE',
      'admin kind:REQUIRED',
    ]);
    expect(rowsOf(stopped)[2]).toEqual({
      line: 4,
      action: 'create',
      kind: 'STUDENT',
      username: 'CPE180002',
      email: 'second.student@example.com',
      firstName: 'Ọláolúwa',
      lastName: 'Account',
      level: '300L',
      errors: [],
    });
    expect(await matric.sql('SELECT id FROM users')).toEqual([]);

    const args = ['import', 'django', DUMP, '--kind', 'lecturer', '--skip-invalid'];
    expect(await command(...args)).toMatchObject({
      status: 0,
      out: expect.stringContaining('10 created'),
    });
    expect(
      await matric.sql(
        `SELECT username, status, superuser FROM users WHERE status <> 'ACTIVE' OR superuser ORDER BY username_key`,
      ),
    ).toEqual([
      { username: 'admin', status: 'ACTIVE', superuser: true },
      { username: 'CPE180006', status: 'PENDING', superuser: false },
      { username: 'CPE180007', status: 'SUSPENDED', superuser: false },
    ]);
    await logIn(matric, { email: 'adviser', password: 'granite plum 302' });
    expect(
      await matric.app.accounts.findById('81724e08-af34-40b0-8a1d-da1cf0e82e12'),
    ).toMatchObject({ title: 'Dr.', gender: 'UNDISCLOSED', roles: [{ name: 'Advisers' }] });

    const email = 'nopassword@futa.edu.ng';
    const { token } = await resetMail(matric, email);
    await matric.api.call(ResetPasswordDocument, { input: { token, password: PASSWORD } });
    expect((await command(...args)).out).toContain('0 created, 0 updated, 10 unchanged');
    await logIn(matric, { email, password: PASSWORD });

    await matric.sql(`UPDATE users SET last_name = '=1+1' WHERE email = $1`, [email]);
    const { out } = await command('export');
    expect(out).toContain(",'=1+1,");
    const again = await command('import', 'roster', saved('export.csv', out), '--json');
    expect(rowsOf(again).map(({ action }) => action)).toEqual(Array(10).fill('skip'));

    await matric.sql('DELETE FROM users');
    expect((await command('import', 'roster', 'export.csv', '--existing')).out).toContain(
      '10 created',
    );
    expect(await matric.app.accounts.findByEmail(email)).toMatchObject({
      username: 'nopassword',
      lastName: '=1+1',
      title: 'Mrs',
    });
  },
  PATIENCE,
);

test(
  "a stock user's rights carry over, but none of Matric's by a coincidence of names",
  async () => {
    await matric.sql(
      `INSERT INTO roles VALUES (gen_random_uuid(), 'Editors', 'editors', '{users.delete}')`,
    );
    const records = [
      {
        model: 'auth.user',
        pk: 7,
        fields: {
          username: 'ada',
          email: 'ada@example.com',
          password: '!',
          last_login: null,
          groups: [['editors']],
          user_permissions: ['3'],
        },
      },
      {
        model: 'auth.group',
        fields: {
          name: 'editors',
          permissions: [
            ['edit_any', 'posts', 'post'],
            ['delete', 'users', 'user'],
          ],
        },
      },
      { model: 'auth.permission', pk: 3, fields: { codename: 'add_post', content_type: 9 } },
      { model: 'contenttypes.contenttype', pk: 9, fields: { app_label: 'posts' } },
    ];
    const file = saved('stock.jsonl', records.map((it) => JSON.stringify(it)).join('\n'));
    const { remarks } = await command('import', 'django', file, '--kind', 'lecturer');
    expect(remarks).toContain('users.delete was left out');
    const ada = await matric.app.accounts.findByEmail('ada@example.com');
    expect(ada?.permissions).toEqual(['posts.add_post', 'posts.edit_any']);
  },
  PATIENCE,
);

test("PowerShell's UTF-16 with stray lines reads as the clean dump, and a cut one is refused", async () => {
  const clean = readFileSync(DUMP);
  const noisy = Buffer.from(`\ufeff[debug] {settings}\r\n${clean}\r\nDone.`, 'utf16le');
  expect(await readDump(matric.app, noisy, {})).toEqual(await readDump(matric.app, clean, {}));
  await expect(readDump(matric.app, clean.subarray(0, clean.lastIndexOf(']')), {})).rejects.toThrow(
    'cut short',
  );
});

test(
  'a file past the limit is refused by its size',
  async () => {
    const file = saved('huge.csv', '');
    truncateSync(file, 21 * 2 ** 20);
    expect(await command('import', 'roster', file, '--json')).toEqual({
      status: 1,
      out: '',
      remarks: expect.stringContaining('the limit is 20 MB'),
    });
  },
  PATIENCE,
);
