import { Column, Entity, Index, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import { User } from '../accounts/user.js';
import { describeEnum } from '../api/enums.js';

export enum LinkPurpose {
  ACTIVATION = 'ACTIVATION',
  PASSWORD_RESET = 'PASSWORD_RESET',
  EMAIL_CHANGE = 'EMAIL_CHANGE',
}

describeEnum(LinkPurpose, 'LinkPurpose', 'What a mailed link is for.', {
  ACTIVATION: 'Its token goes to `activateAccount`.',
  PASSWORD_RESET: 'Its token goes to `resetPassword`.',
  EMAIL_CHANGE: 'Its token goes to `confirmEmailChange`.',
});

/** A one-time link, bound to its purpose and to the address and credentials of its moment. */
@Entity('links')
export class Link {
  @PrimaryColumn('bytea', { primaryKeyConstraintName: 'links_pkey' })
  tokenHash!: Buffer;

  @Column('text')
  purpose!: LinkPurpose;

  @Column('uuid')
  @Index('links_user')
  userId!: string;

  @ManyToOne(() => User, { onDelete: 'CASCADE', nullable: false })
  @JoinColumn({ name: 'user_id', foreignKeyConstraintName: 'links_user_fkey' })
  user!: User;

  @Column('text')
  email!: string;

  @Column('integer')
  credentialsVersion!: number;

  @Column('timestamptz')
  @Index('links_expiry')
  expiresAt!: Date;
}
