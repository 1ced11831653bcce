import { Arg, Mutation, Query, Resolver } from 'type-graphql';
import { UserPayload } from '../accounts/payloads.js';
import { Role } from '../accounts/role.js';
import { Allow } from '../api/operations.js';
import { OK, OkPayload } from '../api/payloads.js';
import { PERMISSIONS } from '../rules/permissions.js';
import type { Viewer } from '../sessions/authenticator.js';
import { CurrentViewer } from '../sessions/context.js';
import {
  CreateRoleInput,
  DeleteRoleInput,
  PermissionInfo,
  RolePayload,
  SetUserRightsInput,
  UpdateRoleInput,
} from './role-types.js';
import type { Roles } from './roles.js';

@Resolver()
export class RolesResolver {
  constructor(private readonly service: Roles) {}

  @Allow('users.read', 'roles.manage')
  @Query(() => [Role], { description: 'Every role, by name.' })
  roles(): Promise<Role[]> {
    return this.service.list();
  }

  @Allow('signed-in')
  @Query(() => [PermissionInfo], { description: 'The permissions that mean something to Matric.' })
  permissions(): PermissionInfo[] {
    return Object.entries(PERMISSIONS).map(([name, description]) => ({ name, description }));
  }

  @Allow('roles.manage')
  @Mutation(() => RolePayload, {
    description: 'Defines a role, of permissions that the caller holds.',
  })
  async createRole(
    @Arg('input', () => CreateRoleInput, { description: 'The role.' }) input: CreateRoleInput,
    @CurrentViewer() viewer: Viewer,
  ): Promise<RolePayload> {
    return { role: await this.service.create(viewer, input), errors: [] };
  }

  @Allow('roles.manage')
  @Mutation(() => RolePayload, { description: 'Changes a role, for all its holders at once.' })
  async updateRole(
    @Arg('input', () => UpdateRoleInput, { description: 'The changes.' }) input: UpdateRoleInput,
    @CurrentViewer() viewer: Viewer,
  ): Promise<RolePayload> {
    return { role: await this.service.update(viewer, input), errors: [] };
  }

  @Allow('roles.manage')
  @Mutation(() => OkPayload, { description: 'Deletes a role, and takes it from its holders.' })
  async deleteRole(
    @Arg('input', () => DeleteRoleInput, { description: 'Which.' }) { id }: DeleteRoleInput,
    @CurrentViewer() viewer: Viewer,
  ): Promise<OkPayload> {
    await this.service.delete(viewer, id);
    return OK;
  }

  @Allow('roles.manage')
  @Mutation(() => UserPayload, {
    description: "Sets someone's roles, direct permissions or superuser status.",
  })
  async setUserRights(
    @Arg('input', () => SetUserRightsInput, { description: 'The rights.' })
    input: SetUserRightsInput,
    @CurrentViewer() viewer: Viewer,
  ): Promise<UserPayload> {
    return { user: await this.service.setRights(viewer, input), errors: [] };
  }
}
