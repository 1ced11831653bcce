import { startFrugally } from '../platform/engine.js';
import { monitor, withApp } from './open.js';
import { print } from './run.js';

export function worker() {
  const started = startFrugally();
  return withApp(async (app, _settings, run) => {
    await monitor(app, run);
    await app.startMailWorker();
    started();
    print('The mail worker is running.');
    await run.untilStopped();
  });
}
