import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { describeEnum } from '../api/enums.js';

export enum AvatarSize {
  SMALL = 'small',
  LARGE = 'large',
}

export const PIXELS = { [AvatarSize.SMALL]: 80, [AvatarSize.LARGE]: 256 };

describeEnum(AvatarSize, 'AvatarSize', 'The sizes in which an avatar is kept.', {
  SMALL: `${PIXELS.small} pixels square.`,
  LARGE: `${PIXELS.large} pixels square.`,
});

/** A picture as WebP, in the database so that every instance can serve it. */
@Entity('avatars')
export class Avatar {
  /** The account's `avatarId`. It is random, and all that guards the picture. */
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'avatars_pkey' })
  id!: string;

  @Column('uuid')
  @ForeignKey('users', { name: 'avatars_user_fkey', onDelete: 'CASCADE' })
  @Index('avatars_user', { unique: true })
  userId!: string;

  @Column('bytea')
  small!: Buffer;

  @Column('bytea')
  large!: Buffer;
}
