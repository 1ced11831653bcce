import { type PageArgs, paginate } from '../api/pages.js';
import { Refusal } from '../api/errors.js';
import type { Audit } from '../audit/audit.js';
import type { Outbox } from '../mail/outbox.js';
import { MailStatus, OutboxMail } from '../mail/outbox-mail.js';
import type { Database } from '../platform/database/database.js';
import { isUuid } from '../platform/database/failures.js';
import { ErrorCode } from '../rules/vocabulary.js';
import type { Viewer } from '../sessions/authenticator.js';

/** The mail that has failed, for good or for now. */
export class FailedMail {
  constructor(
    private readonly db: Database,
    private readonly outbox: Outbox,
    private readonly audit: Audit,
  ) {}

  async list(page: PageArgs) {
    const { nodes, pageInfo } = await paginate<OutboxMail>(page, {
      keyOf: ({ createdAt, id }) => `${createdAt.getTime()} ${id}`,
      isKey: (text) => /^\d{13} /.test(text) && isUuid(text.slice(14)),
      fetch: (after, most) => {
        const query = this.db.manager.createQueryBuilder(OutboxMail, 'm');
        query.where('m.last_error IS NOT NULL');
        if (after) {
          const [time, id] = after.split(' ');
          query.andWhere('(m.created_at, m.id) < (:time, :id)', {
            time: new Date(Number(time)),
            id,
          });
        }
        return query.orderBy({ 'm.created_at': 'DESC', 'm.id': 'DESC' }).limit(most).getMany();
      },
    });
    const nextAttempt = (mail: OutboxMail) =>
      mail.status === MailStatus.PENDING ? mail.dueAt : null;
    return {
      nodes: nodes.map((mail) => ({ ...mail, nextAttemptAt: nextAttempt(mail) })),
      pageInfo,
    };
  }

  retry(viewer: Viewer, ids: string[]): Promise<void> {
    return this.db.transaction(async (transaction) => {
      const count = await this.outbox.retry(transaction, ids.filter(isUuid));
      if (count === 0)
        throw Refusal.of('ids', ErrorCode.NOT_FOUND, 'None of these is a failed mail.');
      await this.audit.record(transaction, viewer, { action: 'mail.retried', details: { count } });
    });
  }
}
