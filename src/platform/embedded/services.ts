import { join } from 'node:path';
import { OperatorError } from '../errors.js';
import type { RunningSettings, Settings } from '../settings/settings.js';
import { Claim, exclusively } from './claims.js';
import { keptSecret, prepareDataFolder } from './data-folder.js';
import { startPostgres, stopPostgres } from './postgres.js';
import { startRedis, stopRedis } from './redis.js';

export interface EmbeddedServices {
  settings: RunningSettings;
  /** Lets go of the services. They stop unless another Matric process still uses them. */
  stop(): Promise<void>;
}

/**
 * Fills in DATABASE_URL, REDIS_URL and SECRET where they are unset. Every process with the same
 * DATA_DIR shares one set of services: the first starts them, and the last stops them.
 */
export async function startEmbeddedServices(
  settings: Settings,
  say: (line: string) => void,
): Promise<EmbeddedServices> {
  const { DATA_DIR: folder, DATABASE_URL, REDIS_URL, SECRET, SMTP_URL } = settings;
  if (DATABASE_URL && REDIS_URL && SECRET) {
    if (!SMTP_URL) await explained(() => prepareDataFolder(folder));
    return { settings: { ...settings, DATABASE_URL, SECRET }, stop: async () => {} };
  }
  if (process.platform === 'win32') {
    throw new OperatorError(
      'The embedded services need Linux, macOS or WSL. Set DATABASE_URL, REDIS_URL and SECRET.',
    );
  }

  const locked = <T>(work: () => Promise<T>) => exclusively(join(folder, 'run', 'lock'), work);
  const leave = async (claim: Claim) => {
    if (!claim.hasRivals()) await Promise.all([stopPostgres(folder), stopRedis(folder)]);
    claim.drop();
  };

  return explained(() => {
    prepareDataFolder(folder);
    return locked(async () => {
      const claim = new Claim(join(folder, 'run', 'users'));
      try {
        const running = {
          ...settings,
          SECRET: SECRET ?? keptSecret(join(folder, 'secret')),
          DATABASE_URL: DATABASE_URL ?? (await startPostgres(folder)),
          REDIS_URL: REDIS_URL ?? (await startRedis(folder)),
        };
        if (!running.REDIS_URL) {
          say('No redis-server or valkey-server is on PATH, so Matric runs alone, without Redis.');
        }
        let stopped: Promise<void> | undefined;
        return { settings: running, stop: () => (stopped ??= locked(() => leave(claim))) };
      } catch (error) {
        await leave(claim);
        throw error;
      }
    });
  });
}

async function explained<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    throw new OperatorError(`The services in DATA_DIR cannot be set up: ${message}`);
  }
}
