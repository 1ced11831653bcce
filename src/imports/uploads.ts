import { setImmediate } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Actor } from '../audit/audit.js';
import type { Settings } from '../platform/settings/settings.js';
import type { Rules } from '../rules/rules.js';
import { ErrorCode } from '../rules/vocabulary.js';
import { BATCH_SIZE, problem, unreadable } from './candidate.js';
import type { Importer } from './importer.js';
import type { ImportRosterInput, ImportRosterPayload } from './types.js';

/** GraphQL completes a plain list without a pause; promises let other requests in between. */
function paced<T>(items: T[]): Promise<T>[] {
  let turn = Promise.resolve();
  return items.map((item, index) => {
    if (index % BATCH_SIZE === 0) turn = turn.then(() => setImmediate());
    return turn.then(() => item);
  });
}

/** Rosters that come through the API. */
export class Uploads {
  /** One at a time, so that waiting imports hold neither rows in memory nor connections. */
  private readonly inTurn = pLimit(1);

  constructor(
    private readonly settings: Settings,
    private readonly rules: Rules,
    private readonly importer: Importer,
  ) {}

  async importRoster(input: ImportRosterInput, actor: Actor): Promise<ImportRosterPayload> {
    if (/[^\w+/=\s-]/.test(input.file)) throw unreadable('Send the file in base64.');
    const { settings, rules } = this;
    // The parsers and their code pages load with the first import, and not with the API.
    const { readRoster } = await import('./roster.js');
    const { rows, blocked, ...report } = await this.inTurn(async () => {
      const bytes = Buffer.from(input.file, 'base64');
      return this.importer.run(await readRoster({ settings, rules }, bytes, input), actor, input);
    });
    const message = 'Some rows have errors. Correct them, or skip them.';
    const errors = blocked ? [problem('file', ErrorCode.INVALID_FORMAT, message)] : [];
    return { ...report, rows: paced(rows), errors };
  }
}
