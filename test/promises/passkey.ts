import { createECDH, createHash, createPrivateKey, sign } from 'node:crypto';
import { isoCBOR } from '@simplewebauthn/server/helpers';

const sha256 = (data: string | Buffer) => createHash('sha256').update(data).digest();
const text = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64url');

/** The flags for a user who is present and verified, and for an attached credential. */
const [VERIFIED, ATTACHED] = [0x05, 0x40];

/** An authenticator whose one key comes from a phrase, so that it answers a stored database too. */
export function passkeyAt(origin: string) {
  const secret = sha256('the passkey of the stored databases');
  const curve = createECDH('prime256v1');
  curve.setPrivateKey(secret);
  const [x, y] = [curve.getPublicKey().subarray(1, 33), curve.getPublicKey().subarray(33)];
  const id = sha256(x);
  const key = createPrivateKey({
    format: 'jwk',
    key: { kty: 'EC', crv: 'P-256', d: text(secret), x: text(x), y: text(y) },
  });

  const head = (flags: number) =>
    Buffer.concat([sha256(new URL(origin).hostname), Buffer.from([flags, 0, 0, 0, 0])]);
  const clientData = (type: string, options: string) =>
    Buffer.from(JSON.stringify({ type, challenge: JSON.parse(options).challenge, origin }));
  const credential = (response: object) =>
    JSON.stringify({ id: text(id), rawId: text(id), type: 'public-key', response });
  const cbor = (...pairs: [string | number, unknown][]) => isoCBOR.encode(new Map(pairs) as never);

  return {
    create(options: string): string {
      const publicKey = cbor(
        [1, 2],
        [3, -7],
        [-1, 1],
        [-2, new Uint8Array(x)],
        [-3, new Uint8Array(y)],
      );
      const data = [
        head(VERIFIED | ATTACHED),
        Buffer.alloc(17),
        Buffer.from([id.length]),
        id,
        publicKey,
      ];
      const authData = new Uint8Array(Buffer.concat(data));
      return credential({
        clientDataJSON: text(clientData('webauthn.create', options)),
        attestationObject: text(
          cbor(['fmt', 'none'], ['attStmt', new Map()], ['authData', authData]),
        ),
        transports: ['internal'],
      });
    },
    get(options: string, userHandle: string): string {
      const client = clientData('webauthn.get', options);
      return credential({
        clientDataJSON: text(client),
        authenticatorData: text(head(VERIFIED)),
        signature: text(sign('sha256', Buffer.concat([head(VERIFIED), sha256(client)]), key)),
        userHandle,
      });
    },
  };
}
