import type { Log } from './log.js';

const EVERY_MS = 60_000;

/** Work that every long-running process does once a minute. Each must bear being done twice. */
export class Chores {
  private timer?: NodeJS.Timeout;
  private round?: Promise<void>;

  constructor(
    private readonly chores: Record<string, () => Promise<unknown>>,
    private readonly log: Log,
  ) {}

  start(): void {
    this.timer ??= setInterval(() => void this.run(), EVERY_MS).unref();
  }

  run(): Promise<void> {
    return (this.round ??= this.doAll().finally(() => (this.round = undefined)));
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    await this.round;
  }

  private async doAll(): Promise<void> {
    for (const [chore, work] of Object.entries(this.chores)) {
      await work().catch((err: unknown) => this.log.warn({ err, chore }, 'A chore failed'));
    }
  }
}
