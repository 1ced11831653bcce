import { describe, expect, test } from '@jest/globals';
import { buildSchema, getIntrospectionQuery } from 'graphql';
import { guardOperations } from '../../src/server/guard.js';
import { useMatric } from '../support/matric.js';

const matric = useMatric();

const times = (count: number, make: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => make(n)).join(' ');
const aliases = (count: number) => `{ ${times(count, (n) => `a${n}: __typename`)} }`;
const doubling = (type: string, last: string) =>
  `${times(40, (n) => `fragment F${n} on ${type} { ...F${n + 1} ...F${n + 1} }`)}
   fragment F40 on ${type} { ${last} }`;
const CHECK =
  'checkSignUp(draft: { kind: STUDENT }) { fields { rules { code passed description } } }';

async function refusalsOf(document: string) {
  const { errors, status } = await matric.api.send(document);
  expect(status).toBe(400);
  return [errors![0]!, await matric.socket().run(document).failure()];
}

describe('over HTTP and WebSocket alike', () => {
  test.each([
    ['depth', `{ ${'me { '.repeat(10)} id ${'}'.repeat(10)} }`, /depth is 11; the limit is 10/],
    ['aliases', aliases(31), /aliases is 31; the limit is 30/],
    [
      'aliases in a fragment',
      `{ me { ...A } again: me { ...A } } fragment A on User ${aliases(15)}`,
      /aliases is 31/,
    ],
    ['cost', `{ ${times(25, (n) => `a${n}: ${CHECK}`)} }`, /cost is \d+; the limit is 2000/],
    ['fields', times(151, (n) => `query Q${n} { me { id } }`), /fields is 302/],
    ['tokens', `{ checkPassword(related: [${'"a" '.repeat(2000)}]) { valid } }`, /2000 tokens/],
    ['repeats of a field', `{ me { ${'id '.repeat(40)} } }`, /"id" is repeated/],
    ['repeats with arguments', `{ ${times(5, () => CHECK)} }`, /"checkSignUp" is repeated/],
    [
      'repeats in inline fragments',
      `{ me { ${'... { '.repeat(40)} id id ${'}'.repeat(40)} } }`,
      /repeated/,
    ],
    ['doubling fragments', `{ me { ...F0 } } ${doubling('User', 'id')}`, /repeated|fragments/],
    [
      'doubling fragments that are unused and select nothing',
      `{ __typename } fragment Unused on Query { __schema { ...F0 } } ${doubling('__Schema', '...Missing')}`,
      /uses fragments more than/,
    ],
    [
      'selections, once fragments are written out',
      `${times(20, (n) => `query Q${n} { ...Wide }`)} fragment Wide on Query { ${times(99, (n) => `f${n}`)} }`,
      /1500 selections/,
    ],
    ['aliases in introspection', '{ __schema { a: types { name } } }', /Aliases/],
  ])('too much in %s is refused, with the reason', async (_, document, reason) => {
    for (const { message, extensions } of await refusalsOf(document)) {
      expect([extensions?.code, message]).toEqual([
        'LIMIT_EXCEEDED',
        expect.stringMatching(reason),
      ]);
    }
  });

  test('fragments that all spread each other are refused', async () => {
    const fragments = times(
      20,
      (n) => `fragment F${n} on __Schema { ${times(20, (m) => `...F${m}`)} }`,
    );
    for (const { extensions } of await refusalsOf(`{ __schema { ...F0 } } ${fragments}`)) {
      expect(extensions?.code).toBe('GRAPHQL_VALIDATION_FAILED');
    }
  });

  test.each([
    [
      'the full introspection query',
      getIntrospectionQuery({
        specifiedByUrl: true,
        directiveIsRepeatable: true,
        schemaDescription: true,
        inputValueDeprecation: true,
        oneOf: true,
      }),
    ],
    ['30 aliases', aliases(30)],
    [
      "a page whose 20 components each ask for the user's id",
      `{ me { ${times(20, (n) => `...C${n}`)} } } ${times(20, (n) => `fragment C${n} on User { id __typename }`)}`,
    ],
  ])('%s passes', async (_, document) => {
    expect(await matric.socket().run(document).next()).toEqual(await matric.api.call(document));
  });
});

describe('over HTTP', () => {
  const get = (query: string) =>
    fetch(`${matric.api.url}?query=${query}`, { headers: { 'apollo-require-preflight': '1' } });

  test('a body over the limit is refused', async () => {
    const { status, code } = await matric.api.send(`{ __typename } #${'x'.repeat(65_536)}`);
    expect([status, code]).toEqual([413, 'LIMIT_EXCEEDED']);
  });

  test('a GET is limited too, even where a broken escape makes its URL ambiguous', async () => {
    expect((await get(encodeURIComponent(aliases(30)))).status).toBe(200);
    const hidden = encodeURIComponent(`"){valid} ...${aliases(31)} b:checkUsername(username:"`);
    for (const query of [
      encodeURIComponent(aliases(31)),
      `{checkUsername(username:"${hidden}%zz"){valid}}`,
    ]) {
      expect(await (await get(query)).text()).toContain('LIMIT_EXCEEDED');
    }
  });

  test('a batch is refused', async () => {
    const body = JSON.stringify([{ query: aliases(31) }]);
    const headers = { 'content-type': 'application/json' };
    expect((await fetch(matric.api.url, { method: 'POST', headers, body })).status).toBe(400);
  });
});

test('a schema is refused while an operation does not say who may call it', () => {
  const schema = buildSchema('type Query { grades: Int }');
  const grades = schema.getQueryType()!.getFields().grades!;
  grades.resolve = () => 1;
  expect(() => guardOperations(schema)).toThrow('grades must say who may call it');
  grades.extensions = { access: 'signed-in' };
  expect(() => guardOperations(schema)).not.toThrow();
});
