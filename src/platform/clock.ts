export interface Clock {
  now(): Date;
  /** Calls back once the time has come, unless the returned function is called first. */
  at(time: Date, callback: () => void): () => void;
}

/** Node runs a longer timeout at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

export const systemClock: Clock = {
  now: () => new Date(),
  at(time, callback) {
    const arm = () =>
      setTimeout(ring, Math.min(Math.max(time.getTime() - Date.now(), 0), LONGEST_TIMEOUT)).unref();
    const ring = () => {
      if (Date.now() >= time.getTime()) callback();
      else timer = arm();
    };
    let timer = arm();
    return () => clearTimeout(timer);
  },
};

export const addSeconds = (time: Date, seconds: number) =>
  new Date(time.getTime() + seconds * 1000);
