import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { parseEnv } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { freePort } from '../../src/platform/embedded/daemon.js';
import { packagePath } from '../../src/platform/paths.js';
import * as ops from '../generated/operations.js';
import { launchBrowser } from '../support/browser.js';
import { eventually } from '../support/eventually.js';
import { Matric } from '../support/matric.js';
import { activeStudent, logIn, resetMail } from '../support/people.js';
import { staff } from '../support/staff.js';
import { Project } from './project.js';

const matric = new Matric();
const project = new Project();
const WEBHOOK_SECRET = `whsec_${randomBytes(32).toString('base64')}`;
let webhook: ReturnType<Project['start']>;
let webhookUrl: string;

/** The page's code blocks, each by the file name in its first line. */
const snippets = Object.fromEntries(
  [
    ...readFileSync(packagePath('docs', 'connect-an-app.md'), 'utf8').matchAll(
      /^```\w+\n\S+ (.*)\n([^]*?)^```/gm,
    ),
  ].map(([, name, code]) => [name!, code!]),
);

const bundle = (contents: string, platform: 'browser' | 'node') =>
  build({
    stdin: { contents, resolveDir: project.folder },
    bundle: true,
    platform,
    format: 'esm',
    write: false,
    metafile: true,
  });

let page = '';
const site = createServer((_request, response) =>
  response.writeHead(200, { 'content-type': 'text/html' }).end(page),
);
const siteUrl = () => `http://127.0.0.1:${(site.address() as AddressInfo).port}`;

beforeAll(async () => {
  await project.install();
  await once(site.listen(0, '127.0.0.1'), 'listening');
  const PORT = String(await freePort());
  webhookUrl = `http://127.0.0.1:${PORT}`;
  await matric.start({
    ...parseEnv(snippets['.env']!.replace('https://app.example.edu', siteUrl())),
    ARGON2_MEMORY: '1024',
    WEBHOOK_URLS: webhookUrl,
    WEBHOOK_SECRETS: WEBHOOK_SECRET,
  });
  for (const [name, code] of Object.entries(snippets)) {
    project.write({ [name]: code.replaceAll('https://accounts.example.edu', matric.url) });
  }
  webhook = project.start('webhook.js', { PORT, WEBHOOK_SECRET });
}, 240_000);

afterAll(async () => {
  await matric.stop();
  site.close().closeAllConnections();
  await project.remove();
});

describe('the packed package', () => {
  test.each([
    ['module', (what: string, from: string) => `import ${what} from '${from}';`],
    ['commonjs', (what: string, from: string) => `const ${what} = require('${from}');`],
  ])('logs in, subscribes, verifies and exits in a %s project', async (type, load) => {
    const { id, email, password } = await activeStudent(matric);
    project.write({
      [`${type}/package.json`]: JSON.stringify({ type }),
      [`${type}/main.js`]: `
        ${load('{ createClient }', 'matric/client')}
        ${load('{ createVerifier, TokenError }', 'matric/verify')}
        ${load('{ WebSocket }', 'ws')}
        (async () => {
          const matric = createClient({ url: '${matric.url}/graphql', webSocketImpl: WebSocket });
          await matric.login({ identifier: '${email}', password: '${password}' });
          const { verify } = createVerifier({ issuer: '${matric.url}' });
          const { id, kind } = await verify(await matric.accessToken());
          const refused = await verify('nonsense').catch((error) => error instanceof TokenError);
          const query = 'subscription { signUpFeedback(draft: { kind: STUDENT, level: "9" }) { valid } }';
          let stop;
          const data = await new Promise((next, error) => {
            stop = matric.subscribe(query, {}, { next, error });
          });
          stop();
          await matric.close();
          console.log(id, kind, refused, data.signUpFeedback.valid);
        })();`,
    });
    expect(await project.node([`${type}/main.js`])).toBe(`${id} STUDENT true false`);
  });

  test.each([
    ['node16', 'node16', 'app.mts app.cts'],
    ['nodenext', 'nodenext', 'app.mts app.cts'],
    ['bundler', 'preserve', 'app.ts'],
    ['node10', 'commonjs', 'app.ts'],
  ])('has types that check under %s resolution', async (resolution, module, names) => {
    const source = `
      import { createClient, MatricError, type UserKind } from 'matric/client';
      import { createVerifier, TokenError } from 'matric/verify';
      export async function main(error: unknown) {
        const matric = createClient({ url: '' });
        const { user } = await matric.login({ identifier: '', password: '' });
        const verified = await createVerifier({ issuer: '' }).verify(await matric.accessToken());
        const kinds: (UserKind | undefined)[] = [user?.kind, verified.kind];
        // @ts-expect-error
        user?.password;
        // @ts-expect-error
        (await matric.signUpRules()).nothing;
        // @ts-expect-error
        verified.can(1);
        // @ts-expect-error
        if (error instanceof TokenError) error.code === 'NETWORK';
        return error instanceof MatricError ? error.retryAfter : kinds;
      }`;
    const files = names.split(' ');
    for (const file of files) project.write({ [file]: source });
    const tsc = packagePath('node_modules', 'typescript', 'bin', 'tsc');
    const options = `--noEmit --strict --skipDefaultLibCheck --target es2022 --module ${module} --moduleResolution ${resolution}`;
    expect(await project.node([tsc, ...options.split(' '), ...files])).toBe('');
  });

  test.each([
    ['client', 'graphql-ws'],
    ['verify', 'jose'],
  ])('has nothing behind matric/%s but its own folder and %s', async (name, library) => {
    const { metafile } = await bundle(`export * from 'matric/${name}';`, 'node');
    const homes = Object.keys(metafile.inputs)
      .filter((path) => path !== '<stdin>')
      .map((path) => /.*node_modules\/(matric\/dist\/src\/\w+|[^/]+)/.exec(path)?.[1]);
    expect(new Set(homes)).toEqual(new Set([`matric/dist/src/${name}`, library]));
  });

  test('exports the schema and its manifest, and none of the server', async () => {
    const print = (code: string) => project.node(['--input-type=commonjs', '-p', code]);
    const schema = await print(`fs.readFileSync(require.resolve('matric/schema.graphql'), 'utf8')`);
    expect(schema).toBe(readFileSync(packagePath('schema.graphql'), 'utf8').trim());
    expect(await print(`require('matric/package.json').name`)).toBe('matric');
    await expect(print(`require('matric/dist/src/app.js')`)).rejects.toThrow('NOT_EXPORTED');
  });
});

