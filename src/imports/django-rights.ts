import { isStorable } from '../platform/database/failures.js';
import { isOwnPermission, isPermissionName } from '../rules/permissions.js';
import { type Group, unreadable } from './candidate.js';
import type { DumpRecord, Fields } from './django-records.js';

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** A number is the same key whether or not it is quoted. */
const keyOf = (pk: unknown) => (typeof pk === 'number' ? String(pk) : pk);

/** A dump's groups and permissions, which refer to each other by number or by natural key. */
export class DjangoRights {
  private readonly appLabels = new Map<unknown, unknown>();
  private readonly permissionRecords = new Map<unknown, Fields>();
  private readonly groupRecords: DumpRecord[] = [];
  private readonly byKey = new Map<unknown, Group>();
  private readonly byName = new Map<string, Group>();
  private readonly remarks = new Set<string>();

  collect(record: DumpRecord): void {
    const { model, pk, fields } = record;
    if (model === 'contenttypes.contenttype') this.appLabels.set(keyOf(pk), fields.app_label);
    if (model === 'auth.permission') this.permissionRecords.set(keyOf(pk), fields);
    if (model === 'auth.group') this.groupRecords.push(record);
  }

  /** Call this once every record is collected. */
  link(): void {
    for (const { pk, fields } of this.groupRecords) {
      const group = this.named(fields.name);
      group.permissions = this.permissionsOf(fields.permissions);
      this.byKey.set(keyOf(pk), group);
    }
  }

  get groups(): Group[] {
    return [...this.byName.values()];
  }

  get notes(): string[] {
    return [...this.remarks];
  }

  groupsOf(references: unknown): Group[] {
    return listOf(references).flatMap((reference) => {
      const group = Array.isArray(reference)
        ? this.named(reference[0])
        : this.byKey.get(keyOf(reference));
      if (!group)
        this.remarks.add('Groups that the dump only numbers were left out. Dump auth.group too.');
      return group ?? [];
    });
  }

  /** Under the names that Django's `has_perm` takes. */
  permissionsOf(references: unknown): string[] {
    const names = listOf(references).flatMap((reference) => {
      const name = this.nameOf(reference);
      if (!name) {
        this.remarks.add(
          'Permissions that the dump only numbers were left out. Dump with --natural-foreign.',
        );
      } else if (isOwnPermission(name)) {
        this.remarks.add(
          `The permission ${name} was left out: here it would be a right over accounts.`,
        );
      } else if (!isPermissionName(name)) {
        this.remarks.add(
          `The permission ${JSON.stringify(name)} was left out: its name is not allowed.`,
        );
      } else return [name];
      return [];
    });
    return [...new Set(names)].sort();
  }

  private nameOf(reference: unknown): string | null {
    const { codename, content_type: type } = this.permissionRecords.get(keyOf(reference)) ?? {};
    const [code, app] = Array.isArray(reference)
      ? listOf(reference)
      : [codename, Array.isArray(type) ? listOf(type)[0] : this.appLabels.get(keyOf(type))];
    return typeof code === 'string' && typeof app === 'string'
      ? `${app}.${code}`.toLowerCase()
      : null;
  }

  private named(value: unknown): Group {
    const name = typeof value === 'string' ? value.trim() : '';
    if (!name || name.length > 150 || !isStorable(name))
      throw unreadable('A group in the dump has no usable name.');
    const group = this.byName.get(name) ?? { name, permissions: [] };
    this.byName.set(name, group);
    return group;
  }
}
