import { extname } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { packagePath } from '../platform/paths.js';
import type { Settings } from '../platform/settings/settings.js';
import { readLogo } from './logo.js';
import { ASSETS_PATH, pageShell } from './page-shell.js';
import { type Asset, readWebBuild } from './web-build.js';

const CONTENT_TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
};

const PAGE_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  // A page's URL may hold a link's token, which must reach no cache and no other site.
  'cache-control': 'no-store',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
};

const ASSET_HEADERS = {
  // An asset's name holds the hash of its content.
  'cache-control': 'public, max-age=31536000, immutable',
  vary: 'accept-encoding',
  'x-content-type-options': 'nosniff',
};

function bestEncoding(acceptEncoding = ''): keyof Asset {
  const accepted = acceptEncoding
    .split(',')
    .filter((entry) => !/;\s*q=0(\.0*)?\s*$/.test(entry))
    .map((entry) => entry.replace(/;.*/, '').trim());
  return (['br', 'gzip'] as const).find((encoding) => accepted.includes(encoding)) ?? 'identity';
}

/** Serves the web app. The API runs without it where it has not been built. */
export async function servePages(
  http: FastifyInstance,
  settings: Settings,
  folder = packagePath('dist', 'web'),
): Promise<void> {
  if (!settings.PAGES) return;
  const logo = settings.LOGO ? await readLogo(settings.LOGO) : undefined;
  const build = await readWebBuild(folder);
  if (!build) {
    http.get('/', (_request, reply) =>
      reply.code(503).send('The pages are not built. Run `npm run build`, and start again.\n'),
    );
    return;
  }

  for (const [path, files] of Object.entries(build.manifest.pages)) {
    const { html, policy } = pageShell(settings, build.manifest.styles, files, logo);
    http.get(path, (_request, reply) =>
      reply.headers({ ...PAGE_HEADERS, 'content-security-policy': policy }).send(html),
    );
  }

  if (logo) {
    http.get(`${ASSETS_PATH}/${logo.name}`, (_request, reply) =>
      reply.headers(ASSET_HEADERS).type('image/webp').send(logo.image),
    );
  }

  for (const [name, asset] of build.assets) {
    const type = CONTENT_TYPES[extname(name)] ?? 'application/octet-stream';
    http.get(`${ASSETS_PATH}/${name}`, (request, reply) => {
      const encoding = bestEncoding(request.headers['accept-encoding']);
      if (encoding !== 'identity') reply.header('content-encoding', encoding);
      return reply.headers(ASSET_HEADERS).type(type).send(asset[encoding]);
    });
  }
}
