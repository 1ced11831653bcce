import { Field, ID, ObjectType } from 'type-graphql';
import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';

const ownedBy = (name: string) => ForeignKey('users', { name, onDelete: 'CASCADE' });

@Entity('authenticator_apps')
export class AuthenticatorApp {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'authenticator_apps_pkey' })
  @ownedBy('authenticator_apps_user_fkey')
  userId!: string;

  /** In base32, sealed under SECRET. */
  @Column('text')
  sealedSecret!: string;

  /** The 30-second step of the last code that was used. Only a later one is accepted. */
  @Column('integer')
  lastStep!: number;

  /** Null until a code has shown that the app holds the secret. */
  @Column('timestamptz', { nullable: true })
  confirmedAt!: Date | null;
}

@Entity('recovery_codes')
export class RecoveryCode {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'recovery_codes_pkey' })
  @ownedBy('recovery_codes_user_fkey')
  userId!: string;

  @PrimaryColumn('bytea', { primaryKeyConstraintName: 'recovery_codes_pkey' })
  codeHash!: Buffer;
}

@Entity('passkeys')
@ObjectType({ description: 'A WebAuthn credential: a second factor, and a login by itself.' })
export class Passkey {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'passkeys_pkey' })
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Column('uuid')
  @ownedBy('passkeys_user_fkey')
  @Index('passkeys_user')
  userId!: string;

  @Column('text')
  @Index('passkeys_credential', { unique: true })
  credentialId!: string;

  @Column('bytea')
  publicKey!: Buffer;

  /** An unsigned 32-bit number, which an integer column would not hold. */
  @Column('double precision')
  counter!: number;

  @Column('text', { array: true })
  transports!: string[];

  @Column('text')
  @Field(() => String, { description: 'What its owner calls it.' })
  name!: string;

  @Column('timestamptz')
  @Field(() => Date, { description: 'When it was added.' })
  createdAt!: Date;

  @Column('timestamptz', { nullable: true })
  @Field(() => Date, { nullable: true, description: 'Its latest use; null before the first.' })
  lastUsedAt!: Date | null;
}
