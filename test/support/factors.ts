import { createHmac } from 'node:crypto';
import { expect } from '@jest/globals';
import { Secret } from 'otpauth';
import {
  ConfirmAuthenticatorAppDocument,
  StartAuthenticatorAppDocument,
} from '../generated/operations.js';
import type { Client } from './client.js';
import type { Matric } from './matric.js';

/** RFC 6238 written out, so that the server's library is not its own judge. */
export function totpCode(base32: string, time: Date): string {
  const counter = Buffer.alloc(8);
  counter.writeBigUInt64BE(BigInt(Math.floor(time.getTime() / 30_000)));
  const digest = createHmac('sha1', Secret.fromBase32(base32).bytes).update(counter).digest();
  const number = digest.readUInt32BE(digest[19]! & 0xf) & 0x7fffffff;
  return String(number % 1e6).padStart(6, '0');
}

/** Enrols an authenticator app. `nextCode` moves the clock on to a code that is not used yet. */
export async function enrolApp(matric: Matric, api: Client) {
  const { secret } = await api.call(StartAuthenticatorAppDocument);
  const nextCode = () => {
    matric.clock.advance({ seconds: 30 });
    return totpCode(secret!, matric.clock.now());
  };
  const { recoveryCodes, errors } = await api.call(ConfirmAuthenticatorAppDocument, {
    code: nextCode(),
  });
  expect(errors).toEqual([]);
  return { secret: secret!, recoveryCodes, nextCode };
}
