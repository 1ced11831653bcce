/* eslint-disable */
// Generated from schema.graphql and the .graphql files, as codegen.yml says. Don't edit.

import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  DateTime: { input: string; output: string; }
};

export type AccountStatus =
  | 'ACTIVE'
  | 'PENDING'
  | 'SUSPENDED';

export type ActivateAccountInput = {
  password?: InputMaybe<Scalars['String']['input']>;
  token: Scalars['String']['input'];
};

export type AddPasskeyInput = {
  name: Scalars['String']['input'];
  passkey: Scalars['String']['input'];
};

export type AuditFilter = {
  action?: InputMaybe<Scalars['String']['input']>;
  from?: InputMaybe<Scalars['DateTime']['input']>;
  ipAddress?: InputMaybe<Scalars['String']['input']>;
  person?: InputMaybe<Scalars['String']['input']>;
  to?: InputMaybe<Scalars['DateTime']['input']>;
};

export type AvatarSize =
  | 'LARGE'
  | 'SMALL';

export type ChangeEmailInput = {
  email: Scalars['String']['input'];
  password: Scalars['String']['input'];
};

export type ChangePasswordInput = {
  currentPassword: Scalars['String']['input'];
  newPassword: Scalars['String']['input'];
};

export type CompleteLoginInput = {
  challenge: Scalars['String']['input'];
  code?: InputMaybe<Scalars['String']['input']>;
  passkey?: InputMaybe<Scalars['String']['input']>;
  useCookie?: InputMaybe<Scalars['Boolean']['input']>;
};

export type ConfirmAuthenticatorAppInput = {
  code: Scalars['String']['input'];
};

export type ConfirmEmailChangeInput = {
  token: Scalars['String']['input'];
};

export type CreateRoleInput = {
  name: Scalars['String']['input'];
  permissions: Array<Scalars['String']['input']>;
};

export type CreateUserInput = {
  biography?: InputMaybe<Scalars['String']['input']>;
  email: Scalars['String']['input'];
  firstName?: InputMaybe<Scalars['String']['input']>;
  gender?: InputMaybe<Gender>;
  kind: UserKind;
  lastName?: InputMaybe<Scalars['String']['input']>;
  level?: InputMaybe<Scalars['String']['input']>;
  title?: InputMaybe<Scalars['String']['input']>;
  username?: InputMaybe<Scalars['String']['input']>;
};

export type DeleteMyAccountInput = {
  password: Scalars['String']['input'];
};

export type DeleteRoleInput = {
  id: Scalars['ID']['input'];
};

export type ErrorCode =
  | 'DUPLICATE'
  | 'EMAIL_UNVERIFIED'
  | 'INVALID_CREDENTIALS'
  | 'INVALID_FORMAT'
  | 'LAST_SUPERUSER'
  | 'LAST_WAY_IN'
  | 'NOT_ACTIVATED'
  | 'NOT_AN_OPTION'
  | 'NOT_APPROVED'
  | 'NOT_FOUND'
  | 'PASSWORD_BREACHED'
  | 'PASSWORD_COMMON'
  | 'PASSWORD_MISMATCH'
  | 'PASSWORD_SIMILAR'
  | 'PROOF_REQUIRED'
  | 'REQUIRED'
  | 'SECOND_FACTOR_REQUIRED'
  | 'SIGN_UP_CLOSED'
  | 'SUSPENDED'
  | 'TAKEN'
  | 'TOKEN_EXPIRED'
  | 'TOKEN_INVALID'
  | 'TOO_LARGE'
  | 'TOO_LONG'
  | 'TOO_SHORT'
  | 'WRONG_DOMAIN'
  | 'WRONG_PREFIX';

export type FinishProviderLoginInput = {
  flow: Scalars['String']['input'];
  query: Scalars['String']['input'];
  rememberMe?: InputMaybe<Scalars['Boolean']['input']>;
  useCookie?: InputMaybe<Scalars['Boolean']['input']>;
};

export type Gender =
  | 'FEMALE'
  | 'MALE'
  | 'UNDISCLOSED';

export type ImportAction =
  | 'CREATE'
  | 'ERROR'
  | 'SKIP'
  | 'UPDATE';

export type ImportRosterInput = {
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  encoding?: InputMaybe<Scalars['String']['input']>;
  file: Scalars['String']['input'];
  kind?: InputMaybe<UserKind>;
  sheet?: InputMaybe<Scalars['String']['input']>;
  skipInvalid?: InputMaybe<Scalars['Boolean']['input']>;
};

export type LinkPurpose =
  | 'ACTIVATION'
  | 'EMAIL_CHANGE'
  | 'PASSWORD_RESET';

export type LoginInput = {
  identifier: Scalars['String']['input'];
  password: Scalars['String']['input'];
  rememberMe?: InputMaybe<Scalars['Boolean']['input']>;
  useCookie?: InputMaybe<Scalars['Boolean']['input']>;
};

export type LoginWithPasskeyInput = {
  passkey: Scalars['String']['input'];
  rememberMe?: InputMaybe<Scalars['Boolean']['input']>;
  useCookie?: InputMaybe<Scalars['Boolean']['input']>;
};

export type PasskeyIdInput = {
  id: Scalars['ID']['input'];
};

export type ProveIdentityInput = {
  code?: InputMaybe<Scalars['String']['input']>;
  passkey?: InputMaybe<Scalars['String']['input']>;
  password?: InputMaybe<Scalars['String']['input']>;
};

