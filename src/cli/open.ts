import type { App } from '../app.js';
import type { Database } from '../platform/database/database.js';
import { startEmbeddedServices } from '../platform/embedded/services.js';
import { OperatorError } from '../platform/errors.js';
import { createLog } from '../platform/log.js';
import {
  parseSettings,
  readEnvironment,
  type RunningSettings,
} from '../platform/settings/settings.js';
import { remark, Run } from './run.js';

/** Runs a command with checked settings, and with the embedded services that they call for. */
export function withServices(
  work: (settings: RunningSettings, run: Run) => Promise<void>,
): Promise<never> {
  return Run.command(async (run) => {
    const settings = parseSettings(readEnvironment());
    if (settings.DATABASE_URL) {
      const { requireReachable } = await import('../platform/database/reachable.js');
      await requireReachable(settings.DATABASE_URL);
    }
    const services = await run.open(
      () => startEmbeddedServices(settings, remark),
      (opened) => opened.stop(),
      { mayAbandon: false },
    );
    await work(services.settings, run);
  });
}

/** Runs a command with the database as it is, without migrating it. */
export function withDatabase(
  work: (database: Database, settings: RunningSettings, run: Run) => Promise<void>,
): Promise<never> {
  return withServices(async (settings, run) => {
    const { Database } = await import('../platform/database/database.js');
    const connecting = () => Database.connect(settings, createLog(settings));
    await work(await run.open(connecting, (opened) => opened.close()), settings, run);
  });
}

/** Runs a command with a connected App, whether or not a server is running. */
export function withApp(
  work: (app: App, settings: RunningSettings, run: Run) => Promise<void>,
): Promise<never> {
  return withServices(async (settings, run) => {
    const opening = () => import('../app.js').then(({ createApp }) => createApp(settings));
    await work(await run.open(opening, (app) => app.close()), settings, run);
  });
}

/** For the commands that go on running. */
export async function monitor(app: App, run: Run): Promise<void> {
  const { METRICS_HOST, METRICS_PORT } = app.settings;
  if (!METRICS_PORT) return;
  const { startMonitoring } = await import('../server/health.js');
  const listening = () =>
    startMonitoring(app).catch((error: NodeJS.ErrnoException) => {
      throw new OperatorError(
        `METRICS_PORT ${METRICS_PORT} can't be opened on ${METRICS_HOST}: ${error.code}.`,
      );
    });
  await run.open(listening, (server) => server.close());
}