describe('the page "Connect an app"', () => {
  test('has no snippet but those that are run here', () => {
    expect(Object.keys(snippets).join(' ')).toBe(
      '.env matric.js page.js apollo.js urql.js whoami.js service.js check.js webhook.js',
    );
  });

  test('logs in from a page on another origin, keeps the session, and hears of its end', async () => {
    const { email, password, firstName } = await activeStudent(matric);
    const { outputFiles } = await bundle(`import './page.js';`, 'browser');
    page = `<form><input name="identifier"><input name="password"><button>Log in</button></form>
      <output></output><script type="module">${outputFiles[0]!.text}</script>`;
    const browser = await launchBrowser();
    try {
      const tab = await browser.newPage();
      const shows = (text: string) =>
        eventually(async () => expect(await tab.textContent('output')).toBe(text));
      await tab.goto(siteUrl());
      await shows('Please log in');
      await tab.fill('[name=identifier]', email);
      await tab.fill('[name=password]', password);
      await tab.click('button');
      await shows(`Hello, ${firstName}`);
      await tab.reload();
      await shows(`Hello, ${firstName}`);
      const { token } = await resetMail(matric, email);
      const input = { token, password: 'another kettle 52' };
      await matric.api.call(ops.ResetPasswordDocument, { input });
      await shows('Please log in');
    } finally {
      await browser.close();
    }
  });

  test.each([
    ['apollo', `apollo.query({ query: gql(ME), fetchPolicy: 'network-only' })`],
    ['urql', `urql.query(ME, {})`],
  ])("takes %s through a token's expiry", async (name, query) => {
    const { id, email, password } = await activeStudent(matric);
    project.write({
      [`use-${name}.js`]: `
        import { once } from 'node:events';
        import { gql } from '${name === 'apollo' ? '@apollo/client' : '@urql/core'}';
        import { ${name} } from './${name}.js';
        import { matric } from './matric.js';
        const ME = '{ me { id } }';
        const ask = async () => console.log((await ${query}).data.me.id, await matric.accessToken());
        await matric.login({ identifier: '${email}', password: '${password}' });
        await ask();
        await once(process.stdin, 'data');
        await ask();`,
    });
    const { lines, input } = project.start(`use-${name}.js`);
    await eventually(() => expect(lines()).toHaveLength(1));
    matric.clock.advance({ minutes: 16 });
    try {
      input.end('\n');
      await eventually(() => expect(lines()).toHaveLength(2));
    } finally {
      // A webhook's receiver refuses a timestamp that is far from its own clock.
      matric.clock.advance({ minutes: -16 });
    }
    const [before, after] = lines().map((line) => line.split(' '));
    expect([before![0], after![0]]).toEqual([id, id]);
    expect(after![1]).not.toBe(before![1]);
  });

  test('keeps a session between runs of a Node program', async () => {
    const { email, password } = await activeStudent(matric);
    const env = { IDENTIFIER: email, PASSWORD: password };
    expect(await project.node(['whoami.js'], env)).toBe(email);
    expect(await project.node(['whoami.js'])).toBe(email);
  });

  test('lets a service know its caller offline, and of a logout by asking', async () => {
    const { id, accessToken, api } = await staff(matric, 'posts.edit_any');
    const PORT = String(await freePort());
    project.start('service.js', { PORT });
    const get = (headers = {}) => fetch(`http://127.0.0.1:${PORT}`, { headers });
    expect((await eventually(get)).status).toBe(401);
    const call = async () => (await get({ authorization: `Bearer ${accessToken}` })).json();
    project.write({
      'use-check.js': `import { check } from './check.js';
        console.log(JSON.stringify(await check('${accessToken}')));`,
    });
    const check = async () => JSON.parse(await project.node(['use-check.js']));

    expect(await call()).toEqual({ id, editor: true });
    expect(await check()).toMatchObject({ valid: true, user: { id } });
    await api.call(ops.LogoutDocument);
    expect(await call()).toEqual({ id, editor: true });
    expect(await check()).toMatchObject({ valid: false, user: null });
  });

  test('receives a webhook, and refuses one that is unsigned', async () => {
    const { user } = await logIn(matric, await activeStudent(matric));
    await eventually(() => expect(webhook.lines()).toContain(`account.activated ${user.id}`));
    const body = JSON.stringify({ type: 'account.deleted', data: { id: user.id } });
    expect((await fetch(webhookUrl, { method: 'POST', body })).status).toBe(400);
  });
});
