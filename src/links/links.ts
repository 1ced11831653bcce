import { MoreThan } from 'typeorm';
import { type Accounts, mailVariables } from '../accounts/accounts.js';
import type { User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import { Refusal } from '../api/errors.js';
import { describeDuration } from '../mail/wording.js';
import { addSeconds, type Clock } from '../platform/clock.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { hashToken, newToken } from '../platform/secrets.js';
import type { Settings } from '../platform/settings/settings.js';
import { ErrorCode } from '../rules/vocabulary.js';
import type { Throttle } from '../throttling/throttle.js';
import { Link, LinkPurpose } from './link.js';

const SETTING_OF = {
  [LinkPurpose.ACTIVATION]: 'ACTIVATION_LINK',
  [LinkPurpose.PASSWORD_RESET]: 'RESET_LINK',
  [LinkPurpose.EMAIL_CHANGE]: 'EMAIL_CHANGE_LINK',
} as const;

/** The address that a link is mailed to, and proves. */
export const addressFor = (user: User, purpose: LinkPurpose) =>
  purpose === LinkPurpose.EMAIL_CHANGE ? (user.pendingEmail ?? '') : user.email;

const invalid = () =>
  Refusal.of(
    'token',
    ErrorCode.TOKEN_INVALID,
    "This link has been used already, or isn't complete. Ask for a new one.",
  );

export class Links {
  constructor(
    private readonly settings: Settings,
    private readonly db: Database,
    private readonly accounts: Accounts,
    private readonly throttle: Throttle,
    private readonly clock: Clock,
  ) {}

  /** Mints a link, and returns the variables of the mail that carries it. */
  async mint(user: User, purpose: LinkPurpose, seconds?: number) {
    const setting = SETTING_OF[purpose];
    const life = seconds ?? this.settings[`${setting}_TTL`];
    const token = newToken();
    await this.db.manager.insert(Link, {
      tokenHash: hashToken(token),
      purpose,
      userId: user.id,
      email: addressFor(user, purpose),
      credentialsVersion: user.credentialsVersion,
      expiresAt: addSeconds(this.clock.now(), life),
    });
    const link = new URL(
      this.settings[setting].replaceAll('{token}', token),
      this.settings.PUBLIC_URL,
    );
    return { ...mailVariables(user), link: link.href, expiresIn: describeDuration(life) };
  }

  /** The account that a live link belongs to. The link is not used up. */
  async inspect(token: string, purpose: LinkPurpose, caller: Caller): Promise<User> {
    await this.throttle.spendRequest(caller);
    const link = await this.db.manager.findOneBy(Link, { tokenHash: hashToken(token), purpose });
    const user = link && (await this.accounts.findById(link.userId));
    if (
      !user ||
      addressFor(user, purpose) !== link.email ||
      user.credentialsVersion !== link.credentialsVersion
    ) {
      throw invalid();
    }
    if (link.expiresAt <= this.clock.now()) {
      throw Refusal.of(
        'token',
        ErrorCode.TOKEN_EXPIRED,
        'This link has expired. Ask for a new one.',
      );
    }
    return user;
  }

  /** Uses the link up, in the transaction that it authorises. Returns its account, locked. */
  async consume(
    transaction: Transaction,
    token: string,
    purpose: LinkPurpose,
    userId: string,
  ): Promise<User> {
    const user = await this.accounts.lock(transaction, userId);
    if (!user) throw invalid();
    const { affected } = await transaction.manager.delete(Link, {
      tokenHash: hashToken(token),
      purpose,
      userId,
      email: addressFor(user, purpose),
      credentialsVersion: user.credentialsVersion,
      expiresAt: MoreThan(this.clock.now()),
    });
    if (!affected) throw invalid();
    return user;
  }
}
