import type { User } from '../accounts/user.js';
import type { Clock } from '../platform/clock.js';
import type { Database, Transaction } from '../platform/database/database.js';
import type { AuditDetails } from './audit-event.js';

/** A Viewer, an anonymous Caller, or COMMAND_LINE. */
export interface Actor {
  user?: User;
  address?: string;
}

export const COMMAND_LINE: Actor = {};

export interface Entry {
  action: `${string}.${string}`;
  subjectId?: string | null;
  details?: AuditDetails;
}

const INSERT = {
  name: 'audit',
  text: `
  INSERT INTO audit_events (action, subject_id, details, actor_id, ip_address, created_at)
  SELECT e.action, e."subjectId", coalesce(e.details, '{}'), $2, $3, $4
  FROM jsonb_to_recordset($1) AS e(action text, "subjectId" uuid, details jsonb)`,
};

/** Writes the audit log. */
export class Audit {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
  ) {}

  /** In the transaction of the change, so that neither stands without the other. */
  async record(transaction: Transaction, actor: Actor, entries: Entry | Entry[]): Promise<void> {
    await transaction.run(INSERT, this.values(actor, entries));
  }

  /** For an attempt that changed nothing. */
  async recordAttempt(actor: Actor, entry: Entry): Promise<void> {
    await this.db.run(INSERT, this.values(actor, entry));
  }

  private values({ user, address }: Actor, entries: Entry | Entry[]) {
    return [JSON.stringify([entries].flat()), user?.id, address, this.clock.now()];
  }
}
