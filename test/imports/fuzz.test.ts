import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Refusal } from '../../src/api/errors.js';
import { Importer } from '../../src/imports/importer.js';
import { readDump } from '../../src/imports/django.js';
import { UploadRosterDocument } from '../generated/operations.js';
import { useMatric } from '../support/matric.js';
import { staff } from '../support/staff.js';
import { workbook } from './workbook.js';

const matric = useMatric({ ARGON2_MEMORY: '1024', RATE_LIMITS: 'off' });
const seeded = { seed: 2367, numRuns: 150, endOnFailure: true };

const roster = readFileSync('test/fixtures/roster.csv');
const dump = readFileSync('test/fixtures/django-dump.json');

/** A real file with a stretch of it replaced by arbitrary bytes. */
const damaged = (file: Buffer) =>
  fc
    .tuple(fc.noBias(fc.nat(file.length)), fc.nat(8), fc.uint8Array({ maxLength: 8 }))
    .map(([at, cut, bytes]) =>
      Buffer.concat([file.subarray(0, at), bytes, file.subarray(at + cut)]),
    );

test('a damaged CSV or workbook gets rows or a refusal, and never an internal error', async () => {
  const { api } = await staff(matric, 'users.import');
  const table = roster
    .toString()
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const files = fc.oneof(
    damaged(roster),
    damaged(Buffer.from(workbook({ List: table }))),
    fc.uint8Array().map(Buffer.from),
  );
  const seen = new Set<boolean>();
  await fc.assert(
    fc.asyncProperty(files, async (bytes) => {
      const input = { file: bytes.toString('base64'), dryRun: true };
      const { rows, errors } = await api.call(UploadRosterDocument, { input });
      expect(rows ?? errors[0]).toBeDefined();
      seen.add(rows === null);
    }),
    seeded,
  );
  expect(seen).toEqual(new Set([true, false]));
});

test('a dump with any value in any field is imported or refused, and never crashes', async () => {
  const { db, outbox, accountEvents, audit, events, clock } = matric.app;
  const importer = new Importer(db, outbox, accountEvents, audit, events, clock);
  const records: { fields: Record<string, unknown> }[] = JSON.parse(dump.toString());
  const names = [
    ...new Set(records.flatMap(({ fields }) => Object.keys(fields))),
    'pk',
    'model',
    'fields',
  ];
  const values = fc.oneof(
    fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }),
    fc.constantFrom('a\0b', '\ud800', '0000-00-00', '+275760-09-13T00:00:00Z', 'x'.repeat(9000), [
      ['\0'],
    ]),
  );
  const spoilt = fc.tuple(fc.constantFrom(...names), values).map(([name, value]) => {
    const change = (record: (typeof records)[number]) =>
      name in record
        ? { ...record, [name]: value }
        : { ...record, fields: { ...record.fields, [name]: value } };
    return Buffer.from(JSON.stringify(records.map(change)));
  });

  let created = 0;
  await fc.assert(
    fc.asyncProperty(fc.oneof({ arbitrary: spoilt, weight: 4 }, damaged(dump)), async (bytes) => {
      await matric.sql('DELETE FROM users; DELETE FROM roles');
      try {
        const intake = await readDump(matric.app, bytes, {});
        created += (await importer.run(intake, {}, { skipInvalid: true })).counts.create;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }),
    { ...seeded, numRuns: 300 },
  );
  expect(created).toBeGreaterThan(0);
});
