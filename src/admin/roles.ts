import { randomUUID } from 'node:crypto';
import { In, Not } from 'typeorm';
import type { Accounts } from '../accounts/accounts.js';
import { Role, RoleHolder } from '../accounts/role.js';
import { accountTopic, roleTopic } from '../accounts/topics.js';
import type { User } from '../accounts/user.js';
import { Refusal } from '../api/errors.js';
import type { UserError } from '../api/payloads.js';
import type { Audit, Entry } from '../audit/audit.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { isUuid } from '../platform/database/failures.js';
import type { Events } from '../platform/events.js';
import { checkPermissions } from '../rules/permissions.js';
import { checkLabel, normaliseName } from '../rules/profile.js';
import type { Verdict } from '../rules/verdict.js';
import { ErrorCode } from '../rules/vocabulary.js';
import type { Viewer } from '../sessions/authenticator.js';
import { type Authority, requireHeld, requireSuperuser } from './authority.js';
import type { CreateRoleInput, SetUserRightsInput, UpdateRoleInput } from './role-types.js';

const at = (field: string, { problems }: Verdict): UserError[] =>
  problems.map((problem) => ({ field, ...problem }));

const tidy = (names: string[]) => [...new Set(names)].sort();
const added = (now: string[], before: string[]) => now.filter((name) => !before.includes(name));
const noSuchRole = (field: string) =>
  Refusal.of(field, ErrorCode.NOT_FOUND, 'There is no such role.');

/** Defines roles, and gives rights. Nobody but a superuser ends up granting more than they hold. */
export class Roles {
  constructor(
    private readonly db: Database,
    private readonly accounts: Accounts,
    private readonly authority: Authority,
    private readonly audit: Audit,
    private readonly events: Events,
  ) {}

  list(): Promise<Role[]> {
    return this.db.manager.find(Role, { order: { nameKey: 'ASC' } });
  }

  create(viewer: Viewer, input: CreateRoleInput): Promise<Role> {
    const blank = { id: randomUUID(), name: '', nameKey: '', permissions: [] };
    return this.inTurn((transaction) =>
      this.save(transaction, viewer, blank, input, 'role.created'),
    );
  }

  update(viewer: Viewer, { id, name, permissions }: UpdateRoleInput): Promise<Role> {
    return this.inTurn(async (transaction) => {
      const role = await this.changeable(transaction, viewer, id);
      const wanted = { name: name ?? role.name, permissions: permissions ?? role.permissions };
      return this.save(transaction, viewer, role, wanted, 'role.updated');
    });
  }

  delete(viewer: Viewer, id: string): Promise<void> {
    return this.inTurn(async (transaction) => {
      const { name } = await this.changeable(transaction, viewer, id);
      await transaction.manager.delete(Role, { id });
      await this.audit.record(transaction, viewer, { action: 'role.deleted', details: { name } });
    });
  }

  setRights(viewer: Viewer, input: SetUserRightsInput): Promise<User> {
    return this.inTurn(async (transaction) => {
      const user = await this.authority.lock(transaction, viewer, input.id);
      if (user.id === viewer.user.id) requireSuperuser(viewer, 'change their own rights');
      const superuser = input.superuser ?? user.superuser;
      if (superuser) requireSuperuser(viewer, 'appoint a superuser');
      else await this.accounts.requireAnotherSuperuser(transaction, user);

      const directPermissions = tidy(input.permissions ?? user.directPermissions);
      if (input.permissions) Refusal.ifAny(at('permissions', checkPermissions(directPermissions)));
      requireHeld(viewer, added(directPermissions, user.directPermissions));
      if (input.roleIds) await this.assign(transaction, viewer, user, tidy(input.roleIds));
      await this.accounts.update(transaction, user, { superuser, directPermissions });

      this.events.announce(transaction, [accountTopic(user.id)]);
      const details = {
        superuser,
        permissions: directPermissions,
        roles: user.roles.map((r) => r.name),
      };
      await this.audit.record(transaction, viewer, {
        action: 'account.rights_changed',
        subjectId: user.id,
        details,
      });
      return user;
    });
  }

  /** Changes of rights take turns, so a role can't grow between its check and its grant. */
  private inTurn<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.db.transaction(async (transaction) => {
      await transaction.lock('rights');
      return work(transaction);
    });
  }

  private async changeable(transaction: Transaction, viewer: Viewer, id: string): Promise<Role> {
    const role = isUuid(id) && (await transaction.manager.findOneBy(Role, { id }));
    if (!role) throw noSuchRole('id');
    if (viewer.user.roles.some((own) => own.id === role.id)) {
      requireSuperuser(viewer, 'change a role that they hold');
    }
    this.events.announce(transaction, [roleTopic(role.id)]);
    return role;
  }

  private async save(
    transaction: Transaction,
    viewer: Viewer,
    before: Role,
    wanted: CreateRoleInput,
    action: Entry['action'],
  ): Promise<Role> {
    const name = normaliseName(wanted.name);
    const permissions = tidy(wanted.permissions);
    Refusal.ifAny([
      ...at('name', checkLabel(name, 'role')),
      ...at('permissions', checkPermissions(permissions)),
    ]);
    requireHeld(viewer, added(permissions, before.permissions));
    const role = { id: before.id, name, nameKey: name.toLowerCase(), permissions };
    if (await transaction.manager.existsBy(Role, { nameKey: role.nameKey, id: Not(role.id) })) {
      throw Refusal.of('name', ErrorCode.TAKEN, 'Another role has this name.');
    }
    await transaction.manager.upsert(Role, role, ['id']);
    await this.audit.record(transaction, viewer, { action, details: { name, permissions } });
    return role;
  }

  private async assign({ manager }: Transaction, viewer: Viewer, user: User, ids: string[]) {
    const where = { id: In(ids.filter(isUuid)) };
    const roles = await manager.find(Role, { where, order: { name: 'ASC' } });
    if (roles.length < ids.length) throw noSuchRole('roleIds');
    const fresh = roles.filter(({ id }) => !user.roles.some((held) => held.id === id));
    requireHeld(
      viewer,
      fresh.flatMap(({ permissions }) => permissions),
    );
    await manager.delete(RoleHolder, { userId: user.id });
    await manager.insert(
      RoleHolder,
      roles.map(({ id }) => ({ userId: user.id, roleId: id })),
    );
    user.roles = roles;
  }
}
