import type { AccountEvents } from '../accounts/account-events.js';
import { topicsOf } from '../accounts/topics.js';
import { unavailable } from '../api/errors.js';
import type { Actor, Audit, Entry } from '../audit/audit.js';
import type { Outbox } from '../mail/outbox.js';
import type { Clock } from '../platform/clock.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { isUniqueViolation } from '../platform/database/failures.js';
import { type Events, EVERYTHING } from '../platform/events.js';
import { usernameKey } from '../rules/username.js';
import { AccountStatus } from '../rules/vocabulary.js';
import { INVITATION_MAIL } from '../signup/activation.js';
import { BATCH_SIZE, batchesOf, type Intake } from './candidate.js';
import { carryGroups } from './groups.js';
import { Holders } from './holders.js';
import { ImportAction, markDuplicates, plan, PROFILE, type Step } from './plan.js';
import { insertAccounts, Overtaken, removeSignUps, updateAccounts } from './statements.js';

/** A plan that a sign-up or an edit overtakes is made again. */
const ATTEMPTS = 4;
const DEADLOCK = '40P01';

export interface ImportOptions {
  dryRun?: boolean | null;
  skipInvalid?: boolean | null;
  onProgress?: (stage: 'Checking' | 'Writing', done: number, total: number) => void;
}

export interface Report {
  rows: Step[];
  counts: Record<ImportAction, number>;
  notes: string[];
  /** Bad rows stopped the import, or in a dry run would have. */
  blocked: boolean;
  applied: boolean;
}

const isRace = (error: unknown) =>
  error instanceof Overtaken ||
  isUniqueViolation(error) ||
  (error as { code?: string }).code === DEADLOCK;

const idsOf = (steps: Step[]) => steps.flatMap(({ id }) => id ?? []);

function counter({ onProgress }: ImportOptions, stage: 'Checking' | 'Writing', total: number) {
  let done = 0;
  return (rows: number) => onProgress?.(stage, (done += rows), total);
}

/** Plans a file's rows, and applies all of them or none. */
export class Importer {
  constructor(
    private readonly db: Database,
    private readonly outbox: Outbox,
    private readonly accountEvents: AccountEvents,
    private readonly audit: Audit,
    private readonly events: Events,
    private readonly clock: Clock,
  ) {}

  async run(intake: Intake, actor: Actor, options: ImportOptions): Promise<Report> {
    const { candidates } = intake;
    const repeats = await markDuplicates(candidates);
    const attempt = async (transaction: Transaction): Promise<Report> => {
      if (!options.dryRun) await transaction.lock('imports');
      const advance = counter(options, 'Checking', candidates.length);
      const rows = await plan(candidates, repeats, new Holders(transaction), actor, advance);
      const counts = { create: 0, update: 0, skip: 0, error: 0 };
      for (const { action } of rows) counts[action]++;
      const blocked = counts.error > 0 && !options.skipInvalid;
      const applied = !blocked && !options.dryRun;
      const report = { rows, counts, notes: [...intake.notes], blocked, applied };
      if (applied) await this.apply(transaction, intake, report, actor, options);
      return report;
    };
    for (let tried = 0; tried < ATTEMPTS; tried++) {
      try {
        return await this.db.transaction(attempt);
      } catch (error) {
        if (!isRace(error)) throw error;
      }
    }
    throw unavailable();
  }

  private async apply(
    transaction: Transaction,
    { source, groups }: Intake,
    { rows, counts, notes }: Report,
    actor: Actor,
    options: ImportOptions,
  ): Promise<void> {
    const record = (entries: Entry[]) => this.audit.record(transaction, actor, entries);
    const created = rows.filter(({ action }) => action === ImportAction.CREATE);
    const updated = rows.filter(({ action }) => action === ImportAction.UPDATE);
    const signUps = created.flatMap(({ displaces }) => displaces ?? []);
    const displaced = [...new Map(signUps.map((holder) => [holder.id, holder])).values()];
    const advance = counter(options, 'Writing', created.length + updated.length);

    for await (const batch of batchesOf(displaced)) {
      await removeSignUps(transaction, batch);
      await record(batch.map(({ id }) => ({ action: 'account.displaced', subjectId: id })));
    }
    for await (const batch of batchesOf(created)) {
      await insertAccounts(transaction, batch, this.clock.now());
      await record(
        batch.map(({ id, past }) => ({
          action: 'account.imported',
          subjectId: id,
          details: { source, ...(past?.superuser && { superuser: true }) },
        })),
      );
      const active = batch.filter(({ past }) => past?.status === AccountStatus.ACTIVE);
      await this.accountEvents.write(transaction, 'account.activated', idsOf(active));
      const invited = batch.flatMap(({ past, email }) => (past ? [] : (email ?? [])));
      if (invited.length > 0) await this.outbox.addBulk(transaction, INVITATION_MAIL, invited);
      advance(batch.length);
    }
    await record(await carryGroups(transaction, groups, created, notes));
    // These come last, because a login waits while its account's row is locked.
    for await (const batch of batchesOf(updated)) {
      await updateAccounts(transaction, batch);
      await this.accountEvents.write(transaction, 'account.updated', idsOf(batch));
      await record(
        batch.map((step) => ({
          action: 'account.updated',
          subjectId: step.id,
          details: { source, fields: PROFILE.filter((it) => step[it] !== step.before?.[it]) },
        })),
      );
      advance(batch.length);
    }
    await record([{ action: 'import.completed', details: { source, ...counts } }]);

    const changed = [...displaced, ...created, ...updated];
    const topics = ({ id = '', username, email }: Pick<Step, 'id' | 'username' | 'email'>) =>
      topicsOf({ id, usernameKey: usernameKey(username ?? ''), email: email ?? '' });
    // Waking every watcher costs less than a message that names a whole department.
    this.events.announce(
      transaction,
      changed.length > BATCH_SIZE ? [EVERYTHING] : changed.flatMap(topics),
    );
  }
}
