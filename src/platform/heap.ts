import { setFlagsFromString } from 'node:v8';

/**
 * On a machine with memory to spare, V8 lets the heap grow to four times what is in use before
 * it collects, which a container's limit doesn't allow for. This sets that headroom.
 */
export const limitHeapGrowth = (percent: number) =>
  setFlagsFromString(`--heap-growing-percent=${percent}`);
