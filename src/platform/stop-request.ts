const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PARENT_CHECK_INTERVAL = 250;
const parent = process.ppid;

/**
 * Calls back when the process is asked to stop, perhaps more than once: under npm, one Ctrl-C can
 * arrive both from the terminal and from npm.
 */
export function onStopRequest(callback: (signal: (typeof SIGNALS)[number]) => void): void {
  for (const signal of SIGNALS) process.on(signal, () => callback(signal));

  // npm passes a signal only to its shell, and some shells die of it without passing it on.
  if (
    /^(["']?matric\b|node (scripts\/start|examples\/blog\/launch)\.js)[^&]*$/.test(
      process.env.npm_lifecycle_script ?? '',
    )
  ) {
    setInterval(
      () => process.ppid !== parent && callback('SIGTERM'),
      PARENT_CHECK_INTERVAL,
    ).unref();
  }
}
