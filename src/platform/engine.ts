import { setFlagsFromString } from 'node:v8';

/**
 * Loading code is work that never comes again, yet V8 takes it for a workload: it grows its
 * young generation and starts its optimiser, and keeps some 40 MB for them afterwards. This
 * holds both back until the returned function is called.
 */
export function startFrugally(): () => void {
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--no-opt');
  // Node 21 added this. Without it pg tells where it runs by loading all of `fetch`, at 6 MB.
  (globalThis as { navigator?: object }).navigator ??= { userAgent: 'Node.js/20' };
  return () => {
    setFlagsFromString('--semi-space-growth-factor=2');
    setFlagsFromString('--opt');
  };
}

/**
 * On a machine with memory to spare, V8 lets the heap grow to four times what is in use before
 * it collects, which a container's limit doesn't allow for. This sets that headroom.
 */
export const limitHeapGrowth = (percent: number) =>
  setFlagsFromString(`--heap-growing-percent=${percent}`);
