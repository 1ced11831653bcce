// Builds each file of web/pages as the page of that name, into dist/web. src/server/pages.ts
// serves what manifest.json lists.
import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileURLToPath, URL } from 'node:url';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const web = fileURLToPath(new URL('.', import.meta.url));
const out = join(web, '..', 'dist', 'web');
const STYLES = 'styles/index.css';
const DRAFT = '.part';

/** Pages that are built together share their chunks, and a visitor should load none of these. */
const APART = ['pages/account.tsx', 'pages/enrol.tsx', 'pages/staff.tsx'];

/** Lets esbuild drop the operations that a build doesn't use. They are all in one module. */
const pureOperations = {
  name: 'pure-operations',
  setup({ onLoad }) {
    onLoad({ filter: /generated[\\/]operations\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(
        /new TypedDocumentString\(/g,
        '/* @__PURE__ */ $&',
      ),
      loader: 'ts',
    }));
  },
};

const bundle = (entryPoints) =>
  build({
    absWorkingDir: web,
    entryPoints,
    outdir: out,
    entryNames: '[name]-[hash]',
    chunkNames: 'shared-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
    // Students' phones are often years old.
    target: ['chrome90', 'firefox90', 'safari15'],
    plugins: [pureOperations],
    metafile: true,
    write: false,
  });

const pages = (await readdir(join(web, 'pages')))
  .filter((name) => name.endsWith('.tsx'))
  .map((name) => `pages/${name}`);
const builds = await Promise.all([
  bundle([STYLES, ...pages.filter((page) => !APART.includes(page))]),
  ...pages.filter((page) => APART.includes(page)).map((page) => bundle([page])),
]);
const outputFiles = builds.flatMap((built) => built.outputFiles);
const outputs = Object.assign({}, ...builds.map(({ metafile }) => metafile.outputs));

/** Everything that a script imports, so that a page can fetch it all in one round trip. */
const importsOf = (path) =>
  outputs[path].imports
    .filter(({ kind }) => kind === 'import-statement')
    .flatMap((imported) => [basename(imported.path), ...importsOf(imported.path)]);

const manifest = {
  styles: '',
  pages: {},
  assets: Object.keys(outputs).map((path) => basename(path)),
};
for (const [path, { entryPoint, cssBundle }] of Object.entries(outputs)) {
  if (entryPoint === STYLES) manifest.styles = basename(path);
  if (entryPoint?.startsWith('pages/')) {
    const name = basename(entryPoint, '.tsx');
    manifest.pages[name === 'index' ? '/' : `/${name}`] = {
      script: basename(path),
      imports: [...new Set(importsOf(path))],
      styles: cssBundle && basename(cssBundle),
    };
  }
}

const files = new Map();
for (const { path, contents } of outputFiles) {
  files.set(basename(path), contents);
  files.set(`${basename(path)}.gz`, gzipSync(contents, { level: 9 }));
  files.set(`${basename(path)}.br`, brotliCompressSync(contents));
}
files.set('manifest.json', JSON.stringify(manifest, null, 2));

// Each file is renamed into place, the manifest last, so that neither a server nor another build
// meets half of one.
await mkdir(out, { recursive: true });
for (const [name, contents] of files) {
  const draft = join(out, `${randomUUID()}${DRAFT}`);
  await writeFile(draft, contents);
  await rename(draft, join(out, name));
}
for (const name of await readdir(out)) {
  if (!files.has(name) && !name.endsWith(DRAFT)) await rm(join(out, name), { force: true });
}
