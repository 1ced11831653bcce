/** `npm run blog`: Matric and the blog together. A copy of the blog doesn't need this file. */
import '../../scripts/ready.js';
import { join } from 'node:path';
import { root } from '../../scripts/steps.js';

// A static import would be looked for before ready.js has installed and built it.
const { build } = await import('esbuild');
const { default: pg } = await import('pg');
const matric = (path) => import(`../../dist/src/${path}.js`);
const { withApp } = await matric('cli/open');
const { print } = await matric('cli/run');
const { explainListening } = await matric('cli/failures');
const { OperatorError } = await matric('platform/errors');
const { keptSecret, prepareDataFolder } = await matric('platform/embedded/data-folder');
const { localUrl, readEnvironment } = await matric('platform/settings/settings');
const { startServer } = await matric('server/server');

const folder = join(root, 'examples', 'blog');
await build({ entryPoints: ['src/*.ts'], outdir: 'dist', absWorkingDir: folder });
const { startBlog } = await import('./dist/blog.js');
const { readSettings } = await import('./dist/settings.js');

const DATABASE = 'matric_blog';

/** The URL of the blog's own database, on the server that holds Matric's. */
async function databaseBeside(matricDatabase) {
  const client = new pg.Client(matricDatabase);
  await client.connect();
  try {
    const found = await client.query('SELECT FROM pg_database WHERE datname = $1', [DATABASE]);
    if (found.rowCount === 0) await client.query(`CREATE DATABASE ${DATABASE}`);
  } finally {
    await client.end();
  }
  return Object.assign(new URL(matricDatabase), { pathname: `/${DATABASE}` }).href;
}

function generatedSecret(dataFolder) {
  prepareDataFolder(dataFolder);
  const hex = keptSecret(join(dataFolder, 'blog-webhook-secret'));
  return `whsec_${Buffer.from(hex, 'hex').toString('base64')}`;
}

const given = readEnvironment();
const blogUrl = localUrl({ HOST: given.BLOG_HOST || '127.0.0.1', PORT: given.BLOG_PORT || 4100 });
const secret = given.BLOG_WEBHOOK_SECRET || generatedSecret(given.DATA_DIR?.trim() || '.data');
const add = (name, value) => (process.env[name] = [given[name], value].filter(Boolean).join());
add('WEBHOOK_URLS', `${blogUrl}/webhooks`);
add('WEBHOOK_SECRETS', secret);

await withApp(async (app, settings, run) => {
  const openMatric = () =>
    startServer(app).catch((error) => {
      throw explainListening(error, settings.HOST, settings.PORT);
    });
  const openBlog = async () => {
    try {
      return await startBlog(
        readSettings({
          ...given,
          BLOG_DATABASE_URL:
            given.BLOG_DATABASE_URL || (await databaseBeside(settings.DATABASE_URL)),
          BLOG_WEBHOOK_SECRET: secret,
          MATRIC_URL: settings.PUBLIC_URL,
        }),
      );
    } catch (error) {
      throw new OperatorError(`The blog cannot start: ${error.message || error.code}`);
    }
  };
  await run.open(openMatric, (server) => server.close());
  await run.open(openBlog, (blog) => blog.close());
  if (settings.MAIL_WORKER) await app.startMailWorker();

  print('Matric and the blog are running. Ctrl-C stops both.');
  print(`  Matric   ${settings.PUBLIC_URL}/`);
  if (!settings.SMTP_URL) print(`  Mailbox  ${localUrl(settings)}/dev/mail`);
  print(`  Blog     ${blogUrl}/graphql`);
  if (!settings.MAIL_WORKER) print('MAIL_WORKER is off: webhooks wait for `matric worker`.');
  await run.untilStopped();
});
