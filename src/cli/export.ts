import { open } from 'node:fs/promises';
import { exportRoster } from '../imports/export.js';
import { OperatorError } from '../platform/errors.js';
import { withApp } from './open.js';
import { remark, write } from './run.js';

export const exportAccounts = (file?: string) =>
  withApp(async ({ db }, _settings, run) => {
    const opening = (path: string) =>
      open(path, 'w', 0o600).catch(({ code }: NodeJS.ErrnoException) => {
        throw new OperatorError(`Can't write ${path} (${code}).`);
      });
    const output = file
      ? await run.open(
          () => opening(file),
          (handle) => handle.close(),
        )
      : null;
    const count = await exportRoster(db, output ? (text) => output.appendFile(text) : write);
    remark(`${count} exported.`);
  });
