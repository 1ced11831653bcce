import {
  type AccountStatus,
  ActivationStatusDocument,
  SignUpStatusDocument,
} from './generated/operations.js';
import { hasCode, type Http } from './http.js';
import type { Socket } from './socket.js';

/** Slow, because a lecture hall may be waiting behind one address. */
const POLL_MS = 10_000;

/** Follows a sign-up by subscription, and by query for as long as the socket gives nothing. */
export function watchActivation(
  http: Http,
  socket: Socket,
  receipt: string,
  onStatus: (status: AccountStatus) => void,
): () => void {
  let last: AccountStatus | undefined;
  // Some proxies neither pass a WebSocket nor refuse it, so `down` alone doesn't tell.
  let heard = false;
  let stopped = false;
  let unsubscribe = () => {};

  function stop() {
    stopped = true;
    clearInterval(timer);
    unsubscribe();
  }
  function tell(status: AccountStatus) {
    if (stopped || status === last) return;
    last = status;
    if (status === 'ACTIVE') stop();
    onStatus(status);
  }
  const timer = setInterval(() => {
    if (heard && !socket.down) return;
    http.post(SignUpStatusDocument, { receipt }).then(
      ({ signUpStatus }) => tell(signUpStatus),
      (error: unknown) => hasCode(error, 'BAD_REQUEST') && stop(),
    );
  }, POLL_MS);

  try {
    unsubscribe = socket.subscribe(
      ActivationStatusDocument,
      { receipt },
      {
        next({ activationStatus }) {
          heard = true;
          tell(activationStatus);
        },
        error: () => (heard = false),
      },
    );
  } catch {
    // There is no WebSocket here at all, as in Node 20.
  }
  return stop;
}
