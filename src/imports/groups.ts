import { randomUUID } from 'node:crypto';
import { Role } from '../accounts/role.js';
import type { Entry } from '../audit/audit.js';
import type { Transaction } from '../platform/database/database.js';
import { batchesOf, type Group } from './candidate.js';
import type { Step } from './plan.js';

const grantsTheSame = (role: Role, group: Group) =>
  role.permissions.toSorted().join() === group.permissions.toSorted().join();

/**
 * Makes a role of each group, and gives it to the accounts that were just created. A role that
 * only shares a group's name is left alone: its permissions were never meant for these people.
 */
export async function carryGroups(
  { manager }: Transaction,
  groups: Group[],
  created: Step[],
  notes: string[],
): Promise<Entry[]> {
  if (groups.length === 0) return [];
  const roles = new Map((await manager.find(Role)).map((role) => [role.nameKey, role]));
  const joined = new Set(created.flatMap(({ past }) => past?.groups ?? []));
  const roleIds = new Map<Group, string>();
  const entries: Entry[] = [];

  for (const group of groups) {
    if (!joined.has(group) && roles.has(group.name.toLowerCase())) continue;
    let { name } = group;
    let role = roles.get(name.toLowerCase());
    for (let copy = 2; role && !grantsTheSame(role, group); copy++) {
      name = `${group.name} ${copy}`;
      role = roles.get(name.toLowerCase());
    }
    if (name !== group.name)
      notes.push(`The role "${group.name}" grants other things, so the group became "${name}".`);
    if (!role) {
      const { permissions } = group;
      role = { id: randomUUID(), name, nameKey: name.toLowerCase(), permissions };
      await manager.insert(Role, role);
      roles.set(role.nameKey, role);
      entries.push({ action: 'role.created', details: { roleId: role.id, name, permissions } });
    }
    roleIds.set(group, role.id);
  }

  const holdings = created.flatMap(({ id, past }) =>
    (past?.groups ?? []).map((group) => ({ id, roleId: roleIds.get(group) })),
  );
  for await (const batch of batchesOf(holdings)) {
    await manager.query(
      `INSERT INTO role_holders (user_id, role_id)
       SELECT * FROM unnest($1::uuid[], $2::uuid[]) ON CONFLICT DO NOTHING`,
      [batch.map(({ id }) => id), batch.map(({ roleId }) => roleId)],
    );
  }
  return entries;
}
