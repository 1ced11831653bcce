import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import process from 'node:process';

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The first of these programs that exists. Each is a name on PATH, or an absolute path. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find(isProgram);
}

export const findRedis = () => findProgram('redis-server', 'valkey-server');

export const findChromium = () =>
  process.env.CHROMIUM_PATH
    ? findProgram(process.env.CHROMIUM_PATH)
    : findProgram(
        'chromium',
        'chromium-browser',
        'google-chrome',
        'google-chrome-stable',
        '/Applications/Chromium.app/Contents/MacOS/Chromium',
        '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      );
