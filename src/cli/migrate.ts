import { Database } from '../platform/database/database.js';
import { createLog } from '../platform/log.js';
import { withServices } from './open.js';
import { print } from './run.js';

export const migrate = () =>
  withServices(async (settings, run) => {
    const connecting = () => Database.connect(settings, createLog(settings));
    const database = await run.open(connecting, (opened) => opened.close());
    for (const name of await database.migrate()) print(`Applied ${name}`);
    print('The database is up to date.');
  });
