import { registerEnumType } from 'type-graphql';
import { AccountStatus, ErrorCode, Gender, SignUpPolicy, UserKind } from '../rules/vocabulary.js';

/** Puts an enum in the schema. The compiler insists on a description for each value. */
export function describeEnum<E extends Record<string, string>>(
  values: E,
  name: string,
  description: string,
  descriptions: Record<keyof E, string>,
): void {
  const valuesConfig = Object.fromEntries(
    Object.entries<string>(descriptions).map(([value, text]) => [value, { description: text }]),
  );
  registerEnumType<Record<string, string>>(values, { name, description, valuesConfig });
}

describeEnum(UserKind, 'UserKind', 'The two kinds of account. Neither grants any right.', {
  STUDENT: 'Known by a matriculation number.',
  LECTURER: "Known by an address at the institution's domain.",
});

describeEnum(Gender, 'Gender', "A person's gender, as they give it.", {
  MALE: 'Male.',
  FEMALE: 'Female.',
  UNDISCLOSED: 'The person prefers not to say.',
});

describeEnum(AccountStatus, 'AccountStatus', 'Where an account stands.', {
  PENDING: 'The address is not confirmed, or the sign-up not approved, yet.',
  ACTIVE: 'The person can log in.',
  SUSPENDED: 'Staff have barred the account.',
});

describeEnum(ErrorCode, 'ErrorCode', 'What is wrong. Later releases may add codes.', {
  REQUIRED: 'The value is missing or empty.',
  TOO_SHORT: 'The value has too few characters.',
  TOO_LONG: 'The value has too many characters.',
  INVALID_FORMAT: 'The value has the wrong shape, or a character that is not allowed.',
  NOT_AN_OPTION: 'The value is not among those on offer.',
  WRONG_PREFIX: "The matriculation number doesn't start as this institution's do.",
  WRONG_DOMAIN: "The address is not at one of the institution's domains.",
  TAKEN: 'Another account holds the value.',
  PASSWORD_COMMON: 'The password is a common one, or a mere repeat or sequence.',
  PASSWORD_SIMILAR: "The password is close to the person's or the institution's names.",
  PASSWORD_BREACHED: 'The password has appeared in a data breach.',
  PASSWORD_MISMATCH: 'The confirmation differs from the password.',
  INVALID_CREDENTIALS: 'The password is wrong, or there is no such account.',
  NOT_ACTIVATED: 'The password is right, but the address is not confirmed yet.',
  SUSPENDED: 'The account is suspended.',
  TOKEN_INVALID: 'The token is unknown, used or withdrawn.',
  TOKEN_EXPIRED: 'The token is past its life.',
  NOT_FOUND: "The ID names nothing, or nothing of the caller's.",
  EMAIL_UNVERIFIED: 'The provider gave no address that it vouches for.',
  LAST_WAY_IN: 'The change would leave the account with no way to log in.',
  NOT_APPROVED: 'The address is confirmed, but staff have not approved the sign-up yet.',
  SIGN_UP_CLOSED: 'Accounts of this kind are made by invitation only.',
  LAST_SUPERUSER: 'The change would leave no active superuser.',
  TOO_LARGE: 'The file or list is over its limit.',
  SECOND_FACTOR_REQUIRED: "Send the payload's `challenge` to `completeLogin`.",
  PROOF_REQUIRED: 'Call `reauthenticate` or log in again, and then repeat the mutation.',
  DUPLICATE: 'Another row of the same file has this value.',
});

describeEnum(SignUpPolicy, 'SignUpPolicy', 'Who may make an account of one kind.', {
  OPEN: 'Anyone who keeps the rules and confirms the address.',
  APPROVAL: 'The same, but staff must also approve it.',
  INVITATION: 'Only staff, who invite the person.',
});
