import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder ignores itself, since it may lie in a repository that has never heard of it. */
export function prepareDataFolder(folder: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const ignore = join(folder, '.gitignore');
  if (!existsSync(ignore)) writeFileSync(ignore, '*\n');
}

export const readIfPresent = (path: string) => (existsSync(path) ? readFileSync(path, 'utf8') : '');

/** A crash leaves the old text or the new, never a part. */
export function writeWhole(path: string, text: string, mode: number): void {
  writeFileSync(`${path}.new`, text, { mode, flush: true });
  renameSync(`${path}.new`, path);
}

/** The secret in this file, generated when there is none. The caller holds the folder's lock. */
export function keptSecret(path: string): string {
  const kept = readIfPresent(path).trim();
  if (kept) return kept;
  const secret = randomBytes(32).toString('hex');
  writeWhole(path, `${secret}\n`, 0o600);
  return secret;
}
