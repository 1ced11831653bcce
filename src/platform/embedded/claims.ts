import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { identify, isRunning } from './processes.js';

/**
 * An empty file that names this process. It lapses when the process ends, however that happens,
 * so nothing is ever left locked.
 */
export class Claim {
  private readonly name: string;

  constructor(private readonly folder: string) {
    const { pid, began } = identify(process.pid);
    this.name = `${pid}.${began}.${randomBytes(4).toString('hex')}`;
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(join(folder, this.name), '');
  }

  hasRivals(): boolean {
    return readdirSync(this.folder).some((name) => {
      const [, pid, began] = /^(\d+)\.(\w+)\.\w+$/.exec(name) ?? [];
      if (name === this.name || !began) return false;
      if (isRunning({ pid: Number(pid), began })) return true;
      rmSync(join(this.folder, name), { force: true });
      return false;
    });
  }

  drop(): void {
    rmSync(join(this.folder, this.name), { force: true });
  }
}

/** Each contender claims before it looks, so two can both step back but never both go ahead. */
export async function exclusively<T>(folder: string, work: () => Promise<T>): Promise<T> {
  for (;;) {
    const claim = new Claim(folder);
    try {
      if (!claim.hasRivals()) return await work();
    } finally {
      claim.drop();
    }
    await sleep(20 + Math.random() * 80);
  }
}
