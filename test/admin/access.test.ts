import { beforeAll, expect, test } from '@jest/globals';
import {
  getNamedType,
  type GraphQLInputType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';
import { type Matric, useMatric } from '../support/matric.js';
import { activeLecturer, activeStudent, logIn } from '../support/people.js';
import { staff, superuser } from '../support/staff.js';
import { PERMISSIONS } from '../../src/rules/permissions.js';
import { schema } from '../../src/server/schema.js';

/** Written by hand, apart from the resolvers, so that a new or changed @Allow is noticed. */
const WHO_MAY: Record<string, string> = {
  anyone: `providerName startProviderLogin finishProviderLogin signUpWithProvider
    me signUpRules checkUsername checkEmail checkPassword checkSignUp checkLink
    signUpStatus signUpStudent signUpLecturer activateAccount resendActivation login refreshSession
    requestPasswordReset resetPassword confirmEmailChange signUpFeedback activationStatus
    verifyToken passkeyDomain completeLogin startPasskeyLogin loginWithPasskey`,
  enrolling: `logout updateProfile sessionEnded mySecondFactors reauthenticate proveIdentity
    startAuthenticatorApp confirmAuthenticatorApp startPasskeyRegistration addPasskey`,
  'signed-in': `mySessions myActivity permissions revokeSession revokeOtherSessions changePassword
    setAvatar removeAvatar changeEmail myIdentities unlinkIdentity cancelEmailChange exportMyData
    deleteMyAccount startPasskeyProof removeAuthenticatorApp renewRecoveryCodes renamePasskey
    removePasskey`,
  'users.read': 'users user overview roles',
  'users.create': 'createUser sendInvitation',
  'users.edit': 'updateUser sendPasswordReset',
  'users.approve': 'activateUsers approveUsers',
  'users.suspend': 'suspendUser restoreUser endUserSessions',
  'users.recover': 'clearSecondFactors',
  'users.delete': 'deleteUser',
  'users.import': 'importRoster',
  'roles.manage': 'roles createRole updateRole deleteRole setUserRights',
  'audit.read': 'auditEvents',
  'mail.manage': 'failedMail retryMail',
};

const matric = useMatric({ ARGON2_MEMORY: '1024', ARGON2_ITERATIONS: '1', RATE_LIMITS: 'off' });

const operations = [
  schema.getQueryType()!,
  schema.getMutationType()!,
  schema.getSubscriptionType()!,
]
  .flatMap((root) => Object.values(root.getFields()).map((field) => ({ root, field })))
  .map(({ root, field: { name, args, type } }) => {
    const needed = literals(args);
    const selection = isLeafType(getNamedType(type)) ? '' : '{ __typename }';
    const document = `${root.name.toLowerCase()} { ${name} ${needed && `(${needed})`} ${selection} }`;
    return { name, document, streams: root.name === 'Subscription' };
  });

function literals(
  slots: readonly { name: string; type: GraphQLInputType; defaultValue: unknown }[],
): string {
  const literal = (type: GraphQLInputType): string => {
    if (isNonNullType(type)) return literal(type.ofType);
    if (isListType(type)) return '[]';
    if (isEnumType(type)) return type.getValues()[0]!.name;
    if (isInputObjectType(type)) return `{ ${literals(Object.values(type.getFields()))} }`;
    return { Int: '1', Boolean: 'false' }[type.name] ?? '"x"';
  };
  return slots
    .filter(({ type, defaultValue }) => isNonNullType(type) && defaultValue === undefined)
    .map(({ name, type }) => `${name}: ${literal(type)}`)
    .join(', ');
}

const namesIn = (...groups: string[]) => groups.flatMap((group) => WHO_MAY[group]!.split(/\s+/));

/** UNAUTHENTICATED, FORBIDDEN or 'allowed', for each operation. */
async function walk(person?: { email: string; password: string }, instance = matric) {
  const outcomes: Record<string, string> = {};
  let token = person && (await logIn(instance, person)).accessToken;
  for (const { name, document, streams } of operations) {
    const api = token ? instance.api.as(token) : instance.api;
    const code = await (streams
      ? subscribe(instance, document, token)
      : api.send(document).then((a) => a.code));
    expect([name, code]).not.toEqual([name, expect.stringMatching(/^(INTERNAL|GRAPHQL)/)]);
    outcomes[name] = code === 'UNAUTHENTICATED' || code === 'FORBIDDEN' ? code : 'allowed';
    if (name === 'logout' && person) token = (await logIn(instance, person)).accessToken;
  }
  return outcomes;
}

/** An allowed subscription may stay silent. A query behind it shows that its refusal is not late. */
async function subscribe(instance: Matric, document: string, token?: string) {
  const socket = instance.socket(token);
  const feed = socket.run(document);
  for (let round = 0; round < 2; round++) await socket.run('{ me { id } }').next();
  await socket.close();
  return feed.errors[0]?.extensions?.code as string | undefined;
}

const expected = (refusal: string, ...groups: string[]) =>
  Object.fromEntries(
    operations.map(({ name }) => [name, namesIn(...groups).includes(name) ? 'allowed' : refusal]),
  );

beforeAll(() => expect(operations.length).toBeGreaterThan(40));

test('every operation of the schema is known here', () => {
  const known = new Set(namesIn(...Object.keys(WHO_MAY)));
  expect(operations.map(({ name }) => name).sort()).toEqual([...known].sort());
});

test('someone who is not logged in may call only the public ones', async () => {
  expect(await walk()).toEqual(expected('UNAUTHENTICATED', 'anyone'));
});

test.each([activeStudent, activeLecturer])('%p holds no administrative right', async (make) => {
  expect(await walk(await make(matric))).toEqual(
    expected('FORBIDDEN', 'anyone', 'enrolling', 'signed-in'),
  );
});

test.each(Object.keys(PERMISSIONS))('staff with %s alone may do only that', async (permission) => {
  expect(await walk(await staff(matric, permission))).toEqual(
    expected('FORBIDDEN', 'anyone', 'enrolling', 'signed-in', permission),
  );
});

test('where everyone needs a second factor, even a superuser without one may only enrol', async () => {
  const strict = await matric.sibling({ REQUIRE_SECOND_FACTOR: 'on', MAIL_WORKER: 'off' });
  expect(await walk(await superuser(matric), strict)).toEqual(
    expected('FORBIDDEN', 'anyone', 'enrolling'),
  );
});

test('a superuser may call them all', async () => {
  expect(await walk(await superuser(matric))).toEqual(expected('none', ...Object.keys(WHO_MAY)));
});
