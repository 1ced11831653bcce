import { constants } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { OperatorError } from '../platform/errors.js';
import { onStopRequest } from '../platform/stop-request.js';
import { describeFailure } from './failures.js';

/** How long one thing may take to close, so that a stuck client can't keep the process alive. */
const CLOSE_PATIENCE = 10_000;

/** A command's result goes to standard output, and its remarks to standard error. */
export const print = (line: string) => void process.stdout.write(`${line}\n`);
export const remark = (line: string) => void process.stderr.write(`${line}\n`);

/** For a long result: it waits for a slow reader, so that the text doesn't pile up in memory. */
export const write = (text: string) =>
  new Promise<void>((done, fail) => {
    process.stdout.write(text, (error) => {
      if (!error) return done();
      // The stream reports it again as an event, which would end the process with a stack.
      process.stdout.on('error', () => {});
      fail(new OperatorError(`The output is incomplete: ${error.message}.`));
    });
  });

/** Work that waits on this goes no further. */
const never = new Promise<never>(() => {});

/** One run of a command. What it opens is closed in reverse order, however the command ends. */
export class Run {
  private readonly closers: (() => Promise<unknown>)[] = [];
  private ending = false;
  private serving = false;

  private constructor() {}

  /** Does the work, then ends the process. */
  static async command(work: (run: Run) => Promise<void>): Promise<never> {
    const run = new Run();
    const status = await new Promise<number>((end) => {
      const fail = (error: unknown) => {
        if (!run.ending) remark(describeFailure(error));
        run.ending = true;
        end(1);
      };
      process.on('uncaughtException', fail);
      onStopRequest((signal) => end(run.serving ? 0 : 128 + constants.signals[signal]));
      work(run).then(() => end(0), fail);
    });
    const clean = await run.closeAll();
    await Promise.all([process.stdout, process.stderr].map(flush));
    process.exit(status || (clean ? 0 : 1));
  }

  /** Something that is still opening when the run ends is waited for, and closed too. */
  async open<T>(
    begin: () => Promise<T>,
    close: (opened: T) => Promise<void>,
    { mayAbandon = true } = {},
  ): Promise<T> {
    if (this.ending) return never;
    const opening = begin();
    this.closers.push(() => {
      const closed = opening.then(close, () => {});
      return mayAbandon ? Promise.race([closed, giveUp()]) : closed;
    });
    const opened = await opening;
    return this.ending ? never : opened;
  }

  /** Goes on until a signal comes, which is then the ordinary way to end. */
  untilStopped(): Promise<never> {
    this.serving = true;
    // A worker between two mails may have nothing else that keeps Node running.
    setInterval(() => {}, 3_600_000);
    return never;
  }

  private async closeAll(): Promise<boolean> {
    this.ending = true;
    let clean = true;
    for (const close of this.closers.toReversed()) {
      await close().catch((error: unknown) => {
        clean = false;
        remark(describeFailure(error));
      });
    }
    return clean;
  }
}

async function giveUp(): Promise<never> {
  await sleep(CLOSE_PATIENCE);
  throw new OperatorError('Some work did not finish in time, and is abandoned.');
}

const flush = (stream: NodeJS.WriteStream) => new Promise((done) => stream.write('', done));
