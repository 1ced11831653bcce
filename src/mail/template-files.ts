import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { OperatorError } from '../platform/errors.js';

const BUILT_IN = fileURLToPath(new URL('templates', import.meta.url));

export interface TemplateFile {
  path: string;
  source: string;
}

export interface TemplateFiles {
  /** By file name. */
  builtIn: Map<string, TemplateFile>;
  overrides: Map<string, TemplateFile>;
}

export const brokenTemplate = (path: string, problem: string) =>
  new OperatorError(`The mail template ${path} ${problem}`);

async function readFolder(folder: string): Promise<Map<string, TemplateFile>> {
  const files = new Map<string, TemplateFile>();
  try {
    // Editors, git and Kubernetes volumes keep entries of their own under a leading dot.
    for (const name of (await readdir(folder)).filter((entry) => !entry.startsWith('.'))) {
      const path = join(folder, name);
      const text = await readFile(path, 'utf8').catch((error: NodeJS.ErrnoException) => {
        throw brokenTemplate(path, `can't be read (${error.code}).`);
      });
      files.set(name, { path, source: text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n') });
    }
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    throw new OperatorError(`The folder of mail templates ${folder} can't be read (${code}).`);
  }
  return files;
}

export async function readTemplateFiles(overridesDir: string | undefined): Promise<TemplateFiles> {
  const builtIn = await readFolder(BUILT_IN);
  const overrides = overridesDir ? await readFolder(overridesDir) : new Map<string, TemplateFile>();
  for (const [name, { path }] of overrides) {
    if (!builtIn.has(name)) {
      const names = [...builtIn.keys()].join(', ');
      throw brokenTemplate(path, `replaces nothing. The templates are ${names}.`);
    }
  }
  return { builtIn, overrides };
}
