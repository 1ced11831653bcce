import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { Importer } from '../../src/imports/importer.js';
import { readRoster } from '../../src/imports/roster.js';
import { cleanCell, escapeCell } from '../../src/imports/spellings.js';
import { packagePath } from '../../src/platform/paths.js';
import {
  ActivateAccountDocument,
  type ImportRosterInput,
  LoginDocument,
  UploadRosterDocument,
} from '../generated/operations.js';
import { problems } from '../support/client.js';
import { useMatric } from '../support/matric.js';
import { activeStudent, logIn, PASSWORD, pendingStudent, studentForm } from '../support/people.js';
import { staff, superuser } from '../support/staff.js';
import { workbook } from './workbook.js';

const matric = useMatric({ ARGON2_MEMORY: '1024', RATE_LIMITS: 'off' });
let registrar: Awaited<ReturnType<typeof staff>>;
beforeAll(async () => {
  registrar = await staff(matric, 'users.import');
});

const upload = (
  file: string | Buffer,
  options: Partial<ImportRosterInput> = {},
  { api } = registrar,
) =>
  api.call(UploadRosterDocument, {
    input: { file: Buffer.from(file).toString('base64'), ...options },
  });

type Result = Awaited<ReturnType<typeof upload>>;
const outcomes = ({ rows }: Result) => rows!.map((row) => [row.action, ...problems(row)].join(' '));

const HEADER = 'Matric No,Surname,First Name,Email,Level';
const rosterOf = (
  ...people: { username: string; email: string; level: string; lastName: string }[]
) =>
  [HEADER, ...people.map((it) => `${it.username},${it.lastName},Ada,${it.email},${it.level}`)].join(
    '\n',
  );
const accountsAt = (email: string) => matric.sql('SELECT * FROM users WHERE email = $1', [email]);

