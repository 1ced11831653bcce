/** Where a request comes from. */
export interface Caller {
  /** The IP address, read through trusted proxies. */
  address: string;
  userAgent: string | null;
}
