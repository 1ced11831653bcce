import 'reflect-metadata';
import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { ApiError, Refusal } from '../api/errors.js';
import type { App } from '../app.js';
import { COMMAND_LINE } from '../audit/audit.js';
import { type Intake, megabytes, tooLarge } from '../imports/candidate.js';
import { buildImporter } from '../imports/feature.js';
import { kindOf } from '../imports/spellings.js';
import { OperatorError } from '../platform/errors.js';
import { limitHeapGrowth } from '../platform/engine.js';
import type { UserKind } from '../rules/vocabulary.js';
import { printJson, printRows, progressBar, summaryOf } from './import-report.js';
import { withApp } from './open.js';
import { print, remark } from './run.js';

export interface ImportFlags {
  dryRun?: boolean;
  json?: boolean;
  skipInvalid?: boolean;
  kind?: string;
  encoding?: string;
  sheet?: string;
  existing?: boolean;
}

type Reader = (
  app: App,
  bytes: Buffer,
  options: Omit<ImportFlags, 'kind'> & { kind?: UserKind },
) => Promise<Intake>;

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'this user may not read it',
};

async function load(file: string, limit: number): Promise<Buffer> {
  try {
    const stats = await stat(file);
    if (stats.size > limit) throw tooLarge(megabytes(limit));
    if (stats.isFile()) return await readFile(file);
    // A pipe has no size to ask for.
    const bytes = await buffer(createReadStream(file, { end: limit }));
    if (bytes.length > limit) throw tooLarge(megabytes(limit));
    return bytes;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new OperatorError(`Can't read ${file}: ${FILE_PROBLEMS[code ?? ''] ?? message}`);
  }
}

async function importFile(file: string, flags: ImportFlags, limit: number, read: Reader) {
  limitHeapGrowth(10);
  // Before the services start, so that a wrong or oversized file is refused at once.
  const loaded = [
    await load(file, limit).catch((error: Error) => {
      remark(error.message);
      process.exit(1);
    }),
  ];
  return withApp(async (app) => {
    const importer = buildImporter(app);
    const bar = progressBar();
    const kind = kindOf(flags.kind ?? '') ?? undefined;
    // Taken out of the list, so that the bytes can be freed once they are read.
    const report = await read(app, loaded.pop() as Buffer, { ...flags, kind })
      .then((intake) => importer.run(intake, COMMAND_LINE, { ...flags, onProgress: bar.show }))
      .catch((error: unknown) => {
        const isExplained = error instanceof Refusal || error instanceof ApiError;
        throw isExplained ? new OperatorError(error.message) : error;
      })
      .finally(bar.clear);

    await (flags.json ? printJson(report) : printRows(report, flags.dryRun));
    report.notes.forEach(remark);
    if (report.blocked) throw new OperatorError(summaryOf(report));
    (flags.json ? remark : print)(summaryOf(report));
  });
}

export async function importRoster(file: string, flags: ImportFlags) {
  const { MAX_ROSTER_BYTES, readRoster } = await import('../imports/roster.js');
  return importFile(file, flags, MAX_ROSTER_BYTES, readRoster);
}

export async function importDjango(file: string, flags: ImportFlags) {
  const { MAX_DUMP_BYTES, readDump } = await import('../imports/django.js');
  return importFile(file, flags, MAX_DUMP_BYTES, readDump);
}
