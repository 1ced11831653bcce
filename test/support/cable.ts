import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** A TCP relay on loopback to one of the tests' own services, which a test can cut or freeze. */
export class Cable {
  private state: 'whole' | 'cut' | 'frozen' = 'whole';
  private readonly ends = new Set<Socket>();
  private readonly server = createServer((near) => this.join(near));

  private constructor(private readonly target: URL) {}

  static async to(url: string): Promise<Cable> {
    const cable = new Cable(new URL(url));
    await once(cable.server.listen(0, '127.0.0.1'), 'listening');
    return cable;
  }

  get url(): string {
    const port = String((this.server.address() as AddressInfo).port);
    return Object.assign(new URL(this.target), { port }).href;
  }

  cut(): void {
    this.state = 'cut';
    for (const end of this.ends) end.destroy();
  }

  /** Connections stay open, and nothing passes. */
  freeze(): void {
    this.state = 'frozen';
    for (const end of this.ends) end.pause();
  }

  mend(): void {
    this.state = 'whole';
    for (const end of this.ends) end.resume();
  }

  close(): void {
    this.cut();
    this.server.close();
  }

  private join(near: Socket): void {
    if (this.state === 'cut') return void near.resetAndDestroy();
    const far = connect(Number(this.target.port), this.target.hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ] as const) {
      this.ends.add(from);
      from.on('data', (chunk) => to.write(chunk)).on('error', () => undefined);
      from.on('close', () => {
        this.ends.delete(from);
        to.destroy();
      });
      if (this.state === 'frozen') from.pause();
    }
  }
}
