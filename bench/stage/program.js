import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { performance } from 'node:perf_hooks';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../load/drive.js';

const PROBE = new URL('./probe.js', import.meta.url).href;
const STOP_PATIENCE = 5000;

/** Linux then refuses the process any further memory. Node would fit its heap to a container's. */
const capped = (megabytes) => [
  ...['sh', '-c', `ulimit -d ${megabytes * 1024} && exec "$@"`, 'sh'],
  ...[process.execPath, `--max-old-space-size=${megabytes / 2}`],
];

/** A Node process under measurement. */
export class Program {
  #child;
  #start = performance.now();
  #output = '';

  constructor(args, cwd, env, cap) {
    this.port = Number(env.PORT);
    const [command, ...flags] = cap ? capped(cap) : [process.execPath];
    this.#child = spawn(command, [...flags, '--import', PROBE, ...args], {
      cwd,
      env: { PATH: process.env.PATH, NODE_ENV: 'production', ...env },
      // In its own process group, so that Ctrl-C stops things in order.
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe', 'ipc', 'pipe'],
    });
    const { stdout, stderr, stdio } = this.#child;
    for (const stream of [stdout, stderr]) {
      stream.on('data', (data) => (this.#output = (this.#output + data).slice(-2000)));
    }
    this.ended = Promise.all([text(stdio[4]), once(this.#child, 'close')]).then(([usage]) => ({
      ...JSON.parse(usage || '{}'),
      seconds: this.#age(),
      output: this.#output,
    }));
  }

  /** Waits for the path to answer 200, and notes how long after the launch that was. */
  async ready(path) {
    await until(async () => {
      const { exitCode, signalCode } = this.#child;
      if (exitCode !== null || signalCode) throw new Error(`A server stopped: ${this.#output}`);
      const response = await fetch(`http://127.0.0.1:${this.port}${path}`).catch(() => null);
      await response?.arrayBuffer();
      return response?.ok;
    }, 'a server');
    this.secondsToReady = this.#age();
  }

  /** Gives an order to probe.js. */
  async tell(order, value) {
    this.#child.send([order, value]);
    const answer = await Promise.race([once(this.#child, 'message'), this.ended.then(() => null)]);
    if (!answer) throw new Error(`A server stopped: ${this.#output}`);
    return answer[0];
  }

  async stop() {
    this.#child.kill();
    await Promise.race([this.ended, sleep(STOP_PATIENCE)]);
    this.#child.kill('SIGKILL');
    await this.ended;
  }

  #age() {
    return (performance.now() - this.#start) / 1000;
  }
}
