import { limitHeapGrowth, startFrugally } from '../platform/engine.js';
import { localUrl, type Settings } from '../platform/settings/settings.js';
import { explainListening } from './failures.js';
import { monitor, withApp } from './open.js';
import { print } from './run.js';

export function start() {
  const started = startFrugally();
  limitHeapGrowth(50);
  return withApp(async (app, settings, run) => {
    await monitor(app, run);
    const listening = () =>
      import('../server/server.js').then(({ startServer }) =>
        startServer(app).catch((error: unknown) => {
          throw explainListening(error, settings.HOST, settings.PORT);
        }),
      );
    await run.open(listening, (server) => server.close());
    if (settings.MAIL_WORKER) await app.startMailWorker();
    if (settings.production && app.rules.studentsCanPoseAsLecturers) {
      app.log.warn(
        "Any student can sign up as a lecturer, as lecturers' mail domains take in students'. Set LECTURER_SIGN_UP to approval or invitation.",
      );
    }
    started();
    print(announcement(settings));
    await run.untilStopped();
  });
}

function announcement(settings: Settings): string {
  const local = localUrl(settings);
  const lines = ['Matric is running.'];
  if (settings.PAGES) lines.push(`  Pages    ${local}/`);
  lines.push(`  API      ${local}/graphql`);
  if (settings.SANDBOX) lines.push(`  Sandbox  ${local}/graphql (open it in a browser)`);
  if (!settings.SMTP_URL) lines.push(`  Mailbox  ${local}/dev/mail`);
  if (settings.PUBLIC_URL !== local) lines.push(`  Public   ${settings.PUBLIC_URL}`);
  if (!settings.MAIL_WORKER) lines.push('MAIL_WORKER is off: mail waits for `matric worker`.');
  return lines.join('\n');
}
