import { randomUUID } from 'node:crypto';
import type { Accounts } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import type { Audit } from '../audit/audit.js';
import type { Database } from '../platform/database/database.js';
import { isUuid } from '../platform/database/failures.js';
import type { Settings } from '../platform/settings/settings.js';
import { sessionHasEnded, type Viewer } from '../sessions/authenticator.js';
import type { Throttle } from '../throttling/throttle.js';
import { Avatar, type AvatarSize, PIXELS } from './avatar.js';
import { Pictures } from './pictures.js';

export const avatarPath = (id: string, size: AvatarSize) => `/avatars/${id}/${PIXELS[size]}.webp`;

export class Avatars {
  private readonly pictures = new Pictures();

  constructor(
    private readonly settings: Settings,
    private readonly db: Database,
    private readonly accounts: Accounts,
    private readonly audit: Audit,
    private readonly throttle: Throttle,
  ) {}

  urlOf({ avatarId }: User, size: AvatarSize): string | null {
    if (!avatarId) return null;
    return new URL(avatarPath(avatarId, size), this.settings.PUBLIC_URL).href;
  }

  async read(id: string, size: AvatarSize): Promise<Buffer | undefined> {
    if (!isUuid(id)) return undefined;
    const avatar = await this.db.manager.findOne(Avatar, {
      where: { id },
      select: { id: true, [size]: true },
    });
    return avatar?.[size];
  }

  async set(viewer: Viewer, image: string): Promise<User> {
    await this.throttle.spend('LIMIT_OWN_ACCOUNT', `avatar ${viewer.user.id}`);
    const renditions = await this.pictures.render(image);
    return this.replace(viewer, { id: randomUUID(), ...renditions });
  }

  remove(viewer: Viewer): Promise<User> {
    return this.replace(viewer, null);
  }

  private replace(viewer: Viewer, avatar: Omit<Avatar, 'userId'> | null): Promise<User> {
    return this.db.transaction(async (transaction) => {
      const user = await this.accounts.lock(transaction, viewer.user.id);
      if (!user) throw sessionHasEnded();
      if (!avatar && !user.avatarId) return user;
      await transaction.manager.delete(Avatar, { userId: user.id });
      if (avatar) await transaction.manager.insert(Avatar, { ...avatar, userId: user.id });
      await this.audit.record(transaction, viewer, {
        action: avatar ? 'avatar.changed' : 'avatar.removed',
        subjectId: user.id,
      });
      return this.accounts.update(transaction, user, { avatarId: avatar?.id ?? null });
    });
  }
}
