import { COMMAND_LINE } from '../audit/audit.js';
import { withApp } from './open.js';
import { print } from './run.js';

export const endSessions = () =>
  withApp(async ({ sessions }) => {
    print(`Everyone is logged out. Sessions ended: ${await sessions.endAll(COMMAND_LINE)}.`);
  });
