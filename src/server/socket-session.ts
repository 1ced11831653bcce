import type { WebSocket } from 'ws';
import { accountTopic, roleTopic } from '../accounts/topics.js';
import type { App } from '../app.js';
import { addSeconds } from '../platform/clock.js';
import type { Viewer } from '../sessions/authenticator.js';

export const CloseCode = {
  /** graphql-ws's client reconnects after this one, with fresh connection parameters. */
  TOKEN_REFUSED: 4403,
  SESSION_ENDED: 4410,
  TOO_MANY_MESSAGES: 1008,
  TRY_AGAIN_LATER: 1013,
};

/** Catches a revocation whose event was lost, as while Redis is away. */
const RECHECK_SECONDS = 10;

/** Closes a socket when its token expires, or it loses a right or its session (the signal). */
export function superviseSession(socket: WebSocket, viewer: Viewer, app: App): AbortSignal {
  const ended = new AbortController();
  const recheck = () => {
    app.authenticator.lookUp(viewer.sessionId).then(
      (found) => {
        if (found) {
          if (!found.user.holdsAllOf(viewer.user))
            socket.close(CloseCode.TOKEN_REFUSED, 'Rights changed');
          return;
        }
        ended.abort();
        // `sessionEnded` gets its last word out in the promise jobs that run before this.
        setImmediate(() => socket.close(CloseCode.SESSION_ENDED, 'Session ended'));
      },
      // An outage signs nobody out, and the next look will tell.
      () => undefined,
    );
  };
  let cancelPatrol = () => {};
  const patrol = () => {
    recheck();
    cancelPatrol = app.clock.at(addSeconds(app.clock.now(), RECHECK_SECONDS), patrol);
  };
  const topics = [
    accountTopic(viewer.user.id),
    ...viewer.user.roles.map(({ id }) => roleTopic(id)),
  ];
  const stopListening = app.events.listen(topics, recheck);
  const cancelExpiry = app.clock.at(viewer.tokenExpiresAt, () =>
    socket.close(CloseCode.TOKEN_REFUSED, 'Token expired'),
  );
  socket.once('close', () => {
    cancelPatrol();
    stopListening();
    cancelExpiry();
  });
  // The session may have ended between the token's check and the start of listening.
  patrol();
  return ended.signal;
}
