import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { afterEach, beforeAll, expect, test } from '@jest/globals';
import Fastify, { type FastifyInstance } from 'fastify';
import { packagePath } from '../../src/platform/paths.js';
import { type Environment, parseSettings } from '../../src/platform/settings/settings.js';
import { servePages } from '../../src/server/pages.js';
import { rawGet } from '../support/raw-get.js';
import { buildWeb } from '../support/web-build.js';

const PAGES = ['/', '/activate', '/reset-password', '/forgot-password', '/login', '/sign-up'];

let http: FastifyInstance;
beforeAll(buildWeb);
afterEach(() => http.close());

async function serve(environment: Environment = {}, folder?: string) {
  http = Fastify({ forceCloseConnections: true });
  await servePages(http, parseSettings(environment), folder);
  return http.listen({ host: '127.0.0.1', port: 0 });
}

async function assetsOf(page: string) {
  const html = await (await fetch(page)).text();
  return [...html.matchAll(/"(\/assets\/[^"]+)"/g)].map(
    ([, path = '']) => new URL(path, page).href,
  );
}

test.each(PAGES)(
  '%s keeps its URL from caches and other sites, under a strict policy',
  async (path) => {
    const { status, headers } = await fetch(`${await serve()}${path}?token=abc`);
    expect(status).toBe(200);
    expect(headers.get('cache-control')).toBe('no-store');
    expect(headers.get('referrer-policy')).toBe('no-referrer');
    const policy = headers.get('content-security-policy') ?? '';
    expect(policy.split('; ')).toEqual(
      expect.arrayContaining(["default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"]),
    );
    expect(policy).not.toMatch(/unsafe|https?:|\*/);
  },
);

test.each(PAGES)('%s loads under 30 KB of gzipped script and style', async (path) => {
  const assets = await assetsOf(`${await serve()}${path}`);
  const responses = await Promise.all(
    assets.map((asset) => rawGet(asset, { 'accept-encoding': 'gzip' })),
  );
  expect(new Set(responses.map(({ status }) => status))).toEqual(new Set([200]));
  expect(Buffer.concat(responses.map(({ body }) => body)).length).toBeLessThan(30_000);
});

test('an asset is cached for good, and compressed as the browser allows', async () => {
  const [asset = ''] = await assetsOf(await serve());
  const plain = await rawGet(asset);
  const brotli = await rawGet(asset, { 'accept-encoding': 'gzip, deflate, br' });
  const gzip = await rawGet(asset, { 'accept-encoding': 'br;q=0, gzip;q=0.5' });

  expect(plain.headers['cache-control']).toContain('immutable');
  expect(plain.headers.vary).toBe('accept-encoding');
  expect([plain, brotli, gzip].map(({ headers }) => headers['content-encoding'])).toEqual([
    undefined,
    'br',
    'gzip',
  ]);
  expect(brotliDecompressSync(brotli.body).equals(plain.body)).toBe(true);
  expect(gunzipSync(gzip.body).equals(plain.body)).toBe(true);
});

test('nothing but the assets of the build is served', async () => {
  const url = await serve();
  for (const name of ['manifest.json', 'gone-AAAAAAAA.js', '..%2F..%2Fpackage.json']) {
    expect((await fetch(`${url}/assets/${name}`)).status).toBe(404);
  }
});

test('builds that run at once leave a whole one', async () => {
  await Promise.all([buildWeb(), buildWeb(), buildWeb()]);
  expect((await fetch(`${await serve()}/activate`)).status).toBe(200);
});

test('without a build, the server starts and says how to make one', async () => {
  const response = await fetch(await serve({}, packagePath('dist', 'absent')));
  expect(response.status).toBe(503);
  expect(await response.text()).toContain('npm run build');
});

test("the sign-up page holds none of the console's or the account page's operations", async () => {
  const assets = await assetsOf(`${await serve()}/sign-up`);
  const code = (await Promise.all(assets.map(async (url) => (await fetch(url)).text()))).join();
  expect(code).toContain('signUpFeedback');
  expect(code).not.toMatch(/auditEvents|importRoster|suspendUser|mySessions|deleteMyAccount/);
});

test('with PAGES off, no page is served', async () => {
  const url = await serve({ PAGES: 'off' });
  for (const path of [...PAGES, '/account', '/staff']) {
    expect((await fetch(`${url}${path}`)).status).toBe(404);
  }
});

test("a logo is served as a picture of the header's size, whatever the file held", async () => {
  const folder = await mkdtemp(join(tmpdir(), 'matric-logo-'));
  const LOGO = join(folder, 'crest.svg');
  await writeFile(
    LOGO,
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10"><script>1</script><circle r="9"/></svg>',
  );
  const url = await serve({ LOGO }).finally(() => rm(folder, { recursive: true }));
  const html = await (await fetch(`${url}/login`)).text();
  const [, path] = /<img src="([^"]+)" alt="" width="112" height="56">/.exec(html) ?? [];
  expect((await fetch(`${url}${path}`)).headers.get('content-type')).toBe('image/webp');
});

test.each(['absent.png', 'package.json'])('the logo %s stops the start', async (name) => {
  await expect(serve({ LOGO: packagePath(name) })).rejects.toThrow('LOGO must be');
});
