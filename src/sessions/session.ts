import { Column, Entity, Index, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import { User } from '../accounts/user.js';

/** A login on one device. Ending it deletes the row. */
@Entity('sessions')
export class Session {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'sessions_pkey' })
  id!: string;

  @Column('uuid')
  @Index('sessions_user')
  userId!: string;

  @ManyToOne(() => User, { onDelete: 'CASCADE', nullable: false })
  @JoinColumn({ name: 'user_id', foreignKeyConstraintName: 'sessions_user_fkey' })
  user?: User;

  @Column('boolean')
  remembered!: boolean;

  @Column('text', { nullable: true })
  userAgent!: string | null;

  @Column('text')
  ipAddress!: string;

  @Column('timestamptz')
  createdAt!: Date;

  @Column('timestamptz')
  lastSeenAt!: Date;

  /** When its holder last proved to be the owner: at login, or since. */
  @Column('timestamptz')
  provenAt!: Date;

  @Column('timestamptz')
  @Index('sessions_expiry')
  expiresAt!: Date;
}

/** Used tokens are kept with their session: seeing one again is how a theft shows. */
@Entity('refresh_tokens')
export class RefreshToken {
  @PrimaryColumn('bytea', { primaryKeyConstraintName: 'refresh_tokens_pkey' })
  tokenHash!: Buffer;

  @Column('uuid')
  @Index('refresh_tokens_session')
  sessionId!: string;

  @ManyToOne(() => Session, { onDelete: 'CASCADE', nullable: false })
  @JoinColumn({ name: 'session_id', foreignKeyConstraintName: 'refresh_tokens_session_fkey' })
  session?: Session;

  @Column('timestamptz', { nullable: true })
  usedAt!: Date | null;
}
