import pLimit, { type LimitFunction } from 'p-limit';
import type { Caller } from '../api/caller.js';
import { rateLimited } from '../api/errors.js';
import { type Limit, networkOf, type Throttle } from './throttle.js';

/**
 * A guess is counted before it is checked, or a burst would all pass. Further attempts on one
 * account wait their turn, so that many right ones at once don't look like many wrong ones.
 */
const AT_ONCE_PER_ACCOUNT = 4;
const MOST_WAITING_PER_ACCOUNT = 100;

export interface Target {
  /** The same for every spelling of one account, whether or not it exists. */
  account: string;
  /** Where its owner last logged in. That address is spared when strangers use up the limit. */
  familiarAddress?: string | null;
}

/** Throttles the guessing of a secret: tightly by account, generously by address. */
export class Guesses {
  private readonly turns = new Map<string, { take: LimitFunction; users: number }>();

  constructor(private readonly throttle: Throttle) {}

  /** Runs `isRight` unless a limit is reached. Only a wrong guess stays counted. */
  async attempt(target: Target, caller: Caller, isRight: () => Promise<boolean>): Promise<boolean> {
    const turn = this.turns.get(target.account) ?? { take: pLimit(AT_ONCE_PER_ACCOUNT), users: 0 };
    if (turn.users >= MOST_WAITING_PER_ACCOUNT) throw rateLimited(1);
    this.turns.set(target.account, turn);
    turn.users++;
    try {
      return await turn.take(() => this.count(countersOf(target, caller), isRight));
    } finally {
      if (--turn.users === 0) this.turns.delete(target.account);
    }
  }

  private async count(counters: Counter[], isRight: () => Promise<boolean>): Promise<boolean> {
    const spent: Counter[] = [];
    let wrong = false;
    try {
      for (const counter of counters) {
        spent.push(counter);
        await this.throttle.spend(...counter);
      }
      wrong = !(await isRight());
      return !wrong;
    } finally {
      if (!wrong) await Promise.all(spent.map((counter) => this.throttle.refund(...counter)));
    }
  }
}

type Counter = [Limit, string];

function countersOf({ account, familiarAddress }: Target, caller: Caller): Counter[] {
  const network = networkOf(caller);
  const counters: Counter[] = [
    ['LIMIT_GUESSES', `${network} ${account}`],
    ['LIMIT_GUESSES_PER_ADDRESS', network],
  ];
  const familiar = familiarAddress && networkOf({ address: familiarAddress }) === network;
  if (!familiar) counters.push(['LIMIT_GUESSES_PER_ACCOUNT', account]);
  return counters;
}
