import { httpRequest } from '../load/connection.js';
import { inTurn, saturate } from '../load/drive.js';
import { PASSWORD, usernameOf } from '../stage/people.js';
import { ORIGIN } from '../stage/stage.js';

/** Cached sessions never reach the database, so their number doesn't matter. */
const CACHED_SESSIONS = 400;
const CACHE_COOKIE = /\r\nset-cookie: ([^=]*session_data=[^;]+)/i;

const post = (path, body, check) => ({
  request: httpRequest(`/api/auth/${path}`, { origin: ORIGIN }, body),
  check,
});

const getSession = ({ cookie, username }, checkHead = () => true) => ({
  request: httpRequest('/api/auth/get-session', { cookie }),
  check: (answer, head) => answer?.user.displayUsername === username && checkHead(head),
});

export function workOf(port, { people, sessions }) {
  const work = (connections, next) => ({ port, connections, next });
  return {
    me: work(32, inTurn(sessions.map((session) => getSession(session)))),

    /** Collects cache cookies from the server. An answer that sets a new one was not from the cache. */
    async cachedMe() {
      const cached = [];
      const nextSession = inTurn(sessions);
      function collect() {
        const { username, cookie } = nextSession();
        return getSession({ username, cookie }, (head) => {
          const [, cache] = CACHE_COOKIE.exec(head) ?? [];
          return cache && cached.push({ username, cookie: `${cookie}; ${cache}` });
        });
      }
      await saturate(work(32, collect), 30, CACHED_SESSIONS);
      const wasCached = (head) => !CACHE_COOKIE.test(head);
      return work(32, inTurn(cached.map((session) => getSession(session, wasCached))));
    },

    check: work(32, () => {
      const { n, available } = people.anyCandidate();
      const isRight = (answer) => answer.available === available;
      return post('is-username-available', { username: usernameOf(n) }, isRight);
    }),

    login: work(8, () => {
      const username = usernameOf(people.anyConfirmed());
      const isRight = ({ token, user }) => token && user.displayUsername === username;
      return post('sign-in/username', { username, password: PASSWORD }, isRight);
    }),
  };
}
