import {
  createCipheriv,
  createDecipheriv,
  createHash,
  createHmac,
  hkdfSync,
  randomBytes,
} from 'node:crypto';

const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** 256 random bits, fit for a URL. */
export const newToken = () => randomBytes(32).toString('base64url');

/** What the database keeps of a token. A fast hash does: there is nothing to guess. */
export const hashToken = (token: string) => createHash('sha256').update(token).digest();

/** Node's AES-256-GCM and HMAC, under a key derived from SECRET for one purpose alone. */
export class PurposeKey {
  private readonly key: Buffer;
  private readonly other?: PurposeKey;

  /** While SECRET is being changed, what was sealed under `otherSecret` opens too. */
  constructor(secret: string, purpose: string, otherSecret?: string) {
    this.key = Buffer.from(hkdfSync('sha256', secret, 'matric', purpose, 32));
    if (otherSecret) this.other = new PurposeKey(otherSecret, purpose);
  }

  /** The result is base64url of nonce, tag and ciphertext. */
  seal(text: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.key, nonce);
    const ciphertext = Buffer.concat([cipher.update(text), cipher.final()]);
    return Buffer.concat([nonce, cipher.getAuthTag(), ciphertext]).toString('base64url');
  }

  /** Undefined for whatever this key did not seal. */
  open(sealed: string): string | undefined {
    const bytes = Buffer.from(sealed, 'base64url');
    try {
      const decipher = createDecipheriv('aes-256-gcm', this.key, bytes.subarray(0, NONCE_BYTES), {
        authTagLength: TAG_BYTES,
      });
      decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
      const ciphertext = bytes.subarray(NONCE_BYTES + TAG_BYTES);
      return Buffer.concat([decipher.update(ciphertext), decipher.final()]).toString();
    } catch {
      return this.other?.open(sealed);
    }
  }

  digest(text: string): string {
    return createHmac('sha256', this.key).update(text).digest('base64url');
  }
}
