import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { UserError } from '../api/payloads.js';
import { addSeconds, type Clock } from '../platform/clock.js';
import type { Log } from '../platform/log.js';
import type { Settings } from '../platform/settings/settings.js';
import { normalisePassword } from '../rules/password.js';
import { type Outcome, rule } from '../rules/verdict.js';
import { ErrorCode } from '../rules/vocabulary.js';

const PREFIX_LENGTH = 5;
const TIMEOUT_MS = 1500;
/** A padded range is about a tenth of this. */
const MOST_BYTES = 1_000_000;
const CACHE = { max: 2000, maxSize: 16_000_000, ttl: 3_600_000 };
/** After a failure, so that an outage costs one wait and one log line, not one a keystroke. */
const PAUSE_SECONDS = 30;

const ENTRY = /^([0-9A-F]{35}):(\d+)$/;

/** The suffixes that have been seen in a breach, one a line. Padding has a count of zero. */
function parseRange(text: string): string {
  const lines = text.toUpperCase().split(/\s+/).filter(Boolean);
  const entries = lines.map((line) => ENTRY.exec(line));
  if (entries.includes(null)) throw new Error('The answer is not a range of hashes');
  return entries.flatMap((entry) => (Number(entry?.[2]) > 0 ? [entry?.[1]] : [])).join('\n');
}

async function download(url: string): Promise<string> {
  const response = await fetch(url, {
    headers: { 'add-padding': 'true', 'user-agent': 'matric' },
    redirect: 'error',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (!response.ok || !response.body) {
    await response.body?.cancel();
    throw new Error(`Status ${response.status}`);
  }
  let text = '';
  for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
    text += Buffer.from(chunk).toString('latin1');
    if (text.length > MOST_BYTES) throw new Error('The answer is too large');
  }
  return text;
}

/** Asks a range service about a password, by the first five digits of its SHA-1 alone. */
export class Breaches {
  private pausedUntil = new Date(0);
  private readonly ranges = new LRUCache<string, string>({
    ...CACHE,
    sizeCalculation: (range) => range.length + 1,
    // Otherwise an eviction would fail the check that is waiting for that range.
    ignoreFetchAbort: true,
    fetchMethod: (prefix) => this.fetchRange(prefix),
  });

  constructor(
    private readonly settings: Settings,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  /** Undefined when the check is off, or the service doesn't answer. */
  async judge(password: string): Promise<Outcome | undefined> {
    if (!this.settings.BREACHED_PASSWORDS_URL) return undefined;
    const hash = createHash('sha1').update(normalisePassword(password)).digest('hex').toUpperCase();
    const range = await this.ranges.fetch(hash.slice(0, PREFIX_LENGTH));
    if (range === undefined) return undefined;
    return rule(
      ErrorCode.PASSWORD_BREACHED,
      !range.includes(hash.slice(PREFIX_LENGTH)),
      'Not in a known data breach',
      'This password has appeared in a data breach, so attackers try it. Choose another.',
    );
  }

  /** An input's problems and this one. A password that is refused already is not asked about. */
  async addTo(problems: UserError[], field: string, password?: string | null) {
    if (!password || problems.some((problem) => problem.field === field)) return problems;
    const outcome = await this.judge(password);
    if (!outcome || outcome.passed) return problems;
    return [...problems, { field, code: outcome.code, message: outcome.message }];
  }

  private get paused(): boolean {
    return this.clock.now() < this.pausedUntil;
  }

  private async fetchRange(prefix: string): Promise<string | undefined> {
    if (this.paused) return undefined;
    const base = this.settings.BREACHED_PASSWORDS_URL?.replace(/\/$/, '');
    try {
      return parseRange(await download(`${base}/${prefix}`));
    } catch (error) {
      if (!this.paused) {
        const reason = (error as Error).message;
        this.log.warn({ reason }, 'The breached-password service failed; passwords go unchecked');
      }
      this.pausedUntil = addSeconds(this.clock.now(), PAUSE_SECONDS);
      return undefined;
    }
  }
}
