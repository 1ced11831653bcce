/** Whether the work succeeds in time. It is not cancelled, only no longer waited for. */
export function within(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, false);
    const settle = (succeeded: boolean) => () => {
      clearTimeout(timer);
      resolve(succeeded);
    };
    work.then(settle(true), settle(false));
  });
}
