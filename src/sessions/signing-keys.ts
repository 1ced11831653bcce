import {
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  type KeyObject,
  randomUUID,
} from 'node:crypto';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Clock } from '../platform/clock.js';
import type { Database } from '../platform/database/database.js';
import { OperatorError } from '../platform/errors.js';
import { PurposeKey } from '../platform/secrets.js';

@Entity('signing_keys')
export class SigningKey {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'signing_keys_pkey' })
  id!: string;

  /** PKCS #8 in PEM, sealed under SECRET. */
  @Column('text')
  sealedPrivateKey!: string;

  @Column('timestamptz')
  createdAt!: Date;
}

interface KeyPair {
  id: string;
  privateKey: KeyObject;
  publicKey: KeyObject;
}

/** The ES256 keys that all instances share. */
export class SigningKeys {
  private constructor(private readonly pairs: [KeyPair, ...KeyPair[]]) {}

  /** Makes the first key if there is none. */
  static async load(db: Database, secret: string, clock: Clock): Promise<SigningKeys> {
    const vault = new PurposeKey(secret, 'signing keys');
    return db.transaction(async (transaction) => {
      await transaction.lock('signing keys');
      const { manager } = transaction;
      const [newest, ...older] = await manager.find(SigningKey, { order: { createdAt: 'DESC' } });
      const current = newest ?? (await manager.save(SigningKey, generate(vault, clock)));
      return new SigningKeys([unseal(current, vault), ...older.map((key) => unseal(key, vault))]);
    });
  }

  get current(): KeyPair {
    return this.pairs[0];
  }

  publicKey(id: string | undefined): KeyObject | undefined {
    return this.pairs.find((pair) => pair.id === id)?.publicKey;
  }

  jwks() {
    const keys = this.pairs.map(({ id, publicKey }) => ({
      ...publicKey.export({ format: 'jwk' }),
      kid: id,
      alg: 'ES256',
      use: 'sig',
    }));
    return { keys };
  }
}

function generate(vault: PurposeKey, clock: Clock): SigningKey {
  const { privateKey } = generateKeyPairSync('ec', {
    namedCurve: 'P-256',
    privateKeyEncoding: { format: 'pem', type: 'pkcs8' },
    publicKeyEncoding: { format: 'pem', type: 'spki' },
  });
  return { id: randomUUID(), sealedPrivateKey: vault.seal(privateKey), createdAt: clock.now() };
}

function unseal({ id, sealedPrivateKey }: SigningKey, vault: PurposeKey): KeyPair {
  const pem = vault.open(sealedPrivateKey);
  if (!pem) throw new OperatorError('SECRET is not the one that this database was set up with.');
  return { id, privateKey: createPrivateKey(pem), publicKey: createPublicKey(pem) };
}
