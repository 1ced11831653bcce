/** SQLSTATE classes 08 (connection), 53 (resources) and 57 (shutdown), and the network's codes. */
const OUTAGE_CODE =
  /^(08...|53...|57...|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN)$/;

/** pg and TypeORM give these no code. */
const OUTAGE_MESSAGE =
  /Connection terminated|timeout exceeded when trying to connect|is not queryable|runner already released/;

export function isDatabaseOutage(error: unknown): boolean {
  const { code = '', message = '' } = (error ?? {}) as { code?: string; message?: string };
  return OUTAGE_CODE.test(code) || OUTAGE_MESSAGE.test(message);
}

export const isUniqueViolation = (error: unknown) => (error as { code?: string }).code === '23505';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** PostgreSQL fails a whole statement that compares a uuid column with anything else. */
export const isUuid = (text: string) => UUID.test(text);

/** PostgreSQL's text holds neither U+0000 nor half a surrogate pair. */
export const isStorable = (text: string) => text.isWellFormed() && !text.includes('\0');
