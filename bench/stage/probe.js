/** Loaded into each measured process, to tell what it uses and to profile it. */
import { existsSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

const STATUS = '/proc/self/status';
const USAGE_DESCRIPTOR = 4;

function usage() {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  // On Linux, maxRSS starts from what the parent held.
  const peak = existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1] : null;
  return {
    megabytes: process.memoryUsage.rss() / 2 ** 20,
    peakMegabytes: (peak ?? maxRSS) / 1024,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
  };
}

let inspector;
const ORDERS = {
  usage,
  async startProfile() {
    inspector = new (await import('node:inspector/promises')).Session();
    inspector.connect();
    await inspector.post('Profiler.enable');
    await inspector.post('Profiler.start');
  },
  async saveProfile(file) {
    writeFileSync(file, JSON.stringify((await inspector.post('Profiler.stop')).profile));
  },
};

if (isMainThread && process.send) {
  process.on('message', async ([order, value]) => process.send((await ORDERS[order](value)) ?? {}));
  process.on('disconnect', () => process.kill(process.pid));
  process.on(
    'exit',
    () => process.connected && writeSync(USAGE_DESCRIPTOR, JSON.stringify(usage())),
  );
  process.channel.unref();
}
