import {
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  type KeyObject,
  randomUUID,
} from 'node:crypto';
import { Column, Entity, IsNull, LessThan, Not, PrimaryColumn } from 'typeorm';
import { type Audit, COMMAND_LINE } from '../audit/audit.js';
import { addSeconds, type Clock } from '../platform/clock.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { OperatorError } from '../platform/errors.js';
import type { Events } from '../platform/events.js';
import { PurposeKey } from '../platform/secrets.js';
import type { RunningSettings } from '../platform/settings/settings.js';

export const KEYS_PURPOSE = 'signing keys';
const TOPIC = 'signing keys';

/** A retired key outlives its last token by this, for an instance that heard of it late. */
const MARGIN_SECONDS = 3600;

/** Made-up key IDs must not turn into a stream of queries. */
const RELOAD_PAUSE_MS = 1000;

/** A key is first the next one, then the current one, then retired, and then deleted. */
@Entity('signing_keys')
export class SigningKey {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'signing_keys_pkey' })
  id!: string;

  /** PKCS #8 in PEM, sealed under SECRET. */
  @Column('text')
  sealedPrivateKey!: string;

  @Column('timestamptz')
  createdAt!: Date;

  @Column('timestamptz', { nullable: true })
  activatedAt!: Date | null;

  @Column('timestamptz', { nullable: true })
  retiredAt!: Date | null;
}

interface KeyPair {
  id: string;
  privateKey: KeyObject;
  publicKey: KeyObject;
}

const CURRENT = { activatedAt: Not(IsNull()), retiredAt: IsNull() };

/**
 * The ES256 keys that all instances share. The next key is published for a whole period before
 * it signs, so a rotation takes effect at once and still finds every cache prepared.
 */
export class SigningKeys {
  private readonly vault: PurposeKey;
  /** The current one first. */
  private pairs: KeyPair[] = [];
  private reloading: Promise<void> = Promise.resolve();
  private lastMiss = 0;

  constructor(
    private readonly settings: RunningSettings,
    private readonly db: Database,
    private readonly events: Events,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {
    this.vault = new PurposeKey(settings.SECRET, KEYS_PURPOSE, settings.OTHER_SECRET);
    // A reload that fails is made good by the next round of upkeep.
    events.listen([TOPIC], () => void this.reload().catch(() => undefined));
  }

  get current(): KeyPair {
    return this.pairs[0]!;
  }

  async publicKey(id: string | undefined): Promise<KeyObject | undefined> {
    const find = () => this.pairs.find((pair) => pair.id === id)?.publicKey;
    if (id === undefined || find()) return find();
    if (Date.now() - this.lastMiss > RELOAD_PAUSE_MS) {
      this.lastMiss = Date.now();
      await this.reload();
    } else await this.reloading;
    return find();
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

  /** Makes the first keys, rotates when it is time, and drops keys that no live token needs. */
  async upkeep(): Promise<void> {
    const { KEY_ROTATION, ACCESS_TOKEN_TTL } = this.settings;
    await this.inTurn(async (transaction) => {
      const now = this.clock.now();
      const current = await transaction.manager.findOneBy(SigningKey, CURRENT);
      // Under a wrong SECRET this throws, before a key is sealed that no other instance can open.
      if (current) this.unseal(current);
      if (!current?.activatedAt) await this.advance(transaction);
      else if (addSeconds(current.activatedAt, KEY_ROTATION) <= now)
        await this.replace(transaction);
      else await this.next(transaction);
      const spent = addSeconds(now, -(ACCESS_TOKEN_TTL + MARGIN_SECONDS));
      await transaction.manager.delete(SigningKey, { retiredAt: LessThan(spent) });
    });
  }

  /** With `revoke`, for keys that have leaked: every older key goes, and its tokens with it. */
  rotate(revoke = false): Promise<void> {
    return this.inTurn(async (transaction) => {
      if (revoke) await transaction.manager.delete(SigningKey, { id: Not(IsNull()) });
      await this.replace(transaction, revoke);
    });
  }

  private async inTurn(work: (transaction: Transaction) => Promise<void>): Promise<void> {
    await this.db.transaction(async (transaction) => {
      await transaction.lock('signing keys');
      await work(transaction);
    });
    await this.reload();
  }

  private async replace(transaction: Transaction, revoked = false): Promise<void> {
    await this.advance(transaction);
    await this.audit.record(transaction, COMMAND_LINE, {
      action: 'keys.rotated',
      details: { revoked },
    });
    this.events.announce(transaction, [TOPIC]);
  }

  private async advance(transaction: Transaction): Promise<void> {
    const { manager } = transaction;
    const now = this.clock.now();
    await manager.update(SigningKey, CURRENT, { retiredAt: now });
    await manager.update(SigningKey, await this.next(transaction), { activatedAt: now });
    await this.next(transaction);
  }

  /** The next key's ID. It is made if there is none. */
  private async next({ manager }: Transaction): Promise<string> {
    const waiting = await manager.findOneBy(SigningKey, { activatedAt: IsNull() });
    if (waiting) return waiting.id;
    const { privateKey } = generateKeyPairSync('ec', {
      namedCurve: 'P-256',
      privateKeyEncoding: { format: 'pem', type: 'pkcs8' },
      publicKeyEncoding: { format: 'pem', type: 'spki' },
    });
    const id = randomUUID();
    await manager.insert(SigningKey, {
      id,
      sealedPrivateKey: this.vault.seal(privateKey),
      createdAt: this.clock.now(),
    });
    return id;
  }

  /** One at a time, so that an older answer never replaces a newer. */
  private reload(): Promise<void> {
    const loaded = this.reloading.then(async () => {
      const keys = await this.db.manager.find(SigningKey, { order: { createdAt: 'DESC' } });
      const rank = (key: SigningKey) => (key.activatedAt && !key.retiredAt ? 0 : 1);
      this.pairs = keys
        .sort((a, b) => rank(a) - rank(b))
        .map((key) => this.pairs.find(({ id }) => id === key.id) ?? this.unseal(key));
    });
    this.reloading = loaded.catch(() => undefined);
    return loaded;
  }

  private unseal({ id, sealedPrivateKey }: SigningKey): KeyPair {
    const pem = this.vault.open(sealedPrivateKey);
    if (!pem) throw new OperatorError('SECRET is not the one that this database was set up with.');
    return { id, privateKey: createPrivateKey(pem), publicKey: createPublicKey(pem) };
  }
}
