import { type PageArgs, paginate } from '../api/pages.js';
import { AuditEvent } from '../audit/audit-event.js';
import type { Database } from '../platform/database/database.js';
import { isStorable, isUuid } from '../platform/database/failures.js';
import { normaliseEmail } from '../rules/email.js';
import { usernameKey } from '../rules/username.js';
import type { AuditFilter, AuditPage, AuditView } from './audit-types.js';

const usernameOf = (column: string) => `(SELECT username FROM users WHERE id = e.${column})`;

const COLUMNS = `e.id, e.action, e.created_at AS "createdAt", e.ip_address AS "ipAddress",
  e.details::text, e.actor_id AS "actorId", e.subject_id AS "subjectId",
  ${usernameOf('actor_id')} AS actor, ${usernameOf('subject_id')} AS subject`;

/** Reads the audit log, newest first. */
export class AuditLog {
  constructor(private readonly db: Database) {}

  /** What happened to an account. Where staff did it, their address is not the owner's business. */
  async activityOf(subjectId: string, page: PageArgs): Promise<AuditPage> {
    const found = await this.search({}, page, subjectId);
    for (const event of found.nodes) {
      if (event.actorId && event.actorId !== subjectId) event.ipAddress = null;
    }
    return found;
  }

  search(filter: AuditFilter, page: PageArgs, subjectId?: string): Promise<AuditPage> {
    return paginate<AuditView>(page, {
      keyOf: ({ id }) => id,
      isKey: (text) => /^\d{1,18}$/.test(text),
      fetch: (after, most) => {
        const query = this.matching(filter).select(COLUMNS);
        if (subjectId) query.andWhere('e.subject_id = :subjectId', { subjectId });
        if (after) query.andWhere('e.id < :after', { after });
        return query.orderBy('e.id', 'DESC').limit(most).getRawMany();
      },
    });
  }

  private matching({ action, person, ipAddress, from, to }: AuditFilter) {
    const query = this.db.manager.createQueryBuilder(AuditEvent, 'e');
    if (!isStorable(`${action} ${person} ${ipAddress}`)) return query.where('false');
    if (action) query.andWhere('starts_with(e.action, :action)', { action });
    if (ipAddress) query.andWhere('e.ip_address = :ipAddress', { ipAddress });
    if (from) query.andWhere('e.created_at >= :from', { from });
    if (to) query.andWhere('e.created_at < :to', { to });
    if (person) {
      const id = isUuid(person)
        ? ':person'
        : '(SELECT id FROM users WHERE email = :email OR username_key = :key LIMIT 1)';
      query
        .andWhere(`(e.subject_id = ${id} OR e.actor_id = ${id})`)
        .setParameters({ person, email: normaliseEmail(person), key: usernameKey(person) });
    }
    return query;
  }
}
