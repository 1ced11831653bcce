import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import type { FastifyInstance } from 'fastify';
import { freePort } from '../../src/platform/embedded/daemon.js';
import { packagePath } from '../../src/platform/paths.js';
import { sections } from '../../src/platform/settings/definitions.js';
import { startMonitoring } from '../../src/server/health.js';
import { ASSETS_PATH } from '../../src/server/page-shell.js';
import { Matric } from '../support/matric.js';

export const manifest = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));

/** Each command with its arguments, and each flag, as --help shows them. */
async function commands(...path: string[]): Promise<string[]> {
  const main = packagePath('dist', 'src', 'cli', 'main.js');
  const { stdout } = await promisify(execFile)(process.execPath, [main, ...path, '--help']);
  const name = ['matric', ...path].join(' ');
  const needed = /^Usage:.*/.exec(stdout)![0].match(/<\w+>/g) ?? [];
  const flags = [...stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag);
  const children = stdout.split('\nCommands:')[1]?.match(/(?<=^ {2})(?!help\b)[\w-]+/gm) ?? [];
  return [
    [name, ...needed.map(() => '<argument>')].join(' '),
    ...flags.map((flag) => `${name} ${flag}`),
    ...(await Promise.all(children.map((child) => commands(...path, child)))).flat(),
  ];
}

/** What a real instance registers, but for assets, whose names hold a hash. */
async function routes(): Promise<string[]> {
  const found = new Set<string>();
  const watch = (message: unknown) =>
    (message as { fastify: FastifyInstance }).fastify.addHook('onRoute', ({ method, url }) => {
      if (url.startsWith(ASSETS_PATH)) return;
      for (const verb of [method].flat()) found.add(`${verb} ${url.replace(/:\w+/g, ':id')}`);
    });
  const matric = new Matric();
  subscribe('fastify.initialization', watch);
  try {
    const METRICS_PORT = String(await freePort());
    await matric.start({ SMTP_URL: '', MAIL_WORKER: 'off', METRICS_PORT });
    await (await startMonitoring(matric.app)).close();
  } finally {
    unsubscribe('fastify.initialization', watch);
    await matric.stop();
  }
  return [...found].sort();
}

async function packageExports(): Promise<string[]> {
  const found: string[] = [];
  for (const [path, target] of Object.entries<string | { default: string }>(manifest.exports)) {
    found.push(path);
    if (typeof target === 'string') continue;
    const source = packagePath(target.default.replace(/^\.\/dist\/(.*)\.js$/, '$1.ts'));
    found.push(...Object.keys(await import(source)).map((name) => `${path} ${name}`));
  }
  return found;
}

const migrationHashes = () =>
  readdirSync(packagePath('migrations'))
    .filter((name) => /^\d/.test(name))
    .map((name) => {
      const text = readFileSync(packagePath('migrations', name), 'utf8').replaceAll('\r\n', '\n');
      return `${name} ${createHash('sha256').update(text).digest('hex')}`;
    });

export type Surface = Record<string, string[]>;

/** All that a program or an operator may rely on, besides the schema. */
export const currentSurface = async (): Promise<Surface> => ({
  settings: Object.values(sections).flatMap((section) => Object.keys(section)),
  commands: await commands(),
  routes: await routes(),
  exports: await packageExports(),
  migrations: migrationHashes(),
});

export const lostFrom = (released: Surface, current: Surface) =>
  Object.entries(released).flatMap(([kind, items]) =>
    items.filter((item) => !current[kind]?.includes(item)).map((item) => `${kind}: ${item}`),
  );
