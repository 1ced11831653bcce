import 'reflect-metadata';
import { KeyObject, webcrypto } from 'node:crypto';
import * as x509 from '@peculiar/x509';

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const newKeys = () => webcrypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);

/** A new authority, and a certificate from it for 127.0.0.1 alone, in PEM. */
export async function throwawayCertificates() {
  x509.cryptoProvider.set(webcrypto as never);
  const [authority, server] = [await newKeys(), await newKeys()];
  const issue = (subject: string, keys: webcrypto.CryptoKeyPair, extension: x509.Extension) =>
    x509.X509CertificateGenerator.create({
      subject,
      issuer: 'CN=Throwaway authority',
      notBefore: new Date(Date.now() - 3_600_000),
      signingAlgorithm: ALGORITHM,
      publicKey: keys.publicKey,
      signingKey: authority.privateKey,
      extensions: [extension],
    }).then((certificate) => certificate.toString('pem'));

  const loopback = new x509.SubjectAlternativeNameExtension([{ type: 'ip', value: '127.0.0.1' }]);
  return {
    ca: await issue(
      'CN=Throwaway authority',
      authority,
      new x509.BasicConstraintsExtension(true, 0, true),
    ),
    cert: await issue('CN=Throwaway server', server, loopback),
    key: String(KeyObject.from(server.privateKey).export({ format: 'pem', type: 'pkcs8' })),
  };
}
