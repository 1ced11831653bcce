import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import {
  buildClientSchema,
  buildSchema,
  findBreakingChanges,
  findDangerousChanges,
  getIntrospectionQuery,
  type IntrospectionQuery,
  isEnumType,
  parse,
  print,
} from 'graphql';
import { ActivateAccountDocument } from '../generated/operations.js';
import { useMatric } from '../support/matric.js';

const served = async (matric: ReturnType<typeof useMatric>) =>
  buildClientSchema(
    (await matric.api.send<IntrospectionQuery, never>(getIntrospectionQuery())).data!,
  );

describe('the schema', () => {
  const matric = useMatric();

  test('holds the whole core contract, with its defaults', async () => {
    const contract = buildSchema(readFileSync('test/fixtures/contract.graphql', 'utf8'));
    const schema = await served(matric);
    expect(findBreakingChanges(contract, schema)).toEqual([]);
    expect(findDangerousChanges(contract, schema).map(({ type }) => type)).not.toContain(
      'ARG_DEFAULT_VALUE_CHANGE',
    );
  });

  test('describes every type, field, argument and enum value', async () => {
    const types = Object.values((await served(matric)).getTypeMap());
    const parts = types
      .filter(({ name }) => !name.startsWith('__'))
      .flatMap((type) => {
        const fields = 'getFields' in type ? Object.values(type.getFields()) : [];
        const members = isEnumType(type) ? type.getValues() : fields;
        return [type, ...members, ...fields.flatMap((field) => field.args ?? [])];
      });
    expect(parts.length).toBeGreaterThan(200);
    expect(parts.filter(({ description }) => !description).map(({ name }) => name)).toEqual([]);
  });
});

describe.each([
  ['the default settings', {}],
  [
    'other settings',
    {
      STUDENT_USERNAME_PREFIXES: 'M',
      STUDENT_USERNAME_MIN_LENGTH: '12',
      LEVELS: 'One',
      PASSWORD_MIN_LENGTH: '20',
    },
  ],
])('under %s', (_name, environment) => {
  const matric = useMatric(environment);

  test('the operations that Sandbox opens on work as they stand', async () => {
    const page = await (await fetch(matric.api.url, { headers: { accept: 'text/html' } })).text();
    const config = JSON.parse(/embeddedSandboxConfig = (.*);/.exec(page)![1]!);
    const [signUp, logIn, me, check, feedback] = parse(
      config.initialState.document,
    ).definitions.map(print);

    expect(await matric.api.call(check!)).toMatchObject({ available: true });
    const verdicts = matric.socket().run(feedback!);
    await verdicts.next();
    expect(await matric.api.call(signUp!)).toMatchObject({ errors: [] });
    expect(await verdicts.next()).toMatchObject({ fields: [{ available: false }] });

    const { token } = await matric.inbox.next('ada.obi@futa.edu.ng');
    await matric.api.call(ActivateAccountDocument, { input: { token } });
    const { tokens } = await matric.api.call(logIn!);
    expect(await matric.api.as(tokens.accessToken).call(me!)).toMatchObject({ firstName: 'Ada' });
  });
});
