import { withDatabase } from './open.js';
import { print } from './run.js';

export const migrate = () =>
  withDatabase(async (database) => {
    for (const name of await database.migrate()) print(`Applied ${name}`);
    print('The database is up to date.');
  });
