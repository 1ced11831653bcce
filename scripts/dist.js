import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, sep } from 'node:path';
import process from 'node:process';
import { fail, root, runNode, say } from './steps.js';

const SOURCES = [
  'src',
  'migrations',
  'web',
  'scripts/dist.js',
  'tsconfig.json',
  'package-lock.json',
];
const TSC = 'node_modules/typescript/bin/tsc';
const TEMPLATES = join('src', 'mail', 'templates');
const dist = join(root, 'dist');
const stamp = join(dist, '.sources');

/** The files under a folder, relative to it. */
function filesIn(folder) {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesIn(join(folder, entry.name)).map((file) => join(entry.name, file))
        : entry.isFile()
          ? [entry.name]
          : [],
    );
}

/** Contents rather than times, which a checkout or a copy changes at will. */
function fingerprint() {
  const hash = createHash('sha256');
  for (const source of SOURCES.filter((name) => fs.existsSync(join(root, name)))) {
    const path = join(root, source);
    for (const file of fs.statSync(path).isDirectory() ? filesIn(path).sort() : ['']) {
      hash.update(`\0${join(source, file)}\0`).update(fs.readFileSync(join(path, file)));
    }
  }
  return hash.digest('hex');
}

function isCurrent() {
  if (!fs.existsSync(stamp)) return false;
  const [sources, ...outputs] = fs.readFileSync(stamp, 'utf8').split('\n');
  return sources === fingerprint() && outputs.every((file) => fs.existsSync(join(dist, file)));
}

/** Moves files in one by one, so that dist is whole for anything that runs from it meanwhile. */
function publish(draft) {
  const files = new Set(filesIn(draft));
  for (const file of files) {
    fs.mkdirSync(dirname(join(dist, file)), { recursive: true });
    fs.renameSync(join(draft, file), join(dist, file));
  }
  for (const file of filesIn(dist)) {
    const compiled = ['src', 'migrations', 'types'].includes(file.split(sep)[0]);
    if (compiled && !files.has(file)) fs.rmSync(join(dist, file), { force: true });
  }
}

/**
 * Declares the exports' types. `require` loads the same ES modules as `import`, but TypeScript's
 * node16 mode lets CommonJS import only declarations that say they are CommonJS, so it gets a copy.
 */
async function declare(types) {
  const [module, commonjs] = ['module', 'commonjs'].map((name) => join(types, name));
  const status = await runNode([
    TSC,
    ...['src/client/index.ts', 'src/verify/index.ts', '--rootDir', 'src', '--outDir', module],
    ...['--declaration', '--emitDeclarationOnly', '--noCheck', '--strict'],
    ...['--module', 'nodenext', '--target', 'es2023', '--lib', 'es2024', '--types', 'node'],
  ]);
  if (status !== 0) fail('The build of the type declarations failed.');
  fs.cpSync(module, commonjs, { recursive: true });
  fs.writeFileSync(join(commonjs, 'package.json'), '{ "type": "commonjs" }\n');
}

export async function build({ checkTypes }) {
  const sources = fingerprint();
  const drafts = join(root, 'node_modules', '.cache', 'matric');
  fs.mkdirSync(drafts, { recursive: true });
  const draft = fs.mkdtempSync(join(drafts, 'dist-'));
  process.on('exit', () => fs.rmSync(draft, { recursive: true, force: true }));

  const tsc = [TSC, '--outDir', draft];
  if ((await runNode(checkTypes ? tsc : [...tsc, '--noCheck'])) !== 0) fail('The build failed.');
  await declare(join(draft, 'types'));
  fs.cpSync(join(root, TEMPLATES), join(draft, TEMPLATES), { recursive: true });
  fs.chmodSync(join(draft, 'src', 'cli', 'main.js'), 0o755);
  // Should the rest fail, going back to the former sources must not pass for a current build.
  fs.rmSync(stamp, { force: true });
  publish(draft);
  if ((await runNode(['web/build.js'])) !== 0) fail('The build of web/ failed.');

  fs.writeFileSync(join(draft, 'stamp'), [sources, ...filesIn(dist)].join('\n'));
  fs.renameSync(join(draft, 'stamp'), stamp);
}

/** Builds when dist is stale or missing. Types are left to `npm run build` and `typecheck`. */
export async function ensureBuilt() {
  if (isCurrent()) return;
  say('Building…');
  await build({ checkTypes: false });
}
