import { monitor, withApp } from './open.js';
import { print } from './run.js';

export const worker = () =>
  withApp(async (app, _settings, run) => {
    await monitor(app, run);
    await app.startMailWorker();
    print('The mail worker is running.');
    await run.untilStopped();
  });
