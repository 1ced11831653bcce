import { judge, rule, type Verdict } from './verdict.js';
import { ErrorCode } from './vocabulary.js';

/** Matric's own permissions. Any other name belongs to an application, and is only carried. */
export const PERMISSIONS = {
  'users.read': 'List and search accounts, and see the overview.',
  'users.create': 'Create accounts and send invitations.',
  'users.edit': "Change an account's profile and address, and send it a reset link.",
  'users.approve': 'Approve sign-ups, and activate accounts.',
  'users.suspend': 'Suspend and restore accounts, and end their sessions.',
  'users.recover': 'Clear the second factors of someone who has lost them.',
  'users.delete': 'Delete accounts.',
  'users.import': 'Import a roster.',
  'roles.manage': 'Define roles, and give roles and permissions that one holds oneself.',
  'audit.read': 'Search the audit log.',
  'mail.manage': 'See failed mail, and retry it.',
} as const;

export type Permission = keyof typeof PERMISSIONS;

export const isOwnPermission = (name: string): name is Permission =>
  Object.hasOwn(PERMISSIONS, name);

/** Lower-case words joined by dots, as in `posts.edit_any`. */
export const isPermissionName = (name: string) =>
  name.length <= 100 && /^[a-z][a-z0-9_-]*(\.[a-z0-9_-]+)+$/.test(name);

/** They all travel in each access token, which travels in a header. */
const MOST_PERMISSIONS = 100;

export const checkPermissions = (names: string[]): Verdict =>
  judge('given', '', [
    rule(
      ErrorCode.INVALID_FORMAT,
      names.every(isPermissionName),
      'Lower-case words joined by dots',
      'A permission is lower-case words joined by dots, as in posts.edit_any.',
    ),
    rule(
      ErrorCode.TOO_LARGE,
      names.length <= MOST_PERMISSIONS,
      `At most ${MOST_PERMISSIONS}`,
      `Give at most ${MOST_PERMISSIONS} permissions.`,
    ),
  ]);