describe('reading a roster', () => {
  const clean = readFileSync(packagePath('test', 'fixtures', 'roster.csv'), 'utf8');
  const separated = (by: string) => clean.replace(/,(?! )/g, by);
  const table = separated('|')
    .replaceAll('"', '')
    .trim()
    .split('\n')
    .map((row) => row.split('|'));
  const people = async (file: string | Buffer, options = {}) =>
    (await upload(file, { dryRun: true, ...options })).rows?.map((row) => ({ ...row, line: 0 }));

  test.each<[string, string | Buffer]>([
    ['a byte-order mark, semicolons and CRLF', `\ufeff${separated(';').replaceAll('\n', '\r\n')}`],
    [
      'full-width letters in a code fence',
      `~~~\n${clean.replace('Male', 'Ｍａｌｅ')}~~~`.replaceAll('~', '`'),
    ],
    ['tabs in UTF-16', iconv.encode(separated('\t'), 'utf-16le', { addBOM: true })],
    ['a title, empty rows and a total', `Class list, 2026\n\n${clean}\n,,,\nTotal,4\n`],
    [
      'other headers and levels',
      clean
        .replace(/.*/, 'REG. NO,last_name,Other Names,E-mail,LEVEL,Sex')
        .replace(/00L/g, '00 level'),
    ],
    [
      'a workbook',
      workbook({
        Notes: [['Read me']],
        List: [
          ['Class list'],
          [],
          ...table.map((row, n) => [
            n || 'S/N',
            '',
            ...row.map((it) => (/^\d00L/.test(it) ? parseInt(it) : it)),
          ]),
        ],
      }),
    ],
  ])('%s gives the people of the clean file', async (_name, file) => {
    const expected = await people(clean);
    expect(expected!.map((it) => `${it.action} ${it.username} ${it.lastName} ${it.level}`)).toEqual(
      [
        'CREATE CPE211001 Sample 400L',
        "CREATE CPE221002 O'Sample 300L",
        'CREATE CPE231003 Sample-Example 200L',
        'CREATE CPE241004 Example, Jr. 100L',
      ],
    );
    expect(await people(file)).toEqual(expected);
  });

  test('a code page is asked for when the bytes could spell two names', async () => {
    const named = (lastName: string, encoding: string) =>
      iconv.encode(rosterOf(studentForm({ lastName })), encoding);
    expect(await people(named('Zoë', 'windows-1252'))).toMatchObject([{ lastName: 'Zoë' }]);
    const czech = named('Dvořák', 'windows-1250');
    expect(problems(await upload(czech))).toEqual(['encoding:REQUIRED']);
    expect(await people(czech, { encoding: 'windows-1250' })).toMatchObject([
      { lastName: 'Dvořák' },
    ]);
  });

  test.each<[string, string | Buffer]>([
    ['No header row', ''],
    ['whole names', 'Matric No,Name,Email\n'],
    ['mean the same', `${HEADER},E-mail\n`],
    ['Line 3 has a quotation mark', `${HEADER}\n\n"CPE/40/1`],
    ['Several sheets', workbook({ Old: table, New: table })],
    ['damaged', workbook({ List: table }).subarray(0, 200)],
  ])('an unclear file is refused with "%s"', async (cause, file) => {
    expect((await upload(file)).errors).toMatchObject([
      { message: expect.stringContaining(cause) },
    ]);
  });

  test('a workbook that would unpack past the limit is refused unread', async () => {
    const file = workbook({ List: table });
    file.writeUInt32LE(2 ** 30, file.indexOf('PK\x01\x02') + 24);
    expect(problems(await upload(file))).toEqual(['file:TOO_LARGE']);
  });

  test('any text in a cell gets an ordinary answer', async () => {
    const cells = fc.array(fc.oneof(fc.string({ unit: 'binary' }), fc.constant('a\0b')), {
      minLength: 5,
      maxLength: 5,
    });
    const rows = fc
      .sample(cells, { seed: 1, numRuns: 100 })
      .map((row) => row.map((it) => `"${it.replaceAll('"', '""')}"`).join());
    const { counts } = await upload([HEADER + ' '.repeat(512), ...rows].join('\n'), {
      skipInvalid: true,
    });
    expect(counts).toEqual({ create: 0, update: 0, skip: 0, error: 100 });
  });

  test('an exported cell is no formula, and reads back as it was', () => {
    const property = fc.property(fc.stringMatching(/^['=+@a-]{0,4}b$/), (text) => {
      expect(escapeCell(text)).not.toMatch(/^[=+@-]/);
      expect(cleanCell(escapeCell(text))).toBe(text);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('importing a roster', () => {
  test('a person is invited once, chooses a password, and moves up a level', async () => {
    const person = studentForm();
    const both = await Promise.all([upload(rosterOf(person)), upload(rosterOf(person))]);
    expect(both.flatMap(outcomes).sort()).toEqual(['CREATE', 'SKIP']);
    const { token } = await matric.inbox.next(person.email);
    await matric.api.call(ActivateAccountDocument, { input: { token, password: PASSWORD } });
    const { user } = await logIn(matric, person);

    expect(
      outcomes(await upload(rosterOf({ ...person, level: '300', lastName: 'Other' }))),
    ).toEqual(['UPDATE']);
    expect(await accountsAt(person.email)).toMatchObject([{ level: '300L', last_name: 'Okafor' }]);
    await matric.mailSettled();
    expect(matric.inbox.to(person.email)).toHaveLength(1);
    const events = await matric.sql(
      'SELECT action FROM audit_events WHERE subject_id = $1 AND actor_id = $2 ORDER BY id',
      [user.id, registrar.id],
    );
    expect(events).toEqual([{ action: 'account.imported' }, { action: 'account.updated' }]);
  });

  test('a bad row stops all, unless bad rows are skipped', async () => {
    const good = studentForm();
    const twin = studentForm();
    const file = rosterOf(
      good,
      good,
      studentForm({ level: '900L' }),
      twin,
      studentForm({ email: twin.email.toUpperCase() }),
    );
    const stopped = await upload(file);
    expect(outcomes(stopped)).toEqual([
      'CREATE',
      'SKIP',
      'ERROR level:NOT_AN_OPTION',
      'ERROR email:DUPLICATE',
      'ERROR email:DUPLICATE',
    ]);
    expect(stopped.rows!.map(({ line }) => line)).toEqual([2, 3, 4, 5, 6]);
    expect(problems(stopped)).toEqual(['file:INVALID_FORMAT']);
    expect(await accountsAt(good.email)).toEqual([]);
    expect(await upload(file, { skipInvalid: true })).toMatchObject({ applied: true, errors: [] });
    expect(await accountsAt(good.email)).toMatchObject([{ hold_expires_at: null }]);
  });

  test('a failure at the last write leaves no account and no mail', async () => {
    const person = studentForm();
    await matric.sql(
      `ALTER TABLE audit_events ADD CONSTRAINT broken CHECK (action <> 'import.completed') NOT VALID`,
    );
    await expect(upload(rosterOf(person))).rejects.toThrow();
    await matric.sql('ALTER TABLE audit_events DROP CONSTRAINT broken');
    expect(await accountsAt(person.email)).toEqual([]);
    expect(await matric.sql('SELECT 1 FROM outbox WHERE recipient = $1', [person.email])).toEqual(
      [],
    );
  });

  test("an unconfirmed sign-up's password and link don't reach the roster's account", async () => {
    const stranger = await pendingStudent(matric);
    expect(outcomes(await upload(rosterOf(stranger)))).toEqual(['CREATE']);
    const activation = await matric.api.call(ActivateAccountDocument, {
      input: { token: stranger.token },
    });
    expect(problems(activation)).toEqual(['token:TOKEN_INVALID']);
    const login = await matric.api.call(LoginDocument, {
      input: { identifier: stranger.email, password: PASSWORD },
    });
    expect(problems(login)).toEqual(['INVALID_CREDENTIALS']);
  });

  test('a sign-up between the plan and the write makes way too', async () => {
    const person = studentForm();
    const { db, outbox, accountEvents, audit, events, clock } = matric.app;
    const intake = await readRoster(matric.app, Buffer.from(rosterOf(person)), {});
    let signUp: Promise<unknown> | undefined;
    const overtaken = Object.assign(Object.create(db) as typeof db, {
      transaction: <T>(work: Parameters<typeof db.transaction<T>>[0]) =>
        db.transaction((transaction) => {
          const query = async (text: string, values: unknown[]) => {
            if (text.includes('INSERT INTO users'))
              await (signUp ??= pendingStudent(matric, person));
            return transaction.manager.query(text, values);
          };
          return work({
            ...transaction,
            manager: Object.assign(Object.create(transaction.manager), { query }),
          });
        }),
    });
    const { rows } = await new Importer(overtaken, outbox, accountEvents, audit, events, clock).run(
      intake,
      {},
      {},
    );
    expect(rows).toMatchObject([{ action: 'create', displaces: expect.any(Array) }]);
    expect(await accountsAt(person.email)).toMatchObject([{ password_hash: null }]);
  });

  test("a row can't move a username or an address to another account", async () => {
    const [one, other] = [await activeStudent(matric), await activeStudent(matric)];
    const file = rosterOf(
      { ...one, email: other.email },
      studentForm({ username: other.username }),
      studentForm({ email: one.email }),
    );
    expect(outcomes(await upload(file))).toEqual([
      'ERROR email:TAKEN',
      'ERROR username:TAKEN',
      'ERROR email:TAKEN',
    ]);
  });

  test('a title without a number makes a lecturer, under the name that the preview showed', async () => {
    const file = 'Title,Surname,Email\ndr,Bello,bello@futa.edu.ng';
    const { rows } = await upload(file, { dryRun: true });
    expect(rows).toMatchObject([
      { kind: 'LECTURER', title: 'Dr.', username: expect.stringMatching(/^bello\.\d+$/) },
    ]);
    await upload(file);
    expect(await accountsAt('bello@futa.edu.ng')).toMatchObject([{ username: rows![0]!.username }]);
  });

  test("only a superuser's import changes a superuser", async () => {
    const head = await superuser(matric);
    const file = `Title,Email\nProf.,${head.email}`;
    expect(outcomes(await upload(file))).toEqual(['ERROR TAKEN']);
    expect(outcomes(await upload(file, {}, head))).toEqual(['UPDATE']);
  });
});
