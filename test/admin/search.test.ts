import { beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import * as ops from '../generated/operations.js';
import type { Client } from '../support/client.js';
import { useMatric } from '../support/matric.js';
import { superuser } from '../support/staff.js';

const matric = useMatric({ ARGON2_MEMORY: '1024' });

/** Few letters, so that pieces repeat, and all that means something to LIKE or in a tsquery. */
const name = fc.string({
  unit: fc.constantFrom(...`aaabbBọ́é𝒜'\\%_:*&/ `),
  minLength: 1,
  maxLength: 14,
});
const names = fc.sample(name, { seed: 1, numRuns: 150 });
const plain = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/[\p{M}/]/gu, '')
    .toLowerCase();

const addStudents = (prefix: string, lastNames: string[]) =>
  matric.sql(
    `INSERT INTO users (id, kind, username, username_key, email, last_name, status, credentials_version, created_at)
     SELECT gen_random_uuid(), 'STUDENT', $1 || n, $1 || n, lower($1) || n || '@x.org', name, 'ACTIVE', 0, now()
     FROM unnest($2::text[]) WITH ORDINALITY given (name, n)`,
    [prefix, lastNames],
  );

let api: Client;
beforeAll(async () => {
  ({ api } = await superuser(matric));
  await addStudents('CPE', names);
});

test('a search finds exactly the accounts that hold each of its words', async () => {
  const part = fc
    .tuple(fc.constantFrom(...names), fc.nat(4), fc.integer({ min: 1, max: 14 }))
    .map(([whole, start, length]) => [...whole].slice(start, start + length).join(''));
  const findsThem = fc.asyncProperty(fc.oneof(part, name), async (search) => {
    const words = plain(search).split(' ');
    const filter = { search, kind: 'STUDENT' as const };
    const { nodes } = await api.call(ops.UsersDocument, { filter, first: 200 });
    const expected = names.flatMap((last, n) =>
      words.every((word) => plain(`cpe${n + 1} cpe${n + 1}@x.org ${last}`).includes(word))
        ? [`CPE${n + 1}`]
        : [],
    );
    const found = nodes.map(({ username }) => username).filter((it) => /^CPE\d{1,3}$/.test(it));
    expect(found.sort()).toEqual(expected.sort());
  });
  await fc.assert(findsThem, { seed: 1, numRuns: 150 });
});

test('pieces that lie apart are no match', async () => {
  await addStudents('MEE', ['Olumide Lumidez', 'Olumidez']);
  const { nodes } = await api.call(ops.UsersDocument, { filter: { search: 'olumidez' } });
  expect(nodes.map(({ username }) => username)).toEqual(['MEE2']);
});

test('the index answers a search, and more matches than it lists are all counted', async () => {
  await addStudents('EEE', Array(10_001).fill('Common'));
  const page = await api.call(ops.UsersDocument, { filter: { search: 'common' } });
  expect([page.totalCount, page.nodes[0]?.username]).toEqual([10_001, 'EEE1']);

  const scans = await matric.app.db.transaction(async ({ manager }) => {
    const count = async () =>
      (await manager.query(`SELECT pg_stat_get_xact_numscans('users_search'::regclass) AS n`))[0].n;
    const before = await count();
    await manager.query(`SELECT users_with('eee977', 10)`);
    return (await count()) - before;
  });
  expect(scans).toBe(1);
});
