import {
  type AccountFragment,
  type AuthFragment,
  RefreshSessionDocument,
} from './generated/operations.js';
import type { Http } from './http.js';
import type { TokenStorage } from './storage.js';
import { Tabs } from './tabs.js';

export type Account = AccountFragment;

/** What a session is started from. Select the same fields in a mutation of your own. */
export type AuthPayload = AuthFragment;

export type LoginChallenge = NonNullable<AuthPayload['challenge']>;

/** A token is renewed after this share of its life, so that it doesn't expire on the way. */
const USED_SHARE = 0.9;

interface Access {
  token: string;
  sessionId: string;
  renewAt: number;
}

function accessOf(token: string): Access {
  const payload = (token.split('.')[1] ?? '').replaceAll('-', '+').replaceAll('_', '/');
  const { sid, iat, exp } = JSON.parse(atob(payload)) as { sid: string; iat: number; exp: number };
  // From the token's own two times, because a phone's clock may be hours out.
  return { token, sessionId: sid, renewAt: Date.now() + (exp - iat) * 1000 * USED_SHARE };
}

/** Holds the access token in memory, and renews it one refresh at a time. */
export class Session {
  /** Undefined until the first refresh has told. */
  user: Account | null | undefined;
  private access?: Access;
  private refreshing?: Promise<void>;
  private last: Promise<unknown> = Promise.resolve();
  private readonly listeners = new Set<(user: Account | null) => void>();
  private readonly switchListeners = new Set<() => void>();
  private readonly tabs: Tabs;

  /** With no storage, the refresh token is in the cookie. */
  constructor(
    url: string,
    private readonly http: Http,
    private readonly storage?: TokenStorage,
  ) {
    // A refresh that is under way may be older than the other tab's news, so this joins none.
    const catchUp = () => void this.inTurn(() => this.renew()).catch(() => undefined);
    this.tabs = new Tabs(`matric ${url}`, catchUp);
  }

  /** The token in hand, which may have expired. */
  get lastToken(): string | null {
    return this.access?.token ?? null;
  }

  /** Null when nobody is logged in. It throws, and keeps the session, when the server is away. */
  async accessToken(): Promise<string | null> {
    const stale = this.user === undefined || (this.access && Date.now() >= this.access.renewAt);
    await (stale ? this.refresh() : this.refreshing);
    return this.lastToken;
  }

  /** Call this when a server has refused the token. Many who report one token cause one refresh. */
  distrust(token: string | null): void {
    if (this.access?.token === token) this.access.renewAt = 0;
  }

  /** Runs a mutation that may start a session, and takes that session up. */
  start<Payload extends AuthFragment>(mutate: (useCookie: boolean) => Promise<Payload>) {
    return this.inTurn(async () => {
      const payload = await mutate(!this.storage);
      if (payload.tokens) {
        await this.adopt(payload);
        this.tabs.announce();
      }
      return payload;
    });
  }

  /** Forgets the session, here and in other tabs. The server must have ended it. */
  async end(): Promise<void> {
    await this.inTurn(() => this.adopt({}));
    this.tabs.announce();
  }

  /** Takes up a change to the account. An answer that comes after a logout changes nothing. */
  setUser(user: Account | null): void {
    if (!user || user.id !== this.user?.id) return;
    // The token in hand still lacks what waited for the second factor.
    if (this.user.needsSecondFactor && !user.needsSecondFactor) this.distrust(this.lastToken);
    if (this.publish(user)) this.tabs.announce();
  }

  onChange(listener: (user: Account | null) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Tells when the session is no longer the same one, even if the person is. */
  onSwitch(listener: () => void): void {
    this.switchListeners.add(listener);
  }

  close(): void {
    this.tabs.close();
  }

  private refresh(): Promise<void> {
    this.refreshing ??= this.inTurn(() => this.renew()).finally(
      () => (this.refreshing = undefined),
    );
    return this.refreshing;
  }

  /** Call this within a turn: until then, another tab may rotate the token. */
  private async renew(): Promise<void> {
    const refreshToken = await this.storage?.get();
    if (this.storage && !refreshToken) return this.adopt({});
    const answer = await this.http.post(RefreshSessionDocument, { input: { refreshToken } });
    // Another client on this storage may have logged in meanwhile, and its token must stay.
    if (!answer.refreshSession.tokens && (await this.storage?.get()) !== refreshToken) {
      return this.renew();
    }
    return this.adopt(answer.refreshSession);
  }

  /** So that a slow refresh can't undo the login or logout that came after it. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.last.then(() => this.tabs.inTurn(work));
    this.last = result.catch(() => undefined);
    return result;
  }

  private async adopt({ tokens, user }: Partial<AuthFragment>): Promise<void> {
    await this.storage?.set(tokens?.refreshToken ?? null);
    const before = this.access?.sessionId;
    this.access = tokens ? accessOf(tokens.accessToken) : undefined;
    if (this.access?.sessionId !== before) for (const listener of this.switchListeners) listener();
    this.publish(user ?? null);
  }

  /** True when it was news. */
  private publish(user: Account | null): boolean {
    if (JSON.stringify(user) === JSON.stringify(this.user)) return false;
    this.user = user;
    for (const listener of [...this.listeners]) listener(user);
    return true;
  }
}
