import {
  CheckSignUpDocument,
  type SignUpDraft,
  SignUpFeedbackDocument,
  type VerdictFragment,
} from './generated/operations.js';
import type { Http, MatricError } from './http.js';
import type { Socket } from './socket.js';

export type Verdict = VerdictFragment;

export interface LiveValidationOptions {
  /** Gets only verdicts on the latest draft: an older one never arrives after a newer. */
  onVerdict(verdict: Verdict, draft: SignUpDraft): void;
  onError?(error: MatricError): void;
  /** The pause in typing after which a draft is sent. 150 by default. */
  debounceMs?: number;
}

export interface LiveValidation {
  /** Call this with the whole draft at each edit. */
  update(draft: SignUpDraft): void;
  stop(): void;
}

/** Some proxies neither pass a WebSocket nor refuse it. */
const SOCKET_PATIENCE_MS = 1000;

/** Follows a draft by subscription, and by query for as long as the socket gives nothing. */
export function liveValidation(http: Http, socket: Socket, options: LiveValidationOptions) {
  let cancel = () => {};

  function follow(draft: SignUpDraft): () => void {
    let superseded = false;
    const query = () =>
      http.post(CheckSignUpDocument, { draft }).then(
        ({ checkSignUp }) => superseded || options.onVerdict(checkSignUp, draft),
        (error: MatricError) => superseded || options.onError?.(error),
      );
    const fallback = setTimeout(() => void query(), socket.down ? 0 : SOCKET_PATIENCE_MS);
    const supersede = () => {
      superseded = true;
      clearTimeout(fallback);
    };
    let unsubscribe = () => {};
    try {
      unsubscribe = socket.subscribe(
        SignUpFeedbackDocument,
        { draft },
        {
          next({ signUpFeedback }) {
            supersede();
            options.onVerdict(signUpFeedback, draft);
          },
        },
      );
    } catch {
      // There is no WebSocket here at all, as in Node 20.
      socket.down = true;
    }
    return () => {
      supersede();
      unsubscribe();
    };
  }

  return {
    update(draft) {
      cancel();
      const pause = setTimeout(() => (cancel = follow(draft)), options.debounceMs ?? 150);
      cancel = () => clearTimeout(pause);
    },
    stop: () => cancel(),
  } satisfies LiveValidation;
}
