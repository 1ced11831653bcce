import { Column, Entity, Index, PrimaryGeneratedColumn } from 'typeorm';

export enum MailStatus {
  PENDING = 'PENDING',
  SENT = 'SENT',
  FAILED = 'FAILED',
}

export type Variables = Record<string, string | boolean | null>;

export type Channel = 'mail' | 'webhook';

/** A mail or webhook that is owed. It holds no secret: a link's token is minted when the mail is sent. */
@Entity('outbox')
@Index('outbox_due', ['channel', 'priority', 'dueAt'], { where: `status = 'PENDING'` })
@Index('outbox_failed', ['createdAt', 'id'], { where: 'last_error IS NOT NULL' })
@Index('outbox_done', ['dueAt'], { where: `status <> 'PENDING'` })
@Index('outbox_recipient', ['recipient', 'kind'])
export class OutboxMail {
  @PrimaryGeneratedColumn('uuid', { primaryKeyConstraintName: 'outbox_pkey' })
  id!: string;

  @Column('text', { default: 'mail' })
  channel!: Channel;

  /** The name of its template, or a webhook's type of event. */
  @Column('text')
  kind!: string;

  @Column('text')
  recipient!: string;

  @Column('jsonb')
  variables!: Variables;

  /** Lower goes first. */
  @Column('smallint')
  priority!: number;

  @Column('text')
  status!: MailStatus;

  @Column('integer')
  attempts!: number;

  /** When it may next be tried. A worker that is sending it keeps this in the future. */
  @Column('timestamptz')
  dueAt!: Date;

  /** When it was counted against its recipient's cap. */
  @Column('timestamptz', { nullable: true })
  admittedAt!: Date | null;

  @Column('text', { nullable: true })
  lastError!: string | null;

  @Column('timestamptz')
  createdAt!: Date;
}
