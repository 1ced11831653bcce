import { readdirSync, readFileSync } from 'node:fs';
import { readBackup, type Row } from '../../src/operations/backup-file.js';
import { packagePath } from '../../src/platform/paths.js';

export const released = (...path: string[]) => packagePath('test', 'promises', 'released', ...path);

export const versions = () => readdirSync(released()).filter((name) => /^\d/.test(name));

export const recorded = <T>(version: string, file: string): T =>
  JSON.parse(readFileSync(released(version, file), 'utf8'));

/** What every stored database was made under. */
export const SETTINGS = {
  SECRET: 'opens the stored test databases and nothing else',
  PUBLIC_URL: 'https://accounts.example.edu',
  ARGON2_MEMORY: '1024',
};

export async function tablesIn(file: string) {
  const tables: { table: string; columns: string[]; rows: Row[] }[] = [];
  for await (const entry of (await readBackup(file)).entries) {
    if (Array.isArray(entry)) tables.at(-1)!.rows.push(entry);
    else if ('table' in entry) tables.push({ ...entry, rows: [] });
  }
  return tables;
}

export const emptyTablesIn = async (file: string) =>
  (await tablesIn(file)).filter(({ rows }) => rows.length === 0).map(({ table }) => table);
