import { restore } from '../operations/restore.js';
import { withDatabase } from './open.js';
import { print } from './run.js';

export const restoreBackup = (file: string) =>
  withDatabase(async (database, settings) => {
    const { rows, applied, createdAt } = await restore(database, settings, file);
    print(`${rows} rows are restored, as they were at ${createdAt}.`);
    for (const name of applied) print(`Applied ${name}`);
  });
