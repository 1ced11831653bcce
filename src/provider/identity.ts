import { Field, ID, ObjectType } from 'type-graphql';
import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';

@Entity('identities')
@Index('identities_subject', ['issuer', 'subject'], { unique: true })
@Index('identities_user', ['userId', 'issuer'], { unique: true })
@ObjectType({ description: 'A person at an OpenID Connect provider, linked to an account.' })
export class Identity {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'identities_pkey' })
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Column('uuid')
  @ForeignKey('users', { name: 'identities_user_fkey', onDelete: 'CASCADE' })
  userId!: string;

  @Column('text')
  @Field(() => String, { description: "The provider's `iss`." })
  issuer!: string;

  @Column('text')
  subject!: string;

  @Column('text')
  @Field(() => String, { description: 'The address by which it was linked. No login rests on it.' })
  email!: string;

  @Column('timestamptz')
  @Field(() => Date, { description: 'When it was linked.' })
  createdAt!: Date;

  @Column('timestamptz', { nullable: true })
  @Field(() => Date, { nullable: true, description: 'Its latest use; null before the first.' })
  lastUsedAt!: Date | null;
}
