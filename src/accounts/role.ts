import { Field, ID, ObjectType } from 'type-graphql';
import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';

@Entity('roles')
@ObjectType({ description: 'A named set of permissions.' })
export class Role {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'roles_pkey' })
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Column('text')
  @Field(() => String, { description: 'Unique, whatever the case.' })
  name!: string;

  /** The name in lower case. */
  @Column('text')
  @Index('roles_name_key', { unique: true })
  nameKey!: string;

  @Column('text', { array: true })
  @Field(() => [String], { description: "Matric's own permissions, and applications'." })
  permissions!: string[];
}

@Entity('role_holders')
export class RoleHolder {
  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'role_holders_pkey' })
  @ForeignKey('users', { name: 'role_holders_user_fkey', onDelete: 'CASCADE' })
  userId!: string;

  @PrimaryColumn('uuid', { primaryKeyConstraintName: 'role_holders_pkey' })
  @ForeignKey(() => Role, { name: 'role_holders_role_fkey', onDelete: 'CASCADE' })
  @Index('role_holders_role')
  roleId!: string;
}

/** A user's roles as JSON, so that they come with the user's row and cost no further query. */
export const rolesOf = (user: string) => `
  SELECT coalesce(json_agg(json_build_object(
    'id', r.id, 'name', r.name, 'permissions', r.permissions) ORDER BY r.name), '[]')
  FROM role_holders h JOIN roles r ON r.id = h.role_id WHERE h.user_id = ${user}.id`;
