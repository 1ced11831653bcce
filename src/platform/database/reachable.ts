import pg from 'pg';
import { OperatorError } from '../errors.js';

const CONNECT_TIMEOUT_MS = 5000;

const UNTRUSTED = 'its certificate is not trusted. Name its authority in sslrootcert';

/** In our own words: the driver's quote the URL's parts, and a mistyped password may be in any. */
const REASONS: Record<string, string> = {
  ECONNREFUSED: 'nothing listens at its host and port',
  ENOTFOUND: 'its host name does not resolve',
  EAI_AGAIN: 'its host name does not resolve',
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: UNTRUSTED,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: UNTRUSTED,
  SELF_SIGNED_CERT_IN_CHAIN: UNTRUSTED,
  DEPTH_ZERO_SELF_SIGNED_CERT: UNTRUSTED,
  CERT_HAS_EXPIRED: 'its certificate has expired',
  ERR_TLS_CERT_ALTNAME_INVALID: 'its certificate is for another host',
  ENOENT: 'a certificate, key or socket that it names does not exist',
  '28P01': 'the user or password is wrong',
  '28000': 'the server does not admit this user from here, or not without TLS',
  '3D000': 'the server has no database of that name',
  '53300': 'the server has too many connections',
  '57P03': 'the server is starting or stopping',
};

/** Tries one connection, so that a wrong DATABASE_URL is told apart from any other failure. */
export async function requireReachable(url: string): Promise<void> {
  try {
    const client = new pg.Client({
      connectionString: url,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    });
    await client.connect();
    await client.end();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code ? (REASONS[code] ?? code) : message;
    throw new OperatorError(`The database in DATABASE_URL cannot be opened: ${reason}.`);
  }
}
