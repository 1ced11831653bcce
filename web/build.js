// Builds each file of web/pages as the page of that name, into dist/web. src/server/pages.ts
// serves what manifest.json lists.
import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileURLToPath, URL } from 'node:url';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const web = fileURLToPath(new URL('.', import.meta.url));
const out = join(web, '..', 'dist', 'web');
const STYLES = 'styles/index.css';
const DRAFT = '.part';

const { outputFiles, metafile } = await build({
  absWorkingDir: web,
  entryPoints: ['pages/*.tsx', STYLES],
  outdir: out,
  entryNames: '[name]-[hash]',
  chunkNames: 'shared-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  minify: true,
  // Students' phones are often years old.
  target: ['chrome90', 'firefox90', 'safari15'],
  metafile: true,
  write: false,
});

/** Everything that a script imports, so that a page can fetch it all in one round trip. */
const importsOf = (path) =>
  metafile.outputs[path].imports
    .filter(({ kind }) => kind === 'import-statement')
    .flatMap((imported) => [basename(imported.path), ...importsOf(imported.path)]);

const manifest = { styles: '', pages: {}, assets: outputFiles.map(({ path }) => basename(path)) };
for (const [path, { entryPoint, cssBundle }] of Object.entries(metafile.outputs)) {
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
