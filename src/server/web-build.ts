import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

export interface PageFiles {
  script: string;
  imports: string[];
  /** The stylesheets that the script imports, as one file. */
  styles?: string;
}

/** As web/build.js writes it. */
export interface Manifest {
  styles: string;
  /** By URL path. */
  pages: Record<string, PageFiles>;
  assets: string[];
}

export type Asset = Record<'identity' | 'gzip' | 'br', Buffer>;

export interface WebBuild {
  manifest: Manifest;
  assets: Map<string, Asset>;
}

async function readAsset(path: string): Promise<Asset> {
  const [identity, gzip, br] = await Promise.all([
    readFile(path),
    readFile(`${path}.gz`),
    readFile(`${path}.br`),
  ]);
  return { identity, gzip, br };
}

/** Reads the whole build into memory: it is small, and a rebuild can't then break a running server. */
export async function readWebBuild(folder: string): Promise<WebBuild | undefined> {
  try {
    const manifest = JSON.parse(await readFile(join(folder, 'manifest.json'), 'utf8')) as Manifest;
    const assets = await Promise.all(
      manifest.assets.map(async (name) => [name, await readAsset(join(folder, name))] as const),
    );
    return { manifest, assets: new Map(assets) };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
