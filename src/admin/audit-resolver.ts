import { Arg, Args, Query, Resolver } from 'type-graphql';
import { Allow } from '../api/operations.js';
import { PageArgs } from '../api/pages.js';
import type { Viewer } from '../sessions/authenticator.js';
import { CurrentViewer } from '../sessions/context.js';
import type { AuditLog } from './audit-log.js';
import { AuditFilter, AuditPage } from './audit-types.js';

@Resolver()
export class AuditResolver {
  constructor(private readonly log: AuditLog) {}

  @Allow('audit.read')
  @Query(() => AuditPage, { description: 'Searches the audit log.' })
  auditEvents(
    @Arg('filter', () => AuditFilter, { nullable: true, description: 'Left out: all events.' })
    filter: AuditFilter | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<AuditPage> {
    return this.log.search(filter ?? {}, page);
  }

  @Allow('signed-in')
  @Query(() => AuditPage, { description: "What has happened to the caller's account." })
  myActivity(
    @Args(() => PageArgs) page: PageArgs,
    @CurrentViewer() { user }: Viewer,
  ): Promise<AuditPage> {
    return this.log.activityOf(user.id, page);
  }
}
