import { Field, ID, InterfaceType, ObjectType } from 'type-graphql';
import {
  ChildEntity,
  Column,
  Entity,
  Index,
  PrimaryColumn,
  TableInheritance,
  VirtualColumn,
} from 'typeorm';
import '../api/enums.js';
import { PERMISSIONS } from '../rules/permissions.js';
import { AccountStatus, Gender, UserKind } from '../rules/vocabulary.js';
import { Role, rolesOf } from './role.js';

@Entity('users')
@Index('users_superusers', ['id'], { where: 'superuser' })
@Index('users_search', { synchronize: false })
@TableInheritance({ column: { name: 'kind', type: 'text' } })
@InterfaceType({ description: 'An account: a student or a lecturer.' })
export abstract class User {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'users_pkey' })
  @Field(() => ID, { description: 'A UUID that never changes; the `sub` of an access token.' })
  id!: string;

  @Column('text')
  @Index('users_kind')
  @Field(() => UserKind, { description: 'Whether this is a student or a lecturer.' })
  kind!: UserKind;

  @Column('text')
  @Field(() => String, {
    description:
      "A student's matriculation number without slashes, or a lecturer's generated name.",
  })
  username!: string;

  /** The username without case or slashes. */
  @Column('text')
  @Index('users_username_key', { unique: true })
  usernameKey!: string;

  @Column('text')
  @Index('users_email', { unique: true })
  @Field(() => String, { description: 'In lower case, with an international domain in punycode.' })
  email!: string;

  @Column('text', { nullable: true })
  @Field(() => String, { nullable: true, description: 'Null until it is given.' })
  firstName!: string | null;

  @Column('text', { nullable: true })
  @Field(() => String, { nullable: true, description: 'Null until it is given.' })
  lastName!: string | null;

  @Column('text', { nullable: true })
  @Field(() => Gender, { nullable: true, description: 'Null until it is given.' })
  gender!: Gender | null;

  @Column('text')
  @Field(() => AccountStatus, { description: 'Where the account stands.' })
  status!: AccountStatus;

  @Column('text', { nullable: true })
  passwordHash!: string | null;

  /** Rises when the password or address is set. What was issued under an older one is dead. */
  @Column('integer')
  credentialsVersion!: number;

  /** After this, a new sign-up may replace the account. Null: it holds its names for good. */
  @Column('timestamptz', { nullable: true })
  @Index('users_holds', { where: 'hold_expires_at IS NOT NULL' })
  holdExpiresAt!: Date | null;

  @Column('timestamptz', { nullable: true })
  @Field(() => Date, { nullable: true, description: 'When the address was confirmed, if it is.' })
  confirmedAt!: Date | null;

  @Column('timestamptz')
  @Field(() => Date, { description: 'When the account was made.' })
  createdAt!: Date;

  @Column('timestamptz', { nullable: true })
  @Field(() => Date, { nullable: true, description: 'The latest login; null before the first.' })
  lastLoginAt!: Date | null;

  @Column('text', { nullable: true })
  lastLoginAddress!: string | null;

  @Column('text', { nullable: true })
  @Field(() => String, { nullable: true, description: 'Plain text; null when there is none.' })
  biography!: string | null;

  /** Changes with each new picture. */
  @Column('uuid', { nullable: true })
  avatarId!: string | null;

  @Column('text', { nullable: true })
  @Field(() => String, { nullable: true, description: 'A new address that awaits confirmation.' })
  pendingEmail!: string | null;

  @Column('boolean', { default: false })
  @Field(() => Boolean, { description: 'True while the sign-up waits for staff to approve it.' })
  awaitingApproval!: boolean;

  @Column('boolean', { default: false })
  @Field(() => Boolean, { description: 'A superuser holds every permission, listed or not.' })
  superuser!: boolean;

  @Column('boolean', { default: false })
  @Field(() => Boolean, { description: 'Whether a login needs a code or a passkey too.' })
  hasSecondFactor!: boolean;

  @Field(() => Boolean, { description: 'False for someone who has never chosen one.' })
  get hasPassword(): boolean {
    return Boolean(this.passwordHash);
  }

  @VirtualColumn('json', { query: rolesOf })
  @Field(() => [Role], { description: 'By name.' })
  roles!: Omit<Role, 'nameKey'>[];

  @Column('text', { array: true, default: '{}' })
  @Field(() => [String], { description: 'Permissions given directly, and not through a role.' })
  directPermissions!: string[];

  @Field(() => [String], {
    description:
      "Direct permissions and those of roles, sorted. A superuser's include all of Matric's.",
  })
  get permissions(): string[] {
    const granted = [this.directPermissions, ...this.roles.map((role) => role.permissions)].flat();
    return [
      ...new Set(this.superuser ? [...Object.keys(PERMISSIONS), ...granted] : granted),
    ].sort();
  }

  /** Staff may have activated an account whose owner has yet to choose a password. */
  get awaitsActivation(): boolean {
    const unused = !this.confirmedAt || (!this.passwordHash && !this.lastLoginAt);
    return unused && this.status !== AccountStatus.SUSPENDED;
  }

  holds(permission: string): boolean {
    return this.superuser || this.permissions.includes(permission);
  }

  holdsAllOf(other: User): boolean {
    if (other.superuser) return this.superuser;
    return other.permissions.every((permission) => this.holds(permission));
  }

  @Field(() => Boolean, {
    description: "True once names, gender and a student's level or a lecturer's title are given.",
  })
  get profileComplete(): boolean {
    return Boolean(this.firstName && this.lastName && this.gender && this.rank);
  }

  protected abstract get rank(): string | null;
}

@ChildEntity(UserKind.STUDENT)
@ObjectType({ implements: User, description: 'Someone who signs up with a matriculation number.' })
export class Student extends User {
  @Column('text', { nullable: true })
  @Field(() => String, { nullable: true, description: 'One of `signUpRules.levels`.' })
  level!: string | null;

  protected get rank() {
    return this.level;
  }
}

@ChildEntity(UserKind.LECTURER)
@ObjectType({ implements: User, description: 'Someone who signs up with an address alone.' })
export class Lecturer extends User {
  @Column('text', { nullable: true })
  @Field(() => String, { nullable: true, description: 'One of `signUpRules.titles`.' })
  title!: string | null;

  protected get rank() {
    return this.title;
  }
}

export const classOf = (kind: UserKind) => (kind === UserKind.STUDENT ? Student : Lecturer);

export const typeNameOf = ({ kind }: User) => classOf(kind).name;
