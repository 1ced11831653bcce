import type { User } from '../accounts/user.js';
import { Refusal } from '../api/errors.js';
import type { Settings } from '../platform/settings/settings.js';
import { isOwnPermission } from '../rules/permissions.js';
import { AccountStatus, ErrorCode } from '../rules/vocabulary.js';

/** Call this only for someone who has proved to be the owner: it tells the account's status. */
export function requireActive({ status, confirmedAt }: User): void {
  if (status === AccountStatus.PENDING && confirmedAt) {
    const message = 'Staff have yet to approve your account. We will mail you when they do.';
    throw Refusal.of(null, ErrorCode.NOT_APPROVED, message);
  }
  if (status === AccountStatus.PENDING) {
    const message = 'Confirm your email address first, with the link that we sent to it.';
    throw Refusal.of(null, ErrorCode.NOT_ACTIVATED, message);
  }
  if (status === AccountStatus.SUSPENDED) throw suspended();
}

export const suspended = () =>
  Refusal.of(null, ErrorCode.SUSPENDED, "This account is suspended. Ask your department's staff.");

/** Such an account can log in only to enrol a second factor. */
export const mustEnrol = (user: User, settings: Settings) =>
  settings.REQUIRE_SECOND_FACTOR && !user.hasSecondFactor;

/** Such an account can't use Matric's permissions until it has enrolled. */
export const needsSecondFactor = (user: User, settings: Settings) =>
  mustEnrol(user, settings) ||
  (settings.STAFF_SECOND_FACTOR && !user.hasSecondFactor && user.permissions.some(isOwnPermission));

export function requireRecentProof({ recentlyProven }: { recentlyProven: boolean }): void {
  if (recentlyProven) return;
  throw Refusal.of(
    null,
    ErrorCode.PROOF_REQUIRED,
    'Confirm that it is you, or log in again, first.',
  );
}

/** What other services are told. It leaves out staff rights that wait for a second factor. */
export const rightsInForce = ({ superuser, permissions }: User, withheld: boolean) => ({
  superuser: superuser && !withheld,
  permissions: permissions.filter((name) => !(withheld && isOwnPermission(name))),
});
