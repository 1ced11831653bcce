import { join } from 'node:path';
import { Backup } from '../operations/backup.js';
import { readIfPresent } from '../platform/embedded/data-folder.js';
import { withDatabase } from './open.js';
import { print } from './run.js';

export const backUp = (file: string) =>
  withDatabase(async (database, { DATA_DIR, SECRET }, run) => {
    const backup = await run.open(
      () => Promise.resolve(new Backup(database, file)),
      (opened) => opened.discardDraft(),
    );
    print(`${await backup.write(new Date())} rows are in ${file}.`);
    const kept = join(DATA_DIR, 'secret');
    const where = readIfPresent(kept).trim() === SECRET ? ` It is in ${kept}.` : '';
    print(`Keep SECRET too: the backup doesn't hold it, and can't be restored without it.${where}`);
  });
