import { Field, ID, InputType, ObjectType } from 'type-graphql';
import { Role } from '../accounts/role.js';
import { Payload } from '../api/payloads.js';

@InputType({ description: 'A new role.' })
export class CreateRoleInput {
  @Field(() => String, { description: 'Unique, whatever the case.' })
  name!: string;

  @Field(() => [String], { description: 'Lower-case words joined by dots, as `posts.edit_any`.' })
  permissions!: string[];
}

@InputType({ description: 'Changes to a role. A field that is left out stays as it is.' })
export class UpdateRoleInput {
  @Field(() => ID, { description: 'The role.' })
  id!: string;

  @Field(() => String, { nullable: true, description: 'Unique, whatever the case.' })
  name?: string | null;

  @Field(() => [String], { nullable: true, description: 'The whole new list.' })
  permissions?: string[] | null;
}

@InputType({ description: 'What `deleteRole` needs.' })
export class DeleteRoleInput {
  @Field(() => ID, { description: 'The role.' })
  id!: string;
}

@InputType({ description: "Changes to someone's rights. A field that is left out stays as it is." })
export class SetUserRightsInput {
  @Field(() => ID, { description: 'The account.' })
  id!: string;

  @Field(() => [ID], { nullable: true, description: 'The whole new list of roles.' })
  roleIds?: string[] | null;

  @Field(() => [String], {
    nullable: true,
    description: 'The whole new list of direct permissions.',
  })
  permissions?: string[] | null;

  @Field(() => Boolean, { nullable: true, description: 'Only a superuser may change it.' })
  superuser?: boolean | null;
}

@ObjectType({ description: 'The result of a mutation on a role.' })
export class RolePayload extends Payload {
  @Field(() => Role, { nullable: true, description: 'The role as it now is; null on errors.' })
  role!: Role | null;
}

@ObjectType({ description: "One of Matric's own permissions." })
export class PermissionInfo {
  @Field(() => String, { description: 'Its name.' })
  name!: string;

  @Field(() => String, { description: 'What it allows.' })
  description!: string;
}
