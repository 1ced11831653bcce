import type { Clock } from './clock.js';
import type { Database } from './database/database.js';
import type { Events } from './events.js';
import type { Log } from './log.js';
import type { RedisConnections } from './redis.js';
import type { RunningSettings } from './settings/settings.js';

/** What every feature stands on. */
export interface Platform {
  settings: RunningSettings;
  db: Database;
  /** Absent when the service runs alone. */
  redis?: RedisConnections;
  events: Events;
  clock: Clock;
  log: Log;
}
