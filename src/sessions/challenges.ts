import { Column, Entity, ForeignKey, Index, LessThan, MoreThan, PrimaryColumn } from 'typeorm';
import { Refusal } from '../api/errors.js';
import { addSeconds, type Clock } from '../platform/clock.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { hashToken, newToken } from '../platform/secrets.js';
import { ErrorCode } from '../rules/vocabulary.js';

/** A step of a login that is under way. Whoever holds its token may take the next one, once. */
@Entity('challenges')
export class Challenge {
  @PrimaryColumn('bytea', { primaryKeyConstraintName: 'challenges_pkey' })
  tokenHash!: Buffer;

  @Column('text')
  purpose!: string;

  @Column('uuid', { nullable: true })
  @ForeignKey('users', { name: 'challenges_user_fkey', onDelete: 'CASCADE' })
  @Index('challenges_user')
  userId!: string | null;

  @Column('jsonb')
  data!: object;

  @Column('integer')
  attempts!: number;

  @Column('timestamptz')
  expiresAt!: Date;
}

export interface ChallengeKind<Data extends object> {
  purpose: string;
  seconds: number;
  /** The input field that a refusal names. */
  field: string;
  /** Never set: it ties the kind to the type of its data. */
  data?: Data;
}

const gone = ({ field }: { field: string }) =>
  Refusal.of(field, ErrorCode.TOKEN_INVALID, 'This attempt is no longer valid. Start again.');

export class Challenges {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
  ) {}

  async issue<Data extends object>(
    { manager }: Pick<Transaction, 'manager'>,
    { purpose, seconds }: ChallengeKind<Data>,
    userId: string | null,
    data: NoInfer<Data>,
  ): Promise<{ token: string; expiresAt: Date }> {
    const token = newToken();
    const expiresAt = addSeconds(this.clock.now(), seconds);
    const row = { tokenHash: hashToken(token), purpose, userId, data, attempts: 0, expiresAt };
    await manager.insert(Challenge, row);
    return { token, expiresAt };
  }

  /** Reads a live challenge without using it up. */
  async peek<Data extends object>(kind: ChallengeKind<Data>, token: string) {
    const where = { tokenHash: hashToken(token), purpose: kind.purpose };
    const challenge = await this.db.manager.findOneBy(Challenge, where);
    if (!challenge) throw gone(kind);
    if (challenge.expiresAt <= this.clock.now()) {
      throw Refusal.of(kind.field, ErrorCode.TOKEN_EXPIRED, 'This took too long. Start again.');
    }
    return { userId: challenge.userId, data: challenge.data as Data };
  }

  /** Counts a try before it is judged, in one statement, so that tries sent at once all count. */
  async countAttempt(kind: ChallengeKind<object>, token: string, most: number): Promise<void> {
    const { affected } = await this.db.manager.update(
      Challenge,
      { tokenHash: hashToken(token), attempts: LessThan(most) },
      { attempts: () => 'attempts + 1' },
    );
    if (!affected) throw gone(kind);
  }

  /** Uses the challenge up, in the transaction that it authorises. */
  async consume(
    { manager }: Pick<Transaction, 'manager'>,
    kind: ChallengeKind<object>,
    token: string,
  ): Promise<void> {
    const { affected } = await manager.delete(Challenge, {
      tokenHash: hashToken(token),
      purpose: kind.purpose,
      expiresAt: MoreThan(this.clock.now()),
    });
    if (!affected) throw gone(kind);
  }
}