export type ReauthenticateInput = {
  code?: InputMaybe<Scalars['String']['input']>;
  passkey?: InputMaybe<Scalars['String']['input']>;
  password?: InputMaybe<Scalars['String']['input']>;
  useCookie?: InputMaybe<Scalars['Boolean']['input']>;
};

export type RefreshSessionInput = {
  refreshToken?: InputMaybe<Scalars['String']['input']>;
};

export type RenamePasskeyInput = {
  id: Scalars['ID']['input'];
  name: Scalars['String']['input'];
};

export type RequestPasswordResetInput = {
  email: Scalars['String']['input'];
};

export type ResendActivationInput = {
  email: Scalars['String']['input'];
};

export type ResetPasswordInput = {
  password: Scalars['String']['input'];
  token: Scalars['String']['input'];
};

export type RetryMailInput = {
  ids: Array<Scalars['ID']['input']>;
};

export type RevokeSessionInput = {
  id: Scalars['ID']['input'];
};

export type SetAvatarInput = {
  image: Scalars['String']['input'];
};

export type SetUserRightsInput = {
  id: Scalars['ID']['input'];
  permissions?: InputMaybe<Array<Scalars['String']['input']>>;
  roleIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  superuser?: InputMaybe<Scalars['Boolean']['input']>;
};

export type SignUpDraft = {
  email?: InputMaybe<Scalars['String']['input']>;
  firstName?: InputMaybe<Scalars['String']['input']>;
  gender?: InputMaybe<Gender>;
  kind: UserKind;
  lastName?: InputMaybe<Scalars['String']['input']>;
  level?: InputMaybe<Scalars['String']['input']>;
  password?: InputMaybe<Scalars['String']['input']>;
  passwordConfirmation?: InputMaybe<Scalars['String']['input']>;
  username?: InputMaybe<Scalars['String']['input']>;
};

export type SignUpLecturerInput = {
  email: Scalars['String']['input'];
};

export type SignUpPolicy =
  | 'APPROVAL'
  | 'INVITATION'
  | 'OPEN';

export type SignUpStudentInput = {
  email: Scalars['String']['input'];
  firstName: Scalars['String']['input'];
  gender: Gender;
  lastName: Scalars['String']['input'];
  level: Scalars['String']['input'];
  password: Scalars['String']['input'];
  passwordConfirmation?: InputMaybe<Scalars['String']['input']>;
  username: Scalars['String']['input'];
};

export type SignUpWithProviderInput = {
  firstName?: InputMaybe<Scalars['String']['input']>;
  gender?: InputMaybe<Gender>;
  kind: UserKind;
  lastName?: InputMaybe<Scalars['String']['input']>;
  level?: InputMaybe<Scalars['String']['input']>;
  rememberMe?: InputMaybe<Scalars['Boolean']['input']>;
  ticket: Scalars['String']['input'];
  title?: InputMaybe<Scalars['String']['input']>;
  useCookie?: InputMaybe<Scalars['Boolean']['input']>;
  username?: InputMaybe<Scalars['String']['input']>;
};

export type StartPasskeyLoginInput = {
  challenge?: InputMaybe<Scalars['String']['input']>;
};

export type UnlinkIdentityInput = {
  id: Scalars['ID']['input'];
};

