import { spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { packagePath } from '../../src/platform/paths.js';
import { Command } from '../running/installation.js';

const PATIENCE = 600_000;

let folder: string;
let drill: Command;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'matric-'));
  const args = [packagePath('test', 'drill', 'main.js'), '--people', '40', '--seed', '1'];
  const env = { PATH: process.env.PATH, TMPDIR: folder };
  drill = new Command(spawn(process.execPath, args, { env, detached: true }));
});

afterEach(async () => {
  await drill.ctrlC();
  rmSync(folder, { recursive: true, force: true });
}, PATIENCE);

test(
  'a short drill passes every check, and leaves nothing behind',
  async () => {
    const status = await drill.status;
    expect(drill.output).toContain('Every check held.');
    expect(drill.output.match(/under way: /g)).toHaveLength(10);
    expect(status).toBe(0);
    expect(readdirSync(folder)).toEqual([]);
  },
  PATIENCE,
);

test(
  'Ctrl-C ends a drill, and leaves nothing behind',
  async () => {
    await drill.says('migrated once');
    expect(readdirSync(folder)).toHaveLength(1);
    expect(await drill.ctrlC()).toBe(130);
    expect(readdirSync(folder)).toEqual([]);
  },
  PATIENCE,
);
