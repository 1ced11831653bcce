import { beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import * as ops from '../generated/operations.js';
import type { Client } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { useMatric } from '../support/matric.js';
import { activeLecturer, activeStudent, logIn } from '../support/people.js';
import { superuser } from '../support/staff.js';

const matric = useMatric({ ARGON2_MEMORY: '1024', RATE_LIMITS: 'off' });

const timesCompiled = () => matric.logs.filter((line) => line.includes('was compiled')).length;

async function repeat(query: string) {
  for (let round = 0; round < 10; round++)
    await Promise.all(Array.from({ length: 10 }, () => matric.api.send(query)));
}

async function compile(query: string) {
  const before = timesCompiled();
  await repeat(query);
  await eventually(() => expect(timesCompiled()).toBe(before + 1));
}

let callers: Client[];
beforeAll(async () => {
  const people = [await activeStudent(matric), await activeLecturer(matric)];
  const sessions = [
    await superuser(matric),
    ...(await Promise.all(people.map((it) => logIn(matric, it)))),
  ];
  callers = [matric.api, matric.api.as('not a token'), ...sessions.map(({ api }) => api)];
});

const odd = fc.oneof(
  fc.constant(undefined),
  fc.constant(null),
  fc.string(),
  fc.jsonValue({ maxDepth: 1 }),
);
const or = (...values: unknown[]) =>
  fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...values) }, { weight: 1, arbitrary: odd });

test.each<[string, string, fc.Arbitrary<object>]>([
  ['me', String(ops.MeDocument), fc.constant({})],
  [
    'a field with a default',
    'query ($size: AvatarSize = SMALL) { me { __typename avatarUrl(size: $size) createdAt roles { name } } }',
    fc.record({ size: or('LARGE', null, undefined) }),
  ],
  [
    'a check',
    'query ($name: String!) { checkUsername(username: $name) { valid available rules { code passed } errors { code message } } }',
    fc.record({ name: or('CPE/40/1001', 'cpe/99/0001', '') }),
  ],
  [
    'a form',
    'query ($draft: SignUpDraft!) { checkSignUp(draft: $draft) { valid fields { field strength errors { code } } } }',
    fc.record({
      draft: fc.record({
        kind: or('STUDENT', 'LECTURER'),
        email: or('a@futa.edu.ng'),
        password: or('secret'),
      }),
    }),
  ],
  [
    'a list for staff',
    'query ($first: Int = 2, $filter: UserFilter) { signUpRules { levels } users(first: $first, filter: $filter) { totalCount nodes { id ... on Student { level } } } }',
    fc.record({ first: or(1, 500, undefined, null), filter: or({ kind: 'STUDENT' }, {}) }),
  ],
  [
    'a required variable with a default, and variables within a literal',
    'query ($first: Int! = 2, $search: String, $kind: UserKind) { users(first: $first, filter: { search: $search, kind: $kind }) { nodes { id } } }',
    fc.record({
      first: or(1, 3, undefined),
      search: or('lecturer', 'cpe', undefined),
      kind: or('STUDENT', undefined),
    }),
  ],
])('compiled, %s answers every caller as it did before', async (_name, query, variables) => {
  const calls = fc.sample(fc.tuple(fc.constantFrom(...callers), variables), {
    seed: 1,
    numRuns: 60,
  });
  const answers = async () => {
    const all = [];
    for (const [api, values] of calls) {
      const { status, data, errors } = await api.send(query, values);
      all.push({ values, status, data, errors });
    }
    return all;
  };
  const before = await answers();
  await compile(query);
  expect(await answers()).toEqual(before);
  expect(before.some(({ data, errors }) => data && !errors)).toBe(true);
  expect(before.some(({ errors }) => errors)).toBe(true);
});

test('a compiled query still sees a logout at once, on either transport', async () => {
  const query = 'query Mine { me { id } }';
  await compile(query);
  const { api, accessToken, user } = await logIn(matric, await activeStudent(matric));
  const socket = matric.socket(accessToken);
  const before = timesCompiled();
  for (let run = 0; run < 100; run++) await socket.run(query).next();
  await eventually(() => expect(timesCompiled()).toBe(before + 1));
  expect(await socket.run(query).next()).toEqual({ id: user.id });
  expect(await api.call(query)).toEqual({ id: user.id });
  await api.call(ops.LogoutDocument);
  expect((await api.send(query)).code).toBe('UNAUTHENTICATED');
});

test("a document with text of its sender's own is never compiled", async () => {
  const before = timesCompiled();
  for (const query of [
    '{ checkUsername(username: "`${1}`") { valid } }',
    '{ mine: me { id } }',
    '{ me @include(if: true) { id } }',
    'query ($__proto__: AvatarSize) { me { avatarUrl(size: $__proto__) } }',
    'query ($constructor: AvatarSize) { me { avatarUrl(size: $constructor) } }',
  ])
    await repeat(query);
  await compile('query Last { me { id } }');
  expect(timesCompiled()).toBe(before + 1);
});
