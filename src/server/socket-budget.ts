import type { WebSocket } from 'ws';
import { type ApiError, unavailable } from '../api/errors.js';
import type { Clock } from '../platform/clock.js';
import type { Settings } from '../platform/settings/settings.js';
import { tooComplex } from './expansion.js';

/** A form needs two or three. */
const MOST_OPERATIONS_AT_ONCE = 100;

/** Typing sends two messages an edit. */
const MOST_MESSAGES = 1000;
const MESSAGE_WINDOW_MS = 10_000;

/** What a running operation is reckoned to hold: its machinery, and its text several times over. */
const weightOf = (bytes: number) => 12_000 + 4 * bytes;
const ALL_OPERATIONS_BYTES = 160 * 2 ** 20;

/** A document's tree is a hundred times its text, and is held on to when the cache drops it. */
const TREE_FACTOR = 100;

/** Keeps each socket, and all of them together, within bounds. */
export class SocketBudget {
  /** Queries and mutations under way, which a stop waits for. */
  answering = 0;
  private weight = 0;
  private readonly documents = new Map<object, number>();
  private readonly accounts = new WeakMap<WebSocket, Account>();

  constructor(
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  open(socket: WebSocket): void {
    const now = +this.clock.now();
    const account: Account = { running: new Map(), messages: 0, windowStart: now, lastActive: now };
    this.accounts.set(socket, account);
    socket.once('close', () => {
      for (const id of [...account.running.keys()]) this.finish(socket, id);
    });
  }

  /** Counts a frame, and says whether the peer is within its rate. */
  admitsFrame(socket: WebSocket): boolean {
    const account = this.accounts.get(socket)!;
    const now = +this.clock.now();
    if (now - account.windowStart > MESSAGE_WINDOW_MS)
      Object.assign(account, { messages: 0, windowStart: now });
    return ++account.messages <= MOST_MESSAGES;
  }

  /** Returns the refusal, if there is no room for the operation. */
  start(socket: WebSocket, id: string, operation: Operation): ApiError | undefined {
    const { running } = this.accounts.get(socket)!;
    if (running.size >= MOST_OPERATIONS_AT_ONCE) {
      return tooComplex(`A socket may run ${MOST_OPERATIONS_AT_ONCE} operations at once.`);
    }
    if (this.weight > ALL_OPERATIONS_BYTES) return unavailable();
    this.finish(socket, id);
    running.set(id, operation);
    this.tally(operation, 1);
    return undefined;
  }

  finish(socket: WebSocket, id: string): void {
    const account = this.accounts.get(socket)!;
    const operation = account.running.get(id);
    if (!operation) return;
    account.running.delete(id);
    account.lastActive = +this.clock.now();
    this.tally(operation, -1);
  }

  isIdle(socket: WebSocket): boolean {
    const { running, lastActive } = this.accounts.get(socket)!;
    return running.size === 0 && +this.clock.now() - lastActive > this.settings.SOCKET_IDLE * 1000;
  }

  private tally({ document, textLength, variablesLength, streams }: Operation, sign: 1 | -1): void {
    if (!streams) this.answering += sign;
    this.weight += sign * weightOf(textLength + variablesLength);
    const users = (this.documents.get(document) ?? 0) + sign;
    if (users === (sign > 0 ? 1 : 0)) this.weight += sign * TREE_FACTOR * textLength;
    if (users > 0) this.documents.set(document, users);
    else this.documents.delete(document);
  }
}

interface Operation {
  document: object;
  textLength: number;
  variablesLength: number;
  streams: boolean;
}

interface Account {
  running: Map<string, Operation>;
  messages: number;
  windowStart: number;
  lastActive: number;
}
