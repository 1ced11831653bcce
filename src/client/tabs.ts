interface Browser {
  document?: unknown;
  navigator?: { locks?: { request<T>(name: string, work: () => Promise<T>): Promise<T> } };
}

const browser = globalThis as Browser;

export const inBrowser = browser.document !== undefined;

/** The other tabs of this origin. Outside a browser there are none. */
export class Tabs {
  private readonly channel?: InstanceType<typeof BroadcastChannel>;

  constructor(
    private readonly name: string,
    onChange: () => void,
  ) {
    if (!inBrowser || typeof BroadcastChannel === 'undefined') return;
    this.channel = new BroadcastChannel(name);
    this.channel.onmessage = onChange;
  }

  /** Web Locks need HTTPS or localhost. Elsewhere, the server's grace for a repeat does the job. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const locks = inBrowser ? browser.navigator?.locks : undefined;
    return locks ? locks.request(this.name, work) : work();
  }

  /** Says that someone has logged in or out, or changed the account. It carries no token. */
  announce(): void {
    this.channel?.postMessage('changed');
  }

  close(): void {
    this.channel?.close();
  }
}
