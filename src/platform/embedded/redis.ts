import { join } from 'node:path';
import { Daemon } from './daemon.js';
import { keptSecret } from './data-folder.js';
import { findProgram } from './processes.js';

/** The URL of the folder's Redis, started if need be. Undefined when the machine has none. */
export async function startRedis(folder: string): Promise<string | undefined> {
  const daemon = new Daemon(folder, 'Redis');
  const password = keptSecret(join(folder, 'redis.password'));
  const url = (port: number) => `redis://:${password}@127.0.0.1:${port}`;

  const running = daemon.port();
  if (running) return url(running);
  const program = findProgram('redis-server', 'valkey-server');
  if (!program) return undefined;
  // Redis only coordinates, so it saves nothing.
  const configuration = (port: number) =>
    `bind 127.0.0.1\nport ${port}\nrequirepass ${password}\nsave ""\nappendonly no\n`;
  return url(
    await daemon.start((port) => ({
      program,
      args: ['-'],
      cwd: folder,
      input: configuration(port),
    })),
  );
}

export const stopRedis = (folder: string) => new Daemon(folder, 'Redis').stop();
