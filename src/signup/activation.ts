import type { Accounts } from '../accounts/accounts.js';
import { accountTopic } from '../accounts/topics.js';
import type { User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import { problemsOf } from '../api/constraints.js';
import { Refusal } from '../api/errors.js';
import type { Audit } from '../audit/audit.js';
import type { Breaches } from '../hashing/breaches.js';
import type { PasswordHasher } from '../hashing/hasher.js';
import { LinkPurpose } from '../links/link.js';
import type { Links } from '../links/links.js';
import type { Composer } from '../mail/composer.js';
import type { Database } from '../platform/database/database.js';
import type { Events } from '../platform/events.js';
import type { Settings } from '../platform/settings/settings.js';
import { watch } from '../platform/watch.js';
import type { Rules } from '../rules/rules.js';
import { AccountStatus } from '../rules/vocabulary.js';
import { suspended } from '../sessions/standing.js';
import type { ActivateAccountInput } from './inputs.js';
import type { Receipts } from './receipts.js';

export const ACTIVATION_MAIL = 'activation';

/** The activation mail of an account that staff made. Its link lives longer. */
export const INVITATION_MAIL = 'invitation';

export class Activation {
  constructor(
    private readonly settings: Settings,
    private readonly db: Database,
    private readonly rules: Rules,
    private readonly accounts: Accounts,
    private readonly links: Links,
    private readonly hasher: PasswordHasher,
    private readonly breaches: Breaches,
    private readonly audit: Audit,
    private readonly receipts: Receipts,
    private readonly events: Events,
  ) {}

  readonly composeMail: Composer = async ({ kind, recipient }) => {
    const user = await this.accounts.findByEmail(recipient);
    if (!user?.awaitsActivation) return null;
    const life = kind === INVITATION_MAIL ? this.settings.INVITATION_LINK_TTL : undefined;
    const variables = await this.links.mint(user, LinkPurpose.ACTIVATION, life);
    return { ...variables, needsPassword: user.passwordHash === null };
  };

  async activate(input: ActivateAccountInput, caller: Caller): Promise<User> {
    const { token, password } = input;
    const found = await this.links.inspect(token, LinkPurpose.ACTIVATION, caller);
    if (password || found.passwordHash === null) {
      const problems = problemsOf(input, this.rules, found);
      Refusal.ifAny(await this.breaches.addTo(problems, 'password', password));
    }
    const chosenHash = password ? await this.hasher.hash(password) : undefined;

    return this.db.transaction(async (transaction) => {
      const user = await this.links.consume(transaction, token, LinkPurpose.ACTIVATION, found.id);
      if (user.status === AccountStatus.SUSPENDED) throw suspended();
      await this.accounts.setPassword(transaction, user, chosenHash ?? user.passwordHash);
      await this.accounts.confirm(transaction, user);
      await this.audit.record(
        transaction,
        { ...caller, user },
        { action: 'account.confirmed', subjectId: user.id },
      );
      return user;
    });
  }

  status(receipt: string): Promise<AccountStatus> {
    return this.statusOf(this.receipts.userIdOf(receipt));
  }

  watchStatus(receipt: string): AsyncIterable<AccountStatus> {
    const userId = this.receipts.userIdOf(receipt);
    return watch({
      listen: (wake) => this.events.listen([accountTopic(userId)], wake),
      read: () => this.statusOf(userId),
      isLast: (status) => status === AccountStatus.ACTIVE,
    });
  }

  /** A receipt that names no account, as a concealed sign-up's, stays PENDING. */
  private async statusOf(userId: string): Promise<AccountStatus> {
    return (await this.accounts.findById(userId))?.status ?? AccountStatus.PENDING;
  }
}
