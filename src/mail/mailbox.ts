import { randomBytes } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Enough to look back over a day's development, and few enough to list on one page. */
const KEPT = 200;
const ID = /^\d{16}-[0-9a-f]{8}$/;

export interface LocalMail {
  from: string;
  to: string;
  subject: string;
  html: string;
  text: string;
  link?: string;
}

export interface StoredMail extends LocalMail {
  id: string;
  /** ISO 8601. */
  receivedAt: string;
}

const ifMissing =
  <T>(fallback: T) =>
  (error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
    return fallback;
  };

/** Stands in for SMTP. A file a mail, so that a worker can deliver what the API process shows. */
export class Mailbox {
  private readonly folder: string;
  private lastStamp = 0;

  constructor(dataDir: string) {
    this.folder = join(dataDir, 'mail');
  }

  async deliver({ from, to, subject, html, text, link }: LocalMail): Promise<void> {
    const now = new Date();
    const id = this.nextId(now);
    const receivedAt = now.toISOString();
    const mail: StoredMail = { id, receivedAt, from, to, subject, link, text, html };

    // The files hold working links, so only their owner may read them.
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    // Renamed into place, so that no reader sees half a mail.
    const draft = `${this.pathOf(id)}.part`;
    await writeFile(draft, JSON.stringify(mail), { mode: 0o600 });
    await rename(draft, this.pathOf(id));

    const surplus = (await this.ids()).slice(KEPT);
    await Promise.all(surplus.map((old) => rm(this.pathOf(old), { force: true })));
  }

  /** Newest first. */
  async list(): Promise<StoredMail[]> {
    const mails = await Promise.all((await this.ids()).slice(0, KEPT).map((id) => this.find(id)));
    return mails.filter((mail) => mail !== undefined);
  }

  async find(id: string): Promise<StoredMail | undefined> {
    if (!ID.test(id)) return undefined;
    const json = await readFile(this.pathOf(id), 'utf8').catch(ifMissing(''));
    try {
      return JSON.parse(json) as StoredMail;
    } catch {
      // Pruned by another process, or cut short by a power failure.
      return undefined;
    }
  }

  /** Newest first, without reading any mail. */
  async ids(): Promise<string[]> {
    const names = await readdir(this.folder).catch(ifMissing<string[]>([]));
    return names
      .map((name) => name.replace(/\.json$/, ''))
      .filter((id) => ID.test(id))
      .sort()
      .reverse();
  }

  /** Sorts in order of delivery, within one millisecond too. */
  private nextId(now: Date): string {
    this.lastStamp = Math.max(now.getTime() * 1000, this.lastStamp + 1);
    return `${String(this.lastStamp).padStart(16, '0')}-${randomBytes(4).toString('hex')}`;
  }

  private pathOf(id: string): string {
    return join(this.folder, `${id}.json`);
  }
}
