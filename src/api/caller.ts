/** Where a request comes from. */
export interface Caller {
  /** The IP address, read through trusted proxies. */
  address: string;
  userAgent: string | null;
  /** The refresh token in a cookie that a new session is about to overwrite. */
  replacedToken?: string;
}
