import { httpRequest } from '../load/connection.js';
import { inTurn } from '../load/drive.js';
import { lastNameOf, PASSWORD, usernameOf } from '../stage/people.js';

/** Better Auth's user, field for field, with five more to weigh as much as its session. */
const ME = `query Me { me { id username email firstName lastName avatarUrl confirmedAt createdAt
  lastLoginAt kind status superuser permissions hasSecondFactor } }`;
const CHECK = `query Check($username: String!) {
  checkUsername(username: $username) { valid available errors { code message } } }`;
const LOGIN = `mutation Login($input: LoginInput!) { login(input: $input) {
  tokens { accessToken refreshToken } user { id username email firstName lastName createdAt }
  errors { code } } }`;
const REFRESH = `mutation Refresh($input: RefreshSessionInput!) { refreshSession(input: $input) {
  tokens { accessToken refreshToken } user { username } errors { code } } }`;
const SEARCH = `query Search($search: String!) { users(filter: { search: $search }, first: 20) {
  nodes { id username email firstName lastName status } pageInfo { endCursor } } }`;

function operation(query, variables, check, session) {
  const headers = session ? { authorization: `Bearer ${session.accessToken}` } : {};
  return {
    request: httpRequest('/graphql', headers, { query, variables }),
    check: ({ data, errors }) => !errors && check(data),
  };
}

export const wrongLogin = (identifier) =>
  operation(
    LOGIN,
    { input: { identifier, password: `not ${PASSWORD}` } },
    ({ login }) => login.tokens === null && login.errors[0]?.code === 'INVALID_CREDENTIALS',
  );

/** For `requestPasswordReset` and `resendActivation`. */
export const linkRequest = (mutation, email) =>
  operation(
    `mutation Ask($email: String!) { ${mutation}(input: { email: $email }) { errors { code } } }`,
    { email },
    (data) => data[mutation].errors.length === 0,
  );

export function workOf(port, { people, sessions, staff, refreshable }) {
  const work = (connections, next) => ({ port, connections, next });
  const whoAmI = (session) =>
    operation(ME, undefined, ({ me }) => me?.username === session.username, session);
  const searchBy = (field, valueOf) =>
    work(8, () => {
      const search = valueOf(people.anyConfirmed());
      const matches = (user) => user[field].toLowerCase().includes(search.toLowerCase());
      const isRight = ({ users }) => users.nodes.length > 0 && users.nodes.every(matches);
      return operation(SEARCH, { search }, isRight, staff);
    });
  return {
    me: work(32, inTurn(sessions.map(whoAmI))),

    check: work(32, () => {
      const { n, available } = people.anyCandidate();
      const isRight = ({ checkUsername }) => checkUsername.available === available;
      return operation(CHECK, { username: usernameOf(n) }, isRight);
    }),

    login: work(8, () => {
      const identifier = usernameOf(people.anyConfirmed());
      const isRight = ({ login }) => login.tokens && login.user.username === identifier;
      return operation(LOGIN, { input: { identifier, password: PASSWORD } }, isRight);
    }),

    // A session leaves the queue until its next token is known, so no token is used twice.
    refresh: work(32, () => {
      const { username, refreshToken } = refreshable.shift();
      return operation(REFRESH, { input: { refreshToken } }, ({ refreshSession }) => {
        const successor = refreshSession.tokens?.refreshToken;
        if (!successor || successor === refreshToken) return false;
        refreshable.push({ username, refreshToken: successor });
        return refreshSession.user.username === username;
      });
    }),

    searchNumber: searchBy('username', usernameOf),
    searchSurname: searchBy('lastName', lastNameOf),
  };
}
