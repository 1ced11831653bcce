import { Column, Entity, Index, PrimaryGeneratedColumn } from 'typeorm';

export type AuditDetails = Record<string, string | number | boolean | null | string[]>;

/** People are named by ID alone and with no foreign key: an event outlives their accounts. */
@Entity('audit_events')
@Index('audit_events_subject', ['subjectId', 'id'])
@Index('audit_events_actor', ['actorId', 'id'])
@Index('audit_events_action', ['action', 'createdAt'])
export class AuditEvent {
  /** Rises with time, and so serves as the cursor. */
  @PrimaryGeneratedColumn('identity', {
    type: 'bigint',
    generatedIdentity: 'ALWAYS',
    primaryKeyConstraintName: 'audit_events_pkey',
  })
  id!: string;

  /** A noun and what happened to it, as in `account.suspended`. */
  @Column('text')
  action!: string;

  /** Null for the command line, and for someone who is not logged in. */
  @Column('uuid', { nullable: true })
  actorId!: string | null;

  /** The account that it happened to. */
  @Column('uuid', { nullable: true })
  subjectId!: string | null;

  @Column('text', { nullable: true })
  ipAddress!: string | null;

  /** Never a password or a token. */
  @Column('jsonb')
  details!: AuditDetails;

  @Column('timestamptz')
  @Index('audit_events_time')
  createdAt!: Date;
}
