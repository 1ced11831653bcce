import {
  type AccountFragment,
  type AuthFragment,
  RefreshSessionDocument,
} from './generated/operations.js';
import type { Http } from './http.js';
import type { TokenStorage } from './storage.js';
import { Tabs } from './tabs.js';

export type Account = AccountFragment;

/** A token is renewed after this share of its life, so that it doesn't expire on the way. */
const USED_SHARE = 0.9;

/** From the token's own two times, because a phone's clock may be hours out. */
function lifeInMs(accessToken: string): number {
  const payload = (accessToken.split('.')[1] ?? '').replaceAll('-', '+').replaceAll('_', '/');
  const { iat, exp } = JSON.parse(atob(payload)) as { iat: number; exp: number };
  return (exp - iat) * 1000;
}

/** Holds the access token in memory, and renews it one refresh at a time. */
export class Session {
  /** Undefined until the first refresh has told. */
  user: Account | null | undefined;
  private access?: { token: string; renewAt: number };
  private refreshing?: Promise<void>;
  private last: Promise<unknown> = Promise.resolve();
  private readonly listeners = new Set<(user: Account | null) => void>();
  private readonly tabs: Tabs;

  /** With no storage, the refresh token is in the cookie. */
  constructor(
    url: string,
    private readonly http: Http,
    private readonly storage?: TokenStorage,
  ) {
    this.tabs = new Tabs(`matric ${url}`, () => void this.refresh().catch(() => undefined));
  }

  /** Null when nobody is logged in. It throws, and keeps the session, when the server is away. */
  async accessToken(): Promise<string | null> {
    const stale = this.user === undefined || (this.access && Date.now() >= this.access.renewAt);
    await (stale ? this.refresh() : this.refreshing);
    return this.access?.token ?? null;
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

  setUser(user: Account | null): void {
    const changed = JSON.stringify(user) !== JSON.stringify(this.user);
    this.user = user;
    if (changed) for (const listener of [...this.listeners]) listener(user);
  }

  onChange(listener: (user: Account | null) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  close(): void {
    this.tabs.close();
  }

  private refresh(): Promise<void> {
    return (this.refreshing ??= this.inTurn(async () => {
      // Read within the turn: another tab may have rotated it meanwhile.
      const refreshToken = await this.storage?.get();
      if (this.storage && !refreshToken) return this.adopt({});
      const answer = await this.http.post(RefreshSessionDocument, { input: { refreshToken } });
      return this.adopt(answer.refreshSession);
    }).finally(() => (this.refreshing = undefined)));
  }

  /** So that a slow refresh can't undo the login or logout that came after it. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.last.then(() => this.tabs.inTurn(work));
    this.last = result.catch(() => undefined);
    return result;
  }

  private async adopt({ tokens, user }: Partial<AuthFragment>): Promise<void> {
    await this.storage?.set(tokens?.refreshToken ?? null);
    const token = tokens?.accessToken;
    this.access = token ? { token, renewAt: Date.now() + lifeInMs(token) * USED_SHARE } : undefined;
    this.setUser(user ?? null);
  }
}
