import type { Accounts } from '../accounts/accounts.js';
import { User } from '../accounts/user.js';
import { type Audit, COMMAND_LINE } from '../audit/audit.js';
import { LinkPurpose } from '../links/link.js';
import type { Links } from '../links/links.js';
import type { Database } from '../platform/database/database.js';
import { OperatorError } from '../platform/errors.js';
import { checkEmail, normaliseEmail } from '../rules/email.js';

interface Needs {
  db: Database;
  accounts: Accounts;
  links: Links;
  audit: Audit;
}

/** Makes or promotes a superuser, at any domain. Returns a link at which they set a password. */
export async function appointSuperuser({ db, accounts, links, audit }: Needs, address: string) {
  const [problem] = checkEmail(address, []).problems;
  if (problem) throw new OperatorError(`--email: ${problem.message}`);
  const email = normaliseEmail(address);

  const { user, created } = await db.transaction(async (transaction) => {
    const fresh = await accounts.createLecturer(transaction, { email });
    const { id } = fresh ?? (await transaction.manager.findOneByOrFail(User, { email }));
    const user = await accounts.lock(transaction, id);
    if (!user) throw new OperatorError('The account was deleted just now. Try again.');
    // Anyone can sign up with an address. Only its owner's password may become a superuser's.
    if (!user.confirmedAt) await accounts.setPassword(transaction, user, null);
    await accounts.update(transaction, user, { superuser: true });
    await accounts.setStanding(transaction, user, { suspended: false, awaitingApproval: false });
    await audit.record(transaction, COMMAND_LINE, {
      action: 'account.rights_changed',
      subjectId: id,
      details: { superuser: true },
    });
    return { user, created: fresh !== null };
  });
  return { created, ...(await links.mint(user, LinkPurpose.PASSWORD_RESET)) };
}
