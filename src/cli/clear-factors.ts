import { COMMAND_LINE } from '../audit/audit.js';
import { buildFactors } from '../factors/feature.js';
import { OperatorError } from '../platform/errors.js';
import { withApp } from './open.js';
import { print } from './run.js';

/** For the one superuser who has lost every factor, and has nobody to ask. */
export const clearFactors = (identifier: string) =>
  withApp(async (app) => {
    const found = await app.accounts.findByIdentifier(identifier);
    const { username } = await app.db.transaction(async (transaction) => {
      const user = found && (await app.accounts.lock(transaction, found.id));
      if (!user) throw new OperatorError('No account has that username or address.');
      await buildFactors(app).enrolment.clear(transaction, COMMAND_LINE, user);
      return user;
    });
    print(`${username} has no second factor now.`);
  });
