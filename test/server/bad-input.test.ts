import { beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import {
  getNamedType,
  getNullableType,
  graphql,
  type GraphQLField,
  type GraphQLInputType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';
import { LoginDocument, SignUpStudentDocument } from '../generated/operations.js';
import { eventually } from '../support/eventually.js';
import { enrolApp } from '../support/factors.js';
import { useMatric } from '../support/matric.js';
import { activeStudent, PASSWORD, studentForm } from '../support/people.js';
import { superuser } from '../support/staff.js';
import { withoutValues } from '../../src/server/redaction.js';
import { schema } from '../../src/server/schema.js';

const SEED = 2367;
const matric = useMatric({ ARGON2_MEMORY: '1024', ARGON2_ITERATIONS: '1', RATE_LIMITS: 'off' });

describe('a password in a bad request', () => {
  const SECRET = 'zebra7quartz';
  const login = (input: string, variables = '') =>
    `mutation ${variables} { login(input: ${input}) { errors { code } } }`;
  const LOGIN = String(LoginDocument);

  test.each<[string, string, object?]>([
    ['a missing field', LOGIN, { input: { password: SECRET } }],
    ['an unknown field', LOGIN, { input: { identifier: 'a', password: SECRET, extra: 1 } }],
    ['a list for a string', LOGIN, { input: { identifier: 'a', password: [SECRET] } }],
    ['a string for an object', LOGIN, { input: SECRET }],
    [
      'a string for an option',
      String(SignUpStudentDocument),
      { input: { ...studentForm(), gender: SECRET } },
    ],
    ['a literal of the wrong type', login(`{ identifier: "a", password: ["${SECRET}"] }`)],
    ['a literal without quotes', login(`{ identifier: "a", password: ${SECRET} }`)],
    ['a literal for an object', login(`"${SECRET}"`)],
    ['a missing colon', login(`{ identifier: "a", password "${SECRET}" }`)],
    ['an unclosed string', login(`{ identifier: "a", password: "${SECRET} }`)],
    [
      'a null variable beside a literal',
      login(`{ identifier: $who, password: "${SECRET}" }`, '($who: String = "a")'),
      { who: null },
    ],
  ])('with %s is in no answer and no log', async (...[, document, variables]) => {
    const { errors } = await matric.api.send(document, variables);
    const overSocket = await matric.socket().run(document, variables).failure();
    expect(overSocket).toEqual(errors![0]);
    expect(overSocket.extensions?.code).toMatch(/^(BAD_USER_INPUT|GRAPHQL_\w+_FAILED)$/);
    expect(JSON.stringify([errors, matric.logs])).not.toContain(SECRET);
  });

  test('that fails a rule is in no answer and no log', async () => {
    const input = studentForm({ password: SECRET, passwordConfirmation: `${SECRET}!`, level: '9' });
    const { body } = await matric.api.send(SignUpStudentDocument, { input });
    expect(body).toContain('PASSWORD_MISMATCH');
    expect(body + matric.logs.join()).not.toContain(SECRET);
  });

  test.each([
    `{"password": ${SECRET}}`,
    `"${SECRET}"`,
    `{"query":"{me{id}}","variables":"${SECRET}"}`,
  ])('whose body is %s is in no answer and no log', async (body) => {
    const headers = { 'content-type': 'application/json' };
    const answer = await fetch(matric.api.url, { method: 'POST', headers, body });
    expect(answer.status).toBe(400);
    expect((await answer.text()) + matric.logs.join()).not.toContain(SECRET);
  });

  test('is dropped, while the place and the expected type are kept', async () => {
    const { errors } = await matric.api.send(LOGIN, { input: { identifier: 'a', password: 1234 } });
    expect(errors![0]!.message).toBe(
      'Variable "$input" got an invalid value at "input.password". Expected a value of type "String".',
    );
  });

  test("is dropped even when it imitates graphql-js's own words", async () => {
    const imitation = fc.constantFrom(
      '; ',
      '"',
      '\\',
      '\n',
      ' at "input.',
      '"; ',
      ' cannot represent ',
      'Expected type "',
      'Value "',
      '" does not exist in "',
      '" enum',
      'Field "',
      '" is not defined by type "A".',
    );
    const filler = fc.array(fc.oneof(imitation, fc.string({ maxLength: 2 })), { maxLength: 3 });
    const passwords = fc.tuple(filler, filler).map(([a, b]) => [...a, SECRET, ...b].join(''));
    const property = fc.asyncProperty(passwords, async (password) => {
      const literal = JSON.stringify(password);
      for (const request of [
        { source: LOGIN, variableValues: { input: password } },
        { source: LOGIN, variableValues: { input: { password, 'odd key': 1 } } },
        { source: LOGIN, variableValues: { input: { identifier: 'a', password: [password] } } },
        { source: String(SignUpStudentDocument), variableValues: { input: { gender: password } } },
        { source: login(literal) },
        { source: login(`{ identifier: "a", password: [${literal}] }`) },
        { source: login(`{ password ${literal} }`) },
      ]) {
        const { errors } = await graphql({ schema, ...request });
        expect(errors!.join()).toContain(SECRET);
        expect(errors!.map(withoutValues).join()).not.toContain(SECRET);
      }
    });
    await fc.assert(property, { seed: SEED, numRuns: 150 });
  });
});

describe('awkward text', () => {
  const AWKWARD = ['\0', '\ud800', '\udc00', 'x'.repeat(20_000), '$value', '__proto__', '', "'%\\"];

  let someoneElse: string;
  beforeAll(async () => void (someoneElse = (await activeStudent(matric)).id));

  const isText = (type: GraphQLInputType) => ['String', 'ID'].includes(getNamedType(type).name);
  type Slot = { name: string; type: GraphQLInputType };

  function textPaths(slots: readonly Slot[], prefix = ''): string[] {
    return slots.flatMap(({ name, type }) => {
      const named = getNamedType(type);
      if (isInputObjectType(named))
        return textPaths(Object.values(named.getFields()), `${prefix}${name}.`);
      return isText(type) ? [prefix + name] : [];
    });
  }

  /** Valid wherever it can be, so that the one spoilt value gets as far as possible. */
  function fill(slots: readonly Slot[], path: string, spoil: (valid: string) => string): object {
    const valid: Record<string, unknown> = {
      ...studentForm(),
      currentPassword: PASSWORD,
      newPassword: PASSWORD,
      id: someoneElse,
    };
    const [target, ...rest] = path.split('.');
    const valueOf = (name: string, type: GraphQLInputType): unknown => {
      const inner = getNullableType(type);
      if (isListType(inner)) return [valueOf(name, inner.ofType)];
      if (isEnumType(inner)) return inner.getValues()[0]!.name;
      if (isInputObjectType(inner)) {
        return fill(Object.values(inner.getFields()), name === target ? rest.join('.') : '', spoil);
      }
      if (!isText(type)) return { Boolean: false, DateTime: new Date() }[String(inner)] ?? 1;
      const text = String(valid[name] ?? 'text');
      return name === target ? spoil(text) : text;
    };
    const needed = slots.filter(
      ({ name, type }) => name === target || isNonNullType(type) || name in valid,
    );
    return Object.fromEntries(needed.map(({ name, type }) => [name, valueOf(name, type)]));
  }

  function documentOf(kind: string, { name, args, type }: GraphQLField<unknown, unknown>): string {
    const declared = args.map((arg) => `$${arg.name}: ${String(arg.type)}`).join();
    const passed = args.map((arg) => `${arg.name}: $${arg.name}`).join();
    return `${kind} (${declared}) { ${name}(${passed}) ${isLeafType(getNamedType(type)) ? '' : '{ __typename }'} }`;
  }

  const targets = [
    schema.getQueryType(),
    schema.getMutationType(),
    schema.getSubscriptionType(),
  ].flatMap((root) =>
    Object.values(root!.getFields()).flatMap((field) =>
      textPaths(field.args).map((path) => ({ kind: root!.name.toLowerCase(), field, path })),
    ),
  );

  test.each(targets)(
    'in $path of $field.name is never an internal error',
    async ({ kind, field, path }) => {
      const { api, accessToken } = await superuser(matric);
      // Without a factor, the right password beside a spoilt code would replace the session.
      if (field.name === 'reauthenticate' && path !== 'input.password') await enrolApp(matric, api);
      const socket = matric.socket(accessToken);
      const document = documentOf(kind, field);
      const texts = fc.oneof(
        fc.constantFrom(...AWKWARD),
        fc.string({ unit: 'binary', minLength: 1 }),
      );

      // A null position replaces the valid value, and a number inserts into it.
      const property = fc.asyncProperty(texts, fc.option(fc.nat(12)), async (text, at) => {
        const variables = () =>
          fill(field.args, path, (valid) =>
            at === null ? text : valid.slice(0, at) + text + valid.slice(at),
          );
        const feed = socket.run(document, variables());
        const overHttp =
          kind === 'subscription' ? undefined : await api.send(document, variables());
        await eventually(() => expect(feed.values.length + feed.errors.length).toBeGreaterThan(0));
        feed.stop();
        for (const { extensions, path } of [...feed.errors, ...(overHttp?.errors ?? [])]) {
          expect(extensions?.code).not.toBe('INTERNAL_SERVER_ERROR');
          // An error with no path would mean that the text never reached the resolver.
          expect(path).toEqual([field.name]);
        }
      });
      const examples = AWKWARD.flatMap((text) =>
        (text ? [null, 4] : [null]).map((at): [string, number | null] => [text, at]),
      );
      await fc.assert(property, {
        seed: SEED,
        examples,
        numRuns: examples.length + 4,
        endOnFailure: true,
      });
      await socket.close();
    },
  );
});