export type UpdateProfileInput = {
  biography?: InputMaybe<Scalars['String']['input']>;
  firstName?: InputMaybe<Scalars['String']['input']>;
  gender?: InputMaybe<Gender>;
  lastName?: InputMaybe<Scalars['String']['input']>;
  level?: InputMaybe<Scalars['String']['input']>;
  title?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateRoleInput = {
  id: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  permissions?: InputMaybe<Array<Scalars['String']['input']>>;
};

export type UpdateUserInput = {
  biography?: InputMaybe<Scalars['String']['input']>;
  email?: InputMaybe<Scalars['String']['input']>;
  firstName?: InputMaybe<Scalars['String']['input']>;
  gender?: InputMaybe<Gender>;
  id: Scalars['ID']['input'];
  lastName?: InputMaybe<Scalars['String']['input']>;
  level?: InputMaybe<Scalars['String']['input']>;
  title?: InputMaybe<Scalars['String']['input']>;
  username?: InputMaybe<Scalars['String']['input']>;
};

export type UserFilter = {
  awaitingApproval?: InputMaybe<Scalars['Boolean']['input']>;
  kind?: InputMaybe<UserKind>;
  level?: InputMaybe<Scalars['String']['input']>;
  roleId?: InputMaybe<Scalars['ID']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<AccountStatus>;
  superuser?: InputMaybe<Scalars['Boolean']['input']>;
};

export type UserIdInput = {
  id: Scalars['ID']['input'];
};

export type UserIdsInput = {
  ids: Array<Scalars['ID']['input']>;
};

export type UserKind =
  | 'LECTURER'
  | 'STUDENT';

export type OwnProfileChoicesQueryVariables = Exact<{ [key: string]: never; }>;


export type OwnProfileChoicesQuery = { signUpRules: { levels: Array<string>, titles: Array<string> } };

export type OwnSessionsQueryVariables = Exact<{ [key: string]: never; }>;


export type OwnSessionsQuery = { mySessions: Array<{ id: string, current: boolean, createdAt: string, lastSeenAt: string, ipAddress?: string | null, userAgent?: string | null }> };

export type OwnActivityQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type OwnActivityQuery = { myActivity: { nodes: Array<{ id: string, action: string, createdAt: string, ipAddress?: string | null }>, pageInfo: { hasNextPage: boolean, endCursor?: string | null } } };

export type SetAvatarMutationVariables = Exact<{
  input: SetAvatarInput;
}>;


export type SetAvatarMutation = { setAvatar: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RemoveAvatarMutationVariables = Exact<{ [key: string]: never; }>;


export type RemoveAvatarMutation = { removeAvatar: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ChangeEmailMutationVariables = Exact<{
  input: ChangeEmailInput;
}>;


export type ChangeEmailMutation = { changeEmail: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type CancelEmailChangeMutationVariables = Exact<{ [key: string]: never; }>;


export type CancelEmailChangeMutation = { cancelEmailChange: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RevokeSessionMutationVariables = Exact<{
  input: RevokeSessionInput;
}>;


export type RevokeSessionMutation = { revokeSession: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RevokeOtherSessionsMutationVariables = Exact<{ [key: string]: never; }>;


export type RevokeOtherSessionsMutation = { revokeOtherSessions: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ExportMyDataMutationVariables = Exact<{ [key: string]: never; }>;


export type ExportMyDataMutation = { exportMyData: { json?: string | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type DeleteMyAccountMutationVariables = Exact<{
  input: DeleteMyAccountInput;
}>;


export type DeleteMyAccountMutation = { deleteMyAccount: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ProblemFragment = { field?: string | null, code: ErrorCode, message: string };

export type PasskeyDomainQueryVariables = Exact<{ [key: string]: never; }>;


export type PasskeyDomainQuery = { passkeyDomain: string };

export type OwnSecondFactorsQueryVariables = Exact<{ [key: string]: never; }>;


export type OwnSecondFactorsQuery = { mySecondFactors: { authenticatorApp: boolean, recoveryCodesLeft: number, passkeys: Array<{ id: string, name: string, createdAt: string, lastUsedAt?: string | null }> } };

export type StartPasskeyLoginMutationVariables = Exact<{
  input: StartPasskeyLoginInput;
}>;


export type StartPasskeyLoginMutation = { result: { options?: string | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StartPasskeyProofMutationVariables = Exact<{ [key: string]: never; }>;


export type StartPasskeyProofMutation = { result: { options?: string | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StartPasskeyRegistrationMutationVariables = Exact<{ [key: string]: never; }>;


export type StartPasskeyRegistrationMutation = { result: { options?: string | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StartAuthenticatorAppMutationVariables = Exact<{ [key: string]: never; }>;


export type StartAuthenticatorAppMutation = { result: { secret?: string | null, uri?: string | null, qrCode?: string | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ConfirmAuthenticatorAppMutationVariables = Exact<{
  input: ConfirmAuthenticatorAppInput;
}>;


export type ConfirmAuthenticatorAppMutation = { result: { recoveryCodes: Array<string>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RemoveAuthenticatorAppMutationVariables = Exact<{ [key: string]: never; }>;


export type RemoveAuthenticatorAppMutation = { result: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type AddPasskeyMutationVariables = Exact<{
  input: AddPasskeyInput;
}>;


export type AddPasskeyMutation = { result: { recoveryCodes: Array<string>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RenamePasskeyMutationVariables = Exact<{
  input: RenamePasskeyInput;
}>;


export type RenamePasskeyMutation = { result: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RemovePasskeyMutationVariables = Exact<{
  input: PasskeyIdInput;
}>;


export type RemovePasskeyMutation = { result: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RenewRecoveryCodesMutationVariables = Exact<{ [key: string]: never; }>;


export type RenewRecoveryCodesMutation = { result: { recoveryCodes: Array<string>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type CheckLinkQueryVariables = Exact<{
  token: Scalars['String']['input'];
  purpose: LinkPurpose;
}>;


export type CheckLinkQuery = { checkLink: { username?: string | null, email?: string | null, needsPassword: boolean, related: Array<string>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ActivateAccountMutationVariables = Exact<{
  input: ActivateAccountInput;
}>;


export type ActivateAccountMutation = { activateAccount: { user?:
      | { status: AccountStatus }
      | { status: AccountStatus }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ResendActivationMutationVariables = Exact<{
  input: ResendActivationInput;
}>;


export type ResendActivationMutation = { resendActivation: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ConfirmEmailChangeMutationVariables = Exact<{
  input: ConfirmEmailChangeInput;
}>;


export type ConfirmEmailChangeMutation = { confirmEmailChange: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type CheckPasswordQueryVariables = Exact<{
  password: Scalars['String']['input'];
  related?: InputMaybe<Array<Scalars['String']['input']> | Scalars['String']['input']>;
}>;


export type CheckPasswordQuery = { checkPassword: { valid: boolean, strength?: number | null, rules: Array<{ code: ErrorCode, description: string, passed: boolean }> } };

export type RequestPasswordResetMutationVariables = Exact<{
  input: RequestPasswordResetInput;
}>;


export type RequestPasswordResetMutation = { requestPasswordReset: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ResetPasswordMutationVariables = Exact<{
  input: ResetPasswordInput;
}>;


export type ResetPasswordMutation = { resetPassword: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ProviderNameQueryVariables = Exact<{ [key: string]: never; }>;


export type ProviderNameQuery = { providerName?: string | null };

export type StartProviderLoginMutationVariables = Exact<{ [key: string]: never; }>;


export type StartProviderLoginMutation = { startProviderLogin: { url?: string | null, flow?: string | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type LinkedIdentitiesQueryVariables = Exact<{ [key: string]: never; }>;


export type LinkedIdentitiesQuery = { providerName?: string | null, myIdentities: Array<{ id: string, email: string, createdAt: string }> };

export type UnlinkIdentityMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type UnlinkIdentityMutation = { unlinkIdentity: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type MatricPermissionNamesQueryVariables = Exact<{ [key: string]: never; }>;


export type MatricPermissionNamesQuery = { permissions: Array<{ name: string }> };

type StaffListed_Lecturer_Fragment = { title?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, status: AccountStatus, awaitingApproval: boolean, superuser: boolean, lastLoginAt?: string | null, avatarUrl?: string | null };

type StaffListed_Student_Fragment = { level?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, status: AccountStatus, awaitingApproval: boolean, superuser: boolean, lastLoginAt?: string | null, avatarUrl?: string | null };

export type StaffListedFragment =
  | StaffListed_Lecturer_Fragment
  | StaffListed_Student_Fragment
;

export type StaffRoleFragment = { id: string, name: string, permissions: Array<string> };

type StaffDetails_Lecturer_Fragment = { gender?: Gender | null, biography?: string | null, pendingEmail?: string | null, hasSecondFactor: boolean, createdAt: string, confirmedAt?: string | null, permissions: Array<string>, directPermissions: Array<string>, title?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, status: AccountStatus, awaitingApproval: boolean, superuser: boolean, lastLoginAt?: string | null, avatarUrl?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> };

type StaffDetails_Student_Fragment = { gender?: Gender | null, biography?: string | null, pendingEmail?: string | null, hasSecondFactor: boolean, createdAt: string, confirmedAt?: string | null, permissions: Array<string>, directPermissions: Array<string>, level?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, status: AccountStatus, awaitingApproval: boolean, superuser: boolean, lastLoginAt?: string | null, avatarUrl?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> };

export type StaffDetailsFragment =
  | StaffDetails_Lecturer_Fragment
  | StaffDetails_Student_Fragment
;

export type StaffOverviewQueryVariables = Exact<{
  days: Scalars['Int']['input'];
}>;


export type StaffOverviewQuery = { overview: { students: number, lecturers: number, pending: number, awaitingApproval: number, suspended: number, days: Array<{ date: string, signUps: number, logins: number }> } };

export type StaffPeopleQueryVariables = Exact<{
  filter?: InputMaybe<UserFilter>;
  after?: InputMaybe<Scalars['String']['input']>;
  first: Scalars['Int']['input'];
}>;


export type StaffPeopleQuery = { users: { nodes: Array<
      | { title?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, status: AccountStatus, awaitingApproval: boolean, superuser: boolean, lastLoginAt?: string | null, avatarUrl?: string | null }
      | { level?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, status: AccountStatus, awaitingApproval: boolean, superuser: boolean, lastLoginAt?: string | null, avatarUrl?: string | null }
    >, pageInfo: { endCursor?: string | null, hasNextPage: boolean } } };

export type StaffPeopleCountQueryVariables = Exact<{
  filter?: InputMaybe<UserFilter>;
}>;


export type StaffPeopleCountQuery = { users: { totalCount: number } };

export type StaffPersonQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type StaffPersonQuery = { user?:
    | { gender?: Gender | null, biography?: string | null, pendingEmail?: string | null, hasSecondFactor: boolean, createdAt: string, confirmedAt?: string | null, permissions: Array<string>, directPermissions: Array<string>, title?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, status: AccountStatus, awaitingApproval: boolean, superuser: boolean, lastLoginAt?: string | null, avatarUrl?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
    | { gender?: Gender | null, biography?: string | null, pendingEmail?: string | null, hasSecondFactor: boolean, createdAt: string, confirmedAt?: string | null, permissions: Array<string>, directPermissions: Array<string>, level?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, status: AccountStatus, awaitingApproval: boolean, superuser: boolean, lastLoginAt?: string | null, avatarUrl?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
   | null };

export type StaffProfileOptionsQueryVariables = Exact<{ [key: string]: never; }>;


export type StaffProfileOptionsQuery = { signUpRules: { levels: Array<string>, titles: Array<string> } };

export type StaffRolesQueryVariables = Exact<{ [key: string]: never; }>;


export type StaffRolesQuery = { roles: Array<{ id: string, name: string, permissions: Array<string> }>, permissions: Array<{ name: string, description: string }>, me?:
    | { id: string, roles: Array<{ id: string }> }
    | { id: string, roles: Array<{ id: string }> }
   | null };

export type StaffAuditQueryVariables = Exact<{
  filter?: InputMaybe<AuditFilter>;
  after?: InputMaybe<Scalars['String']['input']>;
  first: Scalars['Int']['input'];
}>;


export type StaffAuditQuery = { auditEvents: { nodes: Array<{ id: string, action: string, actor?: string | null, actorId?: string | null, subject?: string | null, subjectId?: string | null, ipAddress?: string | null, details: string, createdAt: string }>, pageInfo: { endCursor?: string | null, hasNextPage: boolean } } };

export type StaffFailedMailQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
  first: Scalars['Int']['input'];
}>;


export type StaffFailedMailQuery = { failedMail: { nodes: Array<{ id: string, kind: string, recipient: string, attempts: number, lastError: string, createdAt: string, nextAttemptAt?: string | null }>, pageInfo: { endCursor?: string | null, hasNextPage: boolean } } };

export type StaffCreateUserMutationVariables = Exact<{
  input: CreateUserInput;
}>;


export type StaffCreateUserMutation = { result: { user?:
      | { id: string }
      | { id: string }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StaffApproveMutationVariables = Exact<{
  ids: Array<Scalars['ID']['input']> | Scalars['ID']['input'];
}>;


export type StaffApproveMutation = { result: { users: Array<
      | { id: string }
      | { id: string }
    >, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StaffActivateMutationVariables = Exact<{
  ids: Array<Scalars['ID']['input']> | Scalars['ID']['input'];
}>;


export type StaffActivateMutation = { result: { users: Array<
      | { id: string }
      | { id: string }
    >, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StaffRetryMailMutationVariables = Exact<{
  ids: Array<Scalars['ID']['input']> | Scalars['ID']['input'];
}>;


export type StaffRetryMailMutation = { result: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StaffImportMutationVariables = Exact<{
  input: ImportRosterInput;
}>;


export type StaffImportMutation = { importRoster: { applied?: boolean | null, notes?: Array<string> | null, counts?: { create: number, update: number, skip: number, error: number } | null, rows?: Array<{ line: number, action: ImportAction, kind?: UserKind | null, username?: string | null, email?: string | null, firstName?: string | null, lastName?: string | null, level?: string | null, title?: string | null, errors: Array<{ field?: string | null, message: string }> }> | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StaffUpdateUserMutationVariables = Exact<{
  input: UpdateUserInput;
}>;


export type StaffUpdateUserMutation = { result: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StaffSetRightsMutationVariables = Exact<{
  input: SetUserRightsInput;
}>;


export type StaffSetRightsMutation = { result: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StaffCreateRoleMutationVariables = Exact<{
  input: CreateRoleInput;
}>;


export type StaffCreateRoleMutation = { result: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StaffUpdateRoleMutationVariables = Exact<{
  input: UpdateRoleInput;
}>;


export type StaffUpdateRoleMutation = { result: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StaffSuspendMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type StaffSuspendMutation = { result: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StaffClearFactorsMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type StaffClearFactorsMutation = { result: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StaffRestoreMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type StaffRestoreMutation = { result: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StaffEndSessionsMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type StaffEndSessionsMutation = { result: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StaffSendResetMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type StaffSendResetMutation = { result: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StaffSendInvitationMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type StaffSendInvitationMutation = { result: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StaffDeleteUserMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type StaffDeleteUserMutation = { result: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StaffDeleteRoleMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type StaffDeleteRoleMutation = { result: { errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const ProblemFragmentDoc = new TypedDocumentString(`
    fragment Problem on UserError {
  field
  code
  message
}
    `, {"fragmentName":"Problem"}) as unknown as TypedDocumentString<ProblemFragment, unknown>;
export const StaffListedFragmentDoc = new TypedDocumentString(`
    fragment StaffListed on User {
  id
  kind
  username
  email
  firstName
  lastName
  status
  awaitingApproval
  superuser
  lastLoginAt
  avatarUrl(size: SMALL)
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
    `, {"fragmentName":"StaffListed"}) as unknown as TypedDocumentString<StaffListedFragment, unknown>;
export const StaffRoleFragmentDoc = new TypedDocumentString(`
    fragment StaffRole on Role {
  id
  name
  permissions
}
    `, {"fragmentName":"StaffRole"}) as unknown as TypedDocumentString<StaffRoleFragment, unknown>;
export const StaffDetailsFragmentDoc = new TypedDocumentString(`
    fragment StaffDetails on User {
  ...StaffListed
  gender
  biography
  pendingEmail
  hasSecondFactor
  createdAt
  confirmedAt
  permissions
  directPermissions
  roles {
    ...StaffRole
  }
}
    fragment StaffListed on User {
  id
  kind
  username
  email
  firstName
  lastName
  status
  awaitingApproval
  superuser
  lastLoginAt
  avatarUrl(size: SMALL)
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
fragment StaffRole on Role {
  id
  name
  permissions
}`, {"fragmentName":"StaffDetails"}) as unknown as TypedDocumentString<StaffDetailsFragment, unknown>;
export const OwnProfileChoicesDocument = new TypedDocumentString(`
    query OwnProfileChoices {
  signUpRules {
    levels
    titles
  }
}
    `) as unknown as TypedDocumentString<OwnProfileChoicesQuery, OwnProfileChoicesQueryVariables>;
export const OwnSessionsDocument = new TypedDocumentString(`
    query OwnSessions {
  mySessions {
    id
    current
    createdAt
    lastSeenAt
    ipAddress
    userAgent
  }
}
    `) as unknown as TypedDocumentString<OwnSessionsQuery, OwnSessionsQueryVariables>;
export const OwnActivityDocument = new TypedDocumentString(`
    query OwnActivity($after: String) {
  myActivity(first: 8, after: $after) {
    nodes {
      id
      action
      createdAt
      ipAddress
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<OwnActivityQuery, OwnActivityQueryVariables>;
export const SetAvatarDocument = new TypedDocumentString(`
    mutation SetAvatar($input: SetAvatarInput!) {
  setAvatar(input: $input) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<SetAvatarMutation, SetAvatarMutationVariables>;
export const RemoveAvatarDocument = new TypedDocumentString(`
    mutation RemoveAvatar {
  removeAvatar {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<RemoveAvatarMutation, RemoveAvatarMutationVariables>;
export const ChangeEmailDocument = new TypedDocumentString(`
    mutation ChangeEmail($input: ChangeEmailInput!) {
  changeEmail(input: $input) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<ChangeEmailMutation, ChangeEmailMutationVariables>;
export const CancelEmailChangeDocument = new TypedDocumentString(`
    mutation CancelEmailChange {
  cancelEmailChange {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<CancelEmailChangeMutation, CancelEmailChangeMutationVariables>;
export const RevokeSessionDocument = new TypedDocumentString(`
    mutation RevokeSession($input: RevokeSessionInput!) {
  revokeSession(input: $input) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<RevokeSessionMutation, RevokeSessionMutationVariables>;
export const RevokeOtherSessionsDocument = new TypedDocumentString(`
    mutation RevokeOtherSessions {
  revokeOtherSessions {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<RevokeOtherSessionsMutation, RevokeOtherSessionsMutationVariables>;
export const ExportMyDataDocument = new TypedDocumentString(`
    mutation ExportMyData {
  exportMyData {
    json
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<ExportMyDataMutation, ExportMyDataMutationVariables>;
export const DeleteMyAccountDocument = new TypedDocumentString(`
    mutation DeleteMyAccount($input: DeleteMyAccountInput!) {
  deleteMyAccount(input: $input) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<DeleteMyAccountMutation, DeleteMyAccountMutationVariables>;
export const PasskeyDomainDocument = new TypedDocumentString(`
    query PasskeyDomain {
  passkeyDomain
}
    `) as unknown as TypedDocumentString<PasskeyDomainQuery, PasskeyDomainQueryVariables>;
export const OwnSecondFactorsDocument = new TypedDocumentString(`
    query OwnSecondFactors {
  mySecondFactors {
    authenticatorApp
    recoveryCodesLeft
    passkeys {
      id
      name
      createdAt
      lastUsedAt
    }
  }
}
    `) as unknown as TypedDocumentString<OwnSecondFactorsQuery, OwnSecondFactorsQueryVariables>;
export const StartPasskeyLoginDocument = new TypedDocumentString(`
    mutation StartPasskeyLogin($input: StartPasskeyLoginInput!) {
  result: startPasskeyLogin(input: $input) {
    options
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StartPasskeyLoginMutation, StartPasskeyLoginMutationVariables>;
export const StartPasskeyProofDocument = new TypedDocumentString(`
    mutation StartPasskeyProof {
  result: startPasskeyProof {
    options
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StartPasskeyProofMutation, StartPasskeyProofMutationVariables>;
export const StartPasskeyRegistrationDocument = new TypedDocumentString(`
    mutation StartPasskeyRegistration {
  result: startPasskeyRegistration {
    options
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StartPasskeyRegistrationMutation, StartPasskeyRegistrationMutationVariables>;
export const StartAuthenticatorAppDocument = new TypedDocumentString(`
    mutation StartAuthenticatorApp {
  result: startAuthenticatorApp {
    secret
    uri
    qrCode
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StartAuthenticatorAppMutation, StartAuthenticatorAppMutationVariables>;
export const ConfirmAuthenticatorAppDocument = new TypedDocumentString(`
    mutation ConfirmAuthenticatorApp($input: ConfirmAuthenticatorAppInput!) {
  result: confirmAuthenticatorApp(input: $input) {
    recoveryCodes
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<ConfirmAuthenticatorAppMutation, ConfirmAuthenticatorAppMutationVariables>;
export const RemoveAuthenticatorAppDocument = new TypedDocumentString(`
    mutation RemoveAuthenticatorApp {
  result: removeAuthenticatorApp {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<RemoveAuthenticatorAppMutation, RemoveAuthenticatorAppMutationVariables>;
export const AddPasskeyDocument = new TypedDocumentString(`
    mutation AddPasskey($input: AddPasskeyInput!) {
  result: addPasskey(input: $input) {
    recoveryCodes
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<AddPasskeyMutation, AddPasskeyMutationVariables>;
export const RenamePasskeyDocument = new TypedDocumentString(`
    mutation RenamePasskey($input: RenamePasskeyInput!) {
  result: renamePasskey(input: $input) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<RenamePasskeyMutation, RenamePasskeyMutationVariables>;
export const RemovePasskeyDocument = new TypedDocumentString(`
    mutation RemovePasskey($input: PasskeyIdInput!) {
  result: removePasskey(input: $input) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<RemovePasskeyMutation, RemovePasskeyMutationVariables>;
export const RenewRecoveryCodesDocument = new TypedDocumentString(`
    mutation RenewRecoveryCodes {
  result: renewRecoveryCodes {
    recoveryCodes
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<RenewRecoveryCodesMutation, RenewRecoveryCodesMutationVariables>;
export const CheckLinkDocument = new TypedDocumentString(`
    query CheckLink($token: String!, $purpose: LinkPurpose!) {
  checkLink(token: $token, purpose: $purpose) {
    username
    email
    needsPassword
    related
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<CheckLinkQuery, CheckLinkQueryVariables>;
export const ActivateAccountDocument = new TypedDocumentString(`
    mutation ActivateAccount($input: ActivateAccountInput!) {
  activateAccount(input: $input) {
    user {
      status
    }
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<ActivateAccountMutation, ActivateAccountMutationVariables>;
export const ResendActivationDocument = new TypedDocumentString(`
    mutation ResendActivation($input: ResendActivationInput!) {
  resendActivation(input: $input) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<ResendActivationMutation, ResendActivationMutationVariables>;
export const ConfirmEmailChangeDocument = new TypedDocumentString(`
    mutation ConfirmEmailChange($input: ConfirmEmailChangeInput!) {
  confirmEmailChange(input: $input) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<ConfirmEmailChangeMutation, ConfirmEmailChangeMutationVariables>;
export const CheckPasswordDocument = new TypedDocumentString(`
    query CheckPassword($password: String!, $related: [String!]) {
  checkPassword(password: $password, related: $related) {
    valid
    strength
    rules {
      code
      description
      passed
    }
  }
}
    `) as unknown as TypedDocumentString<CheckPasswordQuery, CheckPasswordQueryVariables>;
export const RequestPasswordResetDocument = new TypedDocumentString(`
    mutation RequestPasswordReset($input: RequestPasswordResetInput!) {
  requestPasswordReset(input: $input) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<RequestPasswordResetMutation, RequestPasswordResetMutationVariables>;
export const ResetPasswordDocument = new TypedDocumentString(`
    mutation ResetPassword($input: ResetPasswordInput!) {
  resetPassword(input: $input) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<ResetPasswordMutation, ResetPasswordMutationVariables>;
export const ProviderNameDocument = new TypedDocumentString(`
    query ProviderName {
  providerName
}
    `) as unknown as TypedDocumentString<ProviderNameQuery, ProviderNameQueryVariables>;
export const StartProviderLoginDocument = new TypedDocumentString(`
    mutation StartProviderLogin {
  startProviderLogin {
    url
    flow
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StartProviderLoginMutation, StartProviderLoginMutationVariables>;
export const LinkedIdentitiesDocument = new TypedDocumentString(`
    query LinkedIdentities {
  providerName
  myIdentities {
    id
    email
    createdAt
  }
}
    `) as unknown as TypedDocumentString<LinkedIdentitiesQuery, LinkedIdentitiesQueryVariables>;
export const UnlinkIdentityDocument = new TypedDocumentString(`
    mutation UnlinkIdentity($id: ID!) {
  unlinkIdentity(input: {id: $id}) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<UnlinkIdentityMutation, UnlinkIdentityMutationVariables>;
export const MatricPermissionNamesDocument = new TypedDocumentString(`
    query MatricPermissionNames {
  permissions {
    name
  }
}
    `) as unknown as TypedDocumentString<MatricPermissionNamesQuery, MatricPermissionNamesQueryVariables>;
export const StaffOverviewDocument = new TypedDocumentString(`
    query StaffOverview($days: Int!) {
  overview(days: $days) {
    students
    lecturers
    pending
    awaitingApproval
    suspended
    days {
      date
      signUps
      logins
    }
  }
}
    `) as unknown as TypedDocumentString<StaffOverviewQuery, StaffOverviewQueryVariables>;
export const StaffPeopleDocument = new TypedDocumentString(`
    query StaffPeople($filter: UserFilter, $after: String, $first: Int!) {
  users(filter: $filter, after: $after, first: $first) {
    nodes {
      ...StaffListed
    }
    pageInfo {
      endCursor
      hasNextPage
    }
  }
}
    fragment StaffListed on User {
  id
  kind
  username
  email
  firstName
  lastName
  status
  awaitingApproval
  superuser
  lastLoginAt
  avatarUrl(size: SMALL)
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`) as unknown as TypedDocumentString<StaffPeopleQuery, StaffPeopleQueryVariables>;
export const StaffPeopleCountDocument = new TypedDocumentString(`
    query StaffPeopleCount($filter: UserFilter) {
  users(filter: $filter, first: 1) {
    totalCount
  }
}
    `) as unknown as TypedDocumentString<StaffPeopleCountQuery, StaffPeopleCountQueryVariables>;
export const StaffPersonDocument = new TypedDocumentString(`
    query StaffPerson($id: ID!) {
  user(id: $id) {
    ...StaffDetails
  }
}
    fragment StaffListed on User {
  id
  kind
  username
  email
  firstName
  lastName
  status
  awaitingApproval
  superuser
  lastLoginAt
  avatarUrl(size: SMALL)
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
fragment StaffRole on Role {
  id
  name
  permissions
}
fragment StaffDetails on User {
  ...StaffListed
  gender
  biography
  pendingEmail
  hasSecondFactor
  createdAt
  confirmedAt
  permissions
  directPermissions
  roles {
    ...StaffRole
  }
}`) as unknown as TypedDocumentString<StaffPersonQuery, StaffPersonQueryVariables>;
export const StaffProfileOptionsDocument = new TypedDocumentString(`
    query StaffProfileOptions {
  signUpRules {
    levels
    titles
  }
}
    `) as unknown as TypedDocumentString<StaffProfileOptionsQuery, StaffProfileOptionsQueryVariables>;
export const StaffRolesDocument = new TypedDocumentString(`
    query StaffRoles {
  roles {
    ...StaffRole
  }
  permissions {
    name
    description
  }
  me {
    id
    roles {
      id
    }
  }
}
    fragment StaffRole on Role {
  id
  name
  permissions
}`) as unknown as TypedDocumentString<StaffRolesQuery, StaffRolesQueryVariables>;
export const StaffAuditDocument = new TypedDocumentString(`
    query StaffAudit($filter: AuditFilter, $after: String, $first: Int!) {
  auditEvents(filter: $filter, after: $after, first: $first) {
    nodes {
      id
      action
      actor
      actorId
      subject
      subjectId
      ipAddress
      details
      createdAt
    }
    pageInfo {
      endCursor
      hasNextPage
    }
  }
}
    `) as unknown as TypedDocumentString<StaffAuditQuery, StaffAuditQueryVariables>;
export const StaffFailedMailDocument = new TypedDocumentString(`
    query StaffFailedMail($after: String, $first: Int!) {
  failedMail(after: $after, first: $first) {
    nodes {
      id
      kind
      recipient
      attempts
      lastError
      createdAt
      nextAttemptAt
    }
    pageInfo {
      endCursor
      hasNextPage
    }
  }
}
    `) as unknown as TypedDocumentString<StaffFailedMailQuery, StaffFailedMailQueryVariables>;
export const StaffCreateUserDocument = new TypedDocumentString(`
    mutation StaffCreateUser($input: CreateUserInput!) {
  result: createUser(input: $input) {
    user {
      id
    }
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffCreateUserMutation, StaffCreateUserMutationVariables>;
export const StaffApproveDocument = new TypedDocumentString(`
    mutation StaffApprove($ids: [ID!]!) {
  result: approveUsers(input: {ids: $ids}) {
    users {
      id
    }
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffApproveMutation, StaffApproveMutationVariables>;
export const StaffActivateDocument = new TypedDocumentString(`
    mutation StaffActivate($ids: [ID!]!) {
  result: activateUsers(input: {ids: $ids}) {
    users {
      id
    }
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffActivateMutation, StaffActivateMutationVariables>;
export const StaffRetryMailDocument = new TypedDocumentString(`
    mutation StaffRetryMail($ids: [ID!]!) {
  result: retryMail(input: {ids: $ids}) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffRetryMailMutation, StaffRetryMailMutationVariables>;
export const StaffImportDocument = new TypedDocumentString(`
    mutation StaffImport($input: ImportRosterInput!) {
  importRoster(input: $input) {
    applied
    notes
    counts {
      create
      update
      skip
      error
    }
    rows {
      line
      action
      kind
      username
      email
      firstName
      lastName
      level
      title
      errors {
        field
        message
      }
    }
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffImportMutation, StaffImportMutationVariables>;
export const StaffUpdateUserDocument = new TypedDocumentString(`
    mutation StaffUpdateUser($input: UpdateUserInput!) {
  result: updateUser(input: $input) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffUpdateUserMutation, StaffUpdateUserMutationVariables>;
export const StaffSetRightsDocument = new TypedDocumentString(`
    mutation StaffSetRights($input: SetUserRightsInput!) {
  result: setUserRights(input: $input) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffSetRightsMutation, StaffSetRightsMutationVariables>;
export const StaffCreateRoleDocument = new TypedDocumentString(`
    mutation StaffCreateRole($input: CreateRoleInput!) {
  result: createRole(input: $input) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffCreateRoleMutation, StaffCreateRoleMutationVariables>;
export const StaffUpdateRoleDocument = new TypedDocumentString(`
    mutation StaffUpdateRole($input: UpdateRoleInput!) {
  result: updateRole(input: $input) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffUpdateRoleMutation, StaffUpdateRoleMutationVariables>;
export const StaffSuspendDocument = new TypedDocumentString(`
    mutation StaffSuspend($id: ID!) {
  result: suspendUser(input: {id: $id}) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffSuspendMutation, StaffSuspendMutationVariables>;
export const StaffClearFactorsDocument = new TypedDocumentString(`
    mutation StaffClearFactors($id: ID!) {
  result: clearSecondFactors(input: {id: $id}) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffClearFactorsMutation, StaffClearFactorsMutationVariables>;
export const StaffRestoreDocument = new TypedDocumentString(`
    mutation StaffRestore($id: ID!) {
  result: restoreUser(input: {id: $id}) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffRestoreMutation, StaffRestoreMutationVariables>;
export const StaffEndSessionsDocument = new TypedDocumentString(`
    mutation StaffEndSessions($id: ID!) {
  result: endUserSessions(input: {id: $id}) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffEndSessionsMutation, StaffEndSessionsMutationVariables>;
export const StaffSendResetDocument = new TypedDocumentString(`
    mutation StaffSendReset($id: ID!) {
  result: sendPasswordReset(input: {id: $id}) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffSendResetMutation, StaffSendResetMutationVariables>;
export const StaffSendInvitationDocument = new TypedDocumentString(`
    mutation StaffSendInvitation($id: ID!) {
  result: sendInvitation(input: {id: $id}) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffSendInvitationMutation, StaffSendInvitationMutationVariables>;
export const StaffDeleteUserDocument = new TypedDocumentString(`
    mutation StaffDeleteUser($id: ID!) {
  result: deleteUser(input: {id: $id}) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffDeleteUserMutation, StaffDeleteUserMutationVariables>;
export const StaffDeleteRoleDocument = new TypedDocumentString(`
    mutation StaffDeleteRole($id: ID!) {
  result: deleteRole(input: {id: $id}) {
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StaffDeleteRoleMutation, StaffDeleteRoleMutationVariables>;