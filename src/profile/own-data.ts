import { Lecturer, Student, type User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import { Refusal } from '../api/errors.js';
import { AuditEvent } from '../audit/audit-event.js';
import type { Audit } from '../audit/audit.js';
import type { Clock } from '../platform/clock.js';
import type { Database } from '../platform/database/database.js';
import { Identity } from '../provider/identity.js';
import type { Viewer } from '../sessions/authenticator.js';
import type { OwnerProof } from '../sessions/owner-proof.js';
import type { Session } from '../sessions/session.js';
import type { Sessions } from '../sessions/sessions.js';
import type { Throttle } from '../throttling/throttle.js';
import { AvatarSize } from './avatar.js';
import type { Avatars } from './avatars.js';
import type { Deletion } from './deletion.js';
import type { DeleteMyAccountInput } from './inputs.js';

/** Strangers add to an account's events with every failed login, so there must be a bound. */
const MOST_EVENTS = 10_000;

/** Fields are named one by one, so that a new secret column stays out. */
const profileOf = (user: User) => ({
  id: user.id,
  kind: user.kind,
  username: user.username,
  email: user.email,
  pendingEmail: user.pendingEmail,
  firstName: user.firstName,
  lastName: user.lastName,
  gender: user.gender,
  ...(user instanceof Student && { level: user.level }),
  ...(user instanceof Lecturer && { title: user.title }),
  biography: user.biography,
  status: user.status,
  createdAt: user.createdAt,
  confirmedAt: user.confirmedAt,
  lastLoginAt: user.lastLoginAt,
  lastLoginAddress: user.lastLoginAddress,
  hasSecondFactor: user.hasSecondFactor,
  superuser: user.superuser,
  directPermissions: user.directPermissions,
});

const sessionOf = (session: Session) => ({
  userAgent: session.userAgent,
  ipAddress: session.ipAddress,
  createdAt: session.createdAt,
  lastSeenAt: session.lastSeenAt,
  expiresAt: session.expiresAt,
});

/** Where a member of staff was is their data, and not the subject's. */
function eventOf({ action, actorId, subjectId, ipAddress, details, createdAt }: AuditEvent) {
  const byStaff = actorId !== null && actorId !== subjectId;
  return { action, byStaff, ipAddress: byStaff ? null : ipAddress, details, createdAt };
}

/** A person's rights over their data: to have a copy, and to have it deleted. */
export class OwnData {
  constructor(
    private readonly db: Database,
    private readonly sessions: Sessions,
    private readonly avatars: Avatars,
    private readonly proof: OwnerProof,
    private readonly deletion: Deletion,
    private readonly audit: Audit,
    private readonly throttle: Throttle,
    private readonly clock: Clock,
  ) {}

  async export(viewer: Viewer): Promise<string> {
    const { user } = viewer;
    await this.throttle.spend('LIMIT_OWN_ACCOUNT', `export ${user.id}`);
    const sessions = await this.sessions.list(user.id);
    const identities = await this.db.manager.find(Identity, {
      select: { issuer: true, subject: true, email: true, createdAt: true, lastUsedAt: true },
      where: { userId: user.id },
    });
    const events = await this.db.manager.find(AuditEvent, {
      where: { subjectId: user.id },
      order: { id: 'DESC' },
      take: MOST_EVENTS + 1,
    });
    const avatar = user.avatarId && (await this.avatars.read(user.avatarId, AvatarSize.LARGE));
    await this.audit.recordAttempt(viewer, { action: 'account.exported', subjectId: user.id });
    const data = {
      exportedAt: this.clock.now(),
      profile: profileOf(user),
      roles: user.roles.map(({ name, permissions }) => ({ name, permissions })),
      sessions: sessions.map(sessionOf),
      identities,
      auditEvents: events.slice(0, MOST_EVENTS).map(eventOf),
      auditEventsComplete: events.length <= MOST_EVENTS,
      avatar: avatar ? `data:image/webp;base64,${avatar.toString('base64')}` : null,
    };
    return JSON.stringify(data, null, 2);
  }

  async delete(viewer: Viewer, input: DeleteMyAccountInput, caller: Caller): Promise<void> {
    const proof = await this.proof.check(viewer, input, 'password', caller);
    Refusal.ifAny(proof.problems);
    await this.db.transaction(async (transaction) =>
      this.deletion.delete(transaction, await proof.lock(transaction), viewer),
    );
  }
}
