import type { Feature } from '../core/feature.js';
import { buildFactors } from '../factors/feature.js';
import { Deletion } from '../profile/deletion.js';
import { AuditLog } from './audit-log.js';
import { AuditResolver } from './audit-resolver.js';
import { Authority } from './authority.js';
import { Directory } from './directory.js';
import { FailedMail } from './failed-mail.js';
import { MailResolver } from './mail-resolver.js';
import { Moderation } from './moderation.js';
import { ModerationResolver } from './moderation-resolver.js';
import { OverviewResolver, Statistics } from './overview.js';
import { Roles } from './roles.js';
import { RolesResolver } from './roles-resolver.js';
import { UserEditor } from './user-editor.js';
import { UsersResolver } from './users-resolver.js';

export const adminFeature: Feature = {
  resolvers: [
    UsersResolver,
    ModerationResolver,
    RolesResolver,
    AuditResolver,
    MailResolver,
    OverviewResolver,
  ],
  // prettier-ignore
  build(core) {
    const { db, rules, accounts, sessions, outbox, audit, events, clock } = core;
    const authority = new Authority(db, accounts);
    const editor = new UserEditor(db, rules, accounts, authority, outbox, audit, clock);
    const deletion = new Deletion(accounts, outbox, audit);
    const moderation = new Moderation(db, accounts, authority, sessions, deletion, buildFactors(core).enrolment, outbox, audit, clock);
    return {
      resolvers: [
        new UsersResolver(new Directory(db, accounts), editor),
        new ModerationResolver(moderation),
        new RolesResolver(new Roles(db, accounts, authority, audit, events)),
        new AuditResolver(new AuditLog(db)),
        new MailResolver(new FailedMail(db, outbox, audit)),
        new OverviewResolver(new Statistics(db, clock)),
      ],
    };
  },
};
