import { OUTBOX_TOPIC } from '../mail/outbox.js';
import type { Clock } from '../platform/clock.js';
import type { Transaction } from '../platform/database/database.js';
import type { Events } from '../platform/events.js';
import type { Settings } from '../platform/settings/settings.js';
import { AccountStatus } from '../rules/vocabulary.js';
import type { User } from './user.js';

export type AccountEvent = `account.${'activated' | 'updated' | 'suspended' | 'deleted'}`;

/** What the outbox keeps of an endpoint, and staff may see. A query or a login may be a secret. */
export function endpointName(url: string): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname;
}

const TOLD_FIELDS = ['username', 'email', 'firstName', 'lastName', 'level', 'title'];

/** What applications must hear of, when `user` gets these changes. */
export function eventsOf(user: User, changes: object): AccountEvent[] {
  const changed = (field: string) =>
    field in changes && Reflect.get(changes, field) !== Reflect.get(user, field);
  const status: unknown = changed('status') && Reflect.get(changes, 'status');
  return [
    ...(status === AccountStatus.ACTIVE ? (['account.activated'] as const) : []),
    ...(status === AccountStatus.SUSPENDED ? (['account.suspended'] as const) : []),
    ...(TOLD_FIELDS.some(changed) ? (['account.updated'] as const) : []),
  ];
}

const SNAPSHOT = `jsonb_build_object(
  'id', id, 'kind', kind, 'username', username, 'email', email, 'status', status,
  'firstName', first_name, 'lastName', last_name, 'level', level, 'title', title)`;

/** Applications hear nothing of an account until it is confirmed. */
const owe = (data: string) => `
  INSERT INTO outbox (channel, recipient, kind, variables, priority, status, attempts, due_at, created_at)
  SELECT 'webhook', endpoint, $3, jsonb_build_object('userId', id, 'data', (${data})::text),
         1, 'PENDING', 0, $4, $4
  FROM users, unnest($2::text[]) endpoint
  WHERE id = ANY($1) AND confirmed_at IS NOT NULL AND NOT awaiting_approval`;

/** Writes the webhooks that a change to accounts owes, in the transaction of that change. */
export class AccountEvents {
  private readonly endpoints: string[];

  constructor(
    settings: Settings,
    private readonly events: Events,
    private readonly clock: Clock,
  ) {
    this.endpoints = (settings.WEBHOOK_URLS ?? []).map(endpointName);
  }

  /** Several changes in one transaction make one event, of the account as it ends up. */
  note(transaction: Transaction, event: AccountEvent, id: string): void {
    if (this.endpoints.length === 0) return;
    transaction.beforeCommit(`${event} ${id}`, () => this.write(transaction, event, [id]));
  }

  /** The accounts' rows must be there, so a deletion calls this first. */
  async write(transaction: Transaction, event: AccountEvent, ids: string[]): Promise<void> {
    if (this.endpoints.length === 0 || ids.length === 0) return;
    const data = event === 'account.deleted' ? `jsonb_build_object('id', id)` : SNAPSHOT;
    await transaction.manager.query(owe(data), [ids, this.endpoints, event, this.clock.now()]);
    this.events.announce(transaction, [OUTBOX_TOPIC]);
  }
}
