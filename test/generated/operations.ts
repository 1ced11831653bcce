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

type Managed_Lecturer_Fragment = { __typename: 'Lecturer', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> };

type Managed_Student_Fragment = { __typename: 'Student', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> };

export type ManagedFragment =
  | Managed_Lecturer_Fragment
  | Managed_Student_Fragment
;

export type ManagedPayloadFragment = { user?:
    | { __typename: 'Lecturer', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
    | { __typename: 'Student', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
   | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> };

export type RoleResultFragment = { role?: { id: string, name: string, permissions: Array<string> } | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> };

export type EventsFragment = { nodes: Array<{ action: string, actor?: string | null, actorId?: string | null, subject?: string | null, subjectId?: string | null, ipAddress?: string | null, details: string }>, pageInfo: { endCursor?: string | null, hasNextPage: boolean } };

export type MyRightsQueryVariables = Exact<{ [key: string]: never; }>;


export type MyRightsQuery = { me?:
    | { superuser: boolean, permissions: Array<string>, roles: Array<{ name: string }> }
    | { superuser: boolean, permissions: Array<string>, roles: Array<{ name: string }> }
   | null };

export type UsersQueryVariables = Exact<{
  filter?: InputMaybe<UserFilter>;
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type UsersQuery = { users: { totalCount: number, nodes: Array<
      | { id: string, username: string, permissions: Array<string>, roles: Array<{ name: string }> }
      | { id: string, username: string, permissions: Array<string>, roles: Array<{ name: string }> }
    >, pageInfo: { endCursor?: string | null, hasNextPage: boolean } } };

export type UserByIdQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type UserByIdQuery = { user?:
    | { __typename: 'Lecturer', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
    | { __typename: 'Student', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
   | null };

export type AuditEventsQueryVariables = Exact<{
  filter?: InputMaybe<AuditFilter>;
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type AuditEventsQuery = { auditEvents: { nodes: Array<{ action: string, actor?: string | null, actorId?: string | null, subject?: string | null, subjectId?: string | null, ipAddress?: string | null, details: string }>, pageInfo: { endCursor?: string | null, hasNextPage: boolean } } };

export type MyActivityQueryVariables = Exact<{ [key: string]: never; }>;


export type MyActivityQuery = { myActivity: { nodes: Array<{ action: string, actor?: string | null, actorId?: string | null, subject?: string | null, subjectId?: string | null, ipAddress?: string | null, details: string }>, pageInfo: { endCursor?: string | null, hasNextPage: boolean } } };

export type FailedMailQueryVariables = Exact<{
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type FailedMailQuery = { failedMail: { nodes: Array<{ id: string, kind: string, recipient: string, lastError: string, nextAttemptAt?: string | null }>, pageInfo: { endCursor?: string | null, hasNextPage: boolean } } };

export type OverviewQueryVariables = Exact<{ [key: string]: never; }>;


export type OverviewQuery = { overview: { students: number, lecturers: number, pending: number, awaitingApproval: number, suspended: number, days: Array<{ date: string, signUps: number, logins: number }> } };

export type CreateUserMutationVariables = Exact<{
  input: CreateUserInput;
}>;


export type CreateUserMutation = { createUser: { user?:
      | { __typename: 'Lecturer', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
      | { __typename: 'Student', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type UpdateUserMutationVariables = Exact<{
  input: UpdateUserInput;
}>;


export type UpdateUserMutation = { updateUser: { user?:
      | { __typename: 'Lecturer', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
      | { __typename: 'Student', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type DeleteUserMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteUserMutation = { deleteUser: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ActivateUsersMutationVariables = Exact<{
  ids: Array<Scalars['ID']['input']> | Scalars['ID']['input'];
}>;


export type ActivateUsersMutation = { activateUsers: { users: Array<
      | { id: string, status: AccountStatus }
      | { id: string, status: AccountStatus }
    >, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ApproveUsersMutationVariables = Exact<{
  ids: Array<Scalars['ID']['input']> | Scalars['ID']['input'];
}>;


export type ApproveUsersMutation = { approveUsers: { users: Array<
      | { id: string, status: AccountStatus }
      | { id: string, status: AccountStatus }
    >, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type SuspendUserMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type SuspendUserMutation = { suspendUser: { user?:
      | { __typename: 'Lecturer', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
      | { __typename: 'Student', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RestoreUserMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RestoreUserMutation = { restoreUser: { user?:
      | { __typename: 'Lecturer', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
      | { __typename: 'Student', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type EndUserSessionsMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type EndUserSessionsMutation = { endUserSessions: { user?:
      | { __typename: 'Lecturer', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
      | { __typename: 'Student', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type SendPasswordResetMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type SendPasswordResetMutation = { sendPasswordReset: { user?:
      | { __typename: 'Lecturer', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
      | { __typename: 'Student', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type SendInvitationMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type SendInvitationMutation = { sendInvitation: { user?:
      | { __typename: 'Lecturer', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
      | { __typename: 'Student', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type CreateRoleMutationVariables = Exact<{
  name: Scalars['String']['input'];
  permissions: Array<Scalars['String']['input']> | Scalars['String']['input'];
}>;


export type CreateRoleMutation = { createRole: { role?: { id: string, name: string, permissions: Array<string> } | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type UpdateRoleMutationVariables = Exact<{
  input: UpdateRoleInput;
}>;


export type UpdateRoleMutation = { updateRole: { role?: { id: string, name: string, permissions: Array<string> } | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type DeleteRoleMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteRoleMutation = { deleteRole: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type SetUserRightsMutationVariables = Exact<{
  input: SetUserRightsInput;
}>;


export type SetUserRightsMutation = { setUserRights: { user?:
      | { __typename: 'Lecturer', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
      | { __typename: 'Student', awaitingApproval: boolean, superuser: boolean, permissions: Array<string>, directPermissions: Array<string>, level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null, roles: Array<{ id: string, name: string, permissions: Array<string> }> }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RetryMailMutationVariables = Exact<{
  ids: Array<Scalars['ID']['input']> | Scalars['ID']['input'];
}>;


export type RetryMailMutation = { retryMail: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type VerifyTokenQueryVariables = Exact<{
  token: Scalars['String']['input'];
}>;


export type VerifyTokenQuery = { verifyToken: { valid: boolean, permissions: Array<string>, superuser: boolean, sessionId?: string | null, expiresAt?: string | null, user?:
      | { id: string, kind: UserKind }
      | { id: string, kind: UserKind }
     | null } };

export type ChallengedFragment = { challenge?: { token: string, authenticatorApp: boolean, passkey: boolean } | null, tokens?: { accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } | null, user?:
    | { __typename: 'Lecturer', title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
    | { __typename: 'Student', level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
   | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> };

export type CodesFragment = { recoveryCodes: Array<string>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> };

export type OptionsFragment = { options?: string | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> };

export type MySecondFactorsQueryVariables = Exact<{ [key: string]: never; }>;


export type MySecondFactorsQuery = { mySecondFactors: { authenticatorApp: boolean, recoveryCodesLeft: number, passkeys: Array<{ id: string, name: string, lastUsedAt?: string | null }> } };

export type MyNeedsQueryVariables = Exact<{ [key: string]: never; }>;


export type MyNeedsQuery = { me?:
    | { hasSecondFactor: boolean, needsSecondFactor: boolean }
    | { hasSecondFactor: boolean, needsSecondFactor: boolean }
   | null };

export type FirstStepMutationVariables = Exact<{
  input: LoginInput;
}>;


export type FirstStepMutation = { login: { challenge?: { token: string, authenticatorApp: boolean, passkey: boolean } | null, tokens?: { accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } | null, user?:
      | { __typename: 'Lecturer', title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
      | { __typename: 'Student', level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type CompleteLoginMutationVariables = Exact<{
  input: CompleteLoginInput;
}>;


export type CompleteLoginMutation = { completeLogin: { tokens?: { accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } | null, user?:
      | { __typename: 'Lecturer', title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
      | { __typename: 'Student', level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ReauthenticateMutationVariables = Exact<{
  input: ReauthenticateInput;
}>;


export type ReauthenticateMutation = { reauthenticate: { tokens?: { accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } | null, user?:
      | { __typename: 'Lecturer', title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
      | { __typename: 'Student', level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ProveIdentityMutationVariables = Exact<{
  input: ProveIdentityInput;
}>;


export type ProveIdentityMutation = { proveIdentity: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StartAuthenticatorAppMutationVariables = Exact<{ [key: string]: never; }>;


export type StartAuthenticatorAppMutation = { startAuthenticatorApp: { secret?: string | null, uri?: string | null, qrCode?: string | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ConfirmAuthenticatorAppMutationVariables = Exact<{
  code: Scalars['String']['input'];
}>;


export type ConfirmAuthenticatorAppMutation = { confirmAuthenticatorApp: { recoveryCodes: Array<string>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RemoveAuthenticatorAppMutationVariables = Exact<{ [key: string]: never; }>;


export type RemoveAuthenticatorAppMutation = { removeAuthenticatorApp: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RenewRecoveryCodesMutationVariables = Exact<{ [key: string]: never; }>;


export type RenewRecoveryCodesMutation = { renewRecoveryCodes: { recoveryCodes: Array<string>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StartPasskeyRegistrationMutationVariables = Exact<{ [key: string]: never; }>;


export type StartPasskeyRegistrationMutation = { startPasskeyRegistration: { options?: string | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type AddPasskeyMutationVariables = Exact<{
  name: Scalars['String']['input'];
  passkey: Scalars['String']['input'];
}>;


export type AddPasskeyMutation = { addPasskey: { recoveryCodes: Array<string>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RenamePasskeyMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  name: Scalars['String']['input'];
}>;


export type RenamePasskeyMutation = { renamePasskey: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RemovePasskeyMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RemovePasskeyMutation = { removePasskey: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StartPasskeyLoginMutationVariables = Exact<{
  challenge?: InputMaybe<Scalars['String']['input']>;
}>;


export type StartPasskeyLoginMutation = { startPasskeyLogin: { options?: string | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type StartPasskeyProofMutationVariables = Exact<{ [key: string]: never; }>;


export type StartPasskeyProofMutation = { startPasskeyProof: { options?: string | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type LoginWithPasskeyMutationVariables = Exact<{
  passkey: Scalars['String']['input'];
}>;


export type LoginWithPasskeyMutation = { loginWithPasskey: { tokens?: { accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } | null, user?:
      | { __typename: 'Lecturer', title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
      | { __typename: 'Student', level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ClearSecondFactorsMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ClearSecondFactorsMutation = { clearSecondFactors: { user?:
      | { hasSecondFactor: boolean }
      | { hasSecondFactor: boolean }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type UploadRosterMutationVariables = Exact<{
  input: ImportRosterInput;
}>;


export type UploadRosterMutation = { importRoster: { applied?: boolean | null, notes?: Array<string> | null, counts?: { create: number, update: number, skip: number, error: number } | null, rows?: Array<{ line: number, action: ImportAction, kind?: UserKind | null, username?: string | null, email?: string | null, firstName?: string | null, lastName?: string | null, level?: string | null, title?: string | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> }> | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type OwnAccountFragment = { user?:
    | { email: string, pendingEmail?: string | null, biography?: string | null, avatarUrl?: string | null, small?: string | null }
    | { email: string, pendingEmail?: string | null, biography?: string | null, avatarUrl?: string | null, small?: string | null }
   | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> };

export type SetBiographyMutationVariables = Exact<{
  biography?: InputMaybe<Scalars['String']['input']>;
}>;


export type SetBiographyMutation = { updateProfile: { user?:
      | { email: string, pendingEmail?: string | null, biography?: string | null, avatarUrl?: string | null, small?: string | null }
      | { email: string, pendingEmail?: string | null, biography?: string | null, avatarUrl?: string | null, small?: string | null }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type SetAvatarMutationVariables = Exact<{
  image: Scalars['String']['input'];
}>;


export type SetAvatarMutation = { setAvatar: { user?:
      | { email: string, pendingEmail?: string | null, biography?: string | null, avatarUrl?: string | null, small?: string | null }
      | { email: string, pendingEmail?: string | null, biography?: string | null, avatarUrl?: string | null, small?: string | null }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RemoveAvatarMutationVariables = Exact<{ [key: string]: never; }>;


export type RemoveAvatarMutation = { removeAvatar: { user?:
      | { email: string, pendingEmail?: string | null, biography?: string | null, avatarUrl?: string | null, small?: string | null }
      | { email: string, pendingEmail?: string | null, biography?: string | null, avatarUrl?: string | null, small?: string | null }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ChangeEmailMutationVariables = Exact<{
  email: Scalars['String']['input'];
  password: Scalars['String']['input'];
}>;


export type ChangeEmailMutation = { changeEmail: { user?:
      | { email: string, pendingEmail?: string | null, biography?: string | null, avatarUrl?: string | null, small?: string | null }
      | { email: string, pendingEmail?: string | null, biography?: string | null, avatarUrl?: string | null, small?: string | null }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type CancelEmailChangeMutationVariables = Exact<{ [key: string]: never; }>;


export type CancelEmailChangeMutation = { cancelEmailChange: { user?:
      | { email: string, pendingEmail?: string | null, biography?: string | null, avatarUrl?: string | null, small?: string | null }
      | { email: string, pendingEmail?: string | null, biography?: string | null, avatarUrl?: string | null, small?: string | null }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ConfirmEmailChangeMutationVariables = Exact<{
  token: Scalars['String']['input'];
}>;


export type ConfirmEmailChangeMutation = { confirmEmailChange: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ExportMyDataMutationVariables = Exact<{ [key: string]: never; }>;


export type ExportMyDataMutation = { exportMyData: { json?: string | null } };

export type DeleteMyAccountMutationVariables = Exact<{
  password: Scalars['String']['input'];
}>;


export type DeleteMyAccountMutation = { deleteMyAccount: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ProviderNameQueryVariables = Exact<{ [key: string]: never; }>;


export type ProviderNameQuery = { providerName?: string | null };

export type StartProviderLoginMutationVariables = Exact<{ [key: string]: never; }>;


export type StartProviderLoginMutation = { startProviderLogin: { url?: string | null, flow?: string | null, errors: Array<{ field?: string | null, code: ErrorCode }> } };

export type FinishProviderLoginMutationVariables = Exact<{
  input: FinishProviderLoginInput;
}>;


export type FinishProviderLoginMutation = { finishProviderLogin: { tokens?: { accessToken: string, refreshToken?: string | null } | null, user?:
      | { id: string, username: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, hasPassword: boolean }
      | { id: string, username: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, hasPassword: boolean }
     | null, challenge?: { token: string } | null, newcomer?: { ticket: string, email: string, firstName?: string | null, lastName?: string | null, kinds: Array<UserKind> } | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type SignUpWithProviderMutationVariables = Exact<{
  input: SignUpWithProviderInput;
}>;


export type SignUpWithProviderMutation = { signUpWithProvider: { tokens?: { accessToken: string } | null, user?:
      | { id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, status: AccountStatus, hasPassword: boolean }
      | { id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, status: AccountStatus, hasPassword: boolean }
     | null, errors: Array<{ field?: string | null, code: ErrorCode }> } };

export type MyIdentitiesQueryVariables = Exact<{ [key: string]: never; }>;


export type MyIdentitiesQuery = { myIdentities: Array<{ id: string, issuer: string, email: string }> };

export type UnlinkIdentityMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type UnlinkIdentityMutation = { unlinkIdentity: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode }> } };

export type ProblemFragment = { field?: string | null, code: ErrorCode, message: string };

type Account_Lecturer_Fragment = { __typename: 'Lecturer', title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null };

type Account_Student_Fragment = { __typename: 'Student', level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null };

export type AccountFragment =
  | Account_Lecturer_Fragment
  | Account_Student_Fragment
;

export type AuthFragment = { tokens?: { accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } | null, user?:
    | { __typename: 'Lecturer', title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
    | { __typename: 'Student', level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
   | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> };

export type DoneFragment = { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> };

export type CheckFragment = { field: string, valid: boolean, available?: boolean | null, strength?: number | null, rules: Array<{ code: ErrorCode, description: string, passed: boolean }>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> };

export type FormFragment = { valid: boolean, fields: Array<{ field: string, valid: boolean, available?: boolean | null, strength?: number | null, rules: Array<{ code: ErrorCode, description: string, passed: boolean }>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> }> };

export type MeQueryVariables = Exact<{ [key: string]: never; }>;


export type MeQuery = { me?:
    | { __typename: 'Lecturer', title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
    | { __typename: 'Student', level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
   | null };

export type MySessionsQueryVariables = Exact<{ [key: string]: never; }>;


export type MySessionsQuery = { mySessions: Array<{ id: string, current: boolean, createdAt: string, lastSeenAt: string, userAgent?: string | null, ipAddress?: string | null }> };

export type SignUpRulesQueryVariables = Exact<{ [key: string]: never; }>;


export type SignUpRulesQuery = { signUpRules: { institution: string, studentUsernamePrefixes: Array<string>, studentUsernameMinLength: number, studentEmailDomains: Array<string>, lecturerEmailDomains: Array<string>, levels: Array<string>, titles: Array<string>, passwordMinLength: number } };

export type CheckUsernameQueryVariables = Exact<{
  username: Scalars['String']['input'];
}>;


export type CheckUsernameQuery = { checkUsername: { field: string, valid: boolean, available?: boolean | null, strength?: number | null, rules: Array<{ code: ErrorCode, description: string, passed: boolean }>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type CheckEmailQueryVariables = Exact<{
  email: Scalars['String']['input'];
  kind: UserKind;
}>;


export type CheckEmailQuery = { checkEmail: { field: string, valid: boolean, available?: boolean | null, strength?: number | null, rules: Array<{ code: ErrorCode, description: string, passed: boolean }>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type CheckPasswordQueryVariables = Exact<{
  password: Scalars['String']['input'];
  related?: InputMaybe<Array<Scalars['String']['input']> | Scalars['String']['input']>;
}>;


export type CheckPasswordQuery = { checkPassword: { field: string, valid: boolean, available?: boolean | null, strength?: number | null, rules: Array<{ code: ErrorCode, description: string, passed: boolean }>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type CheckSignUpQueryVariables = Exact<{
  draft: SignUpDraft;
}>;


export type CheckSignUpQuery = { checkSignUp: { valid: boolean, fields: Array<{ field: string, valid: boolean, available?: boolean | null, strength?: number | null, rules: Array<{ code: ErrorCode, description: string, passed: boolean }>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> }> } };

export type CheckLinkQueryVariables = Exact<{
  token: Scalars['String']['input'];
  purpose: LinkPurpose;
}>;


export type CheckLinkQuery = { checkLink: { username?: string | null, email?: string | null, needsPassword: boolean, related: Array<string>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type SignUpStudentMutationVariables = Exact<{
  input: SignUpStudentInput;
}>;


export type SignUpStudentMutation = { signUpStudent: { receipt?: string | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type SignUpLecturerMutationVariables = Exact<{
  input: SignUpLecturerInput;
}>;


export type SignUpLecturerMutation = { signUpLecturer: { receipt?: string | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ActivateAccountMutationVariables = Exact<{
  input: ActivateAccountInput;
}>;


export type ActivateAccountMutation = { activateAccount: { user?:
      | { __typename: 'Lecturer', title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
      | { __typename: 'Student', level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ResendActivationMutationVariables = Exact<{
  input: ResendActivationInput;
}>;


export type ResendActivationMutation = { resendActivation: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type LoginMutationVariables = Exact<{
  input: LoginInput;
}>;


export type LoginMutation = { login: { tokens?: { accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } | null, user?:
      | { __typename: 'Lecturer', title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
      | { __typename: 'Student', level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RefreshSessionMutationVariables = Exact<{
  input: RefreshSessionInput;
}>;


export type RefreshSessionMutation = { refreshSession: { tokens?: { accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } | null, user?:
      | { __typename: 'Lecturer', title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
      | { __typename: 'Student', level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type LogoutMutationVariables = Exact<{ [key: string]: never; }>;


export type LogoutMutation = { logout: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RevokeSessionMutationVariables = Exact<{
  input: RevokeSessionInput;
}>;


export type RevokeSessionMutation = { revokeSession: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RevokeOtherSessionsMutationVariables = Exact<{ [key: string]: never; }>;


export type RevokeOtherSessionsMutation = { revokeOtherSessions: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RequestPasswordResetMutationVariables = Exact<{
  input: RequestPasswordResetInput;
}>;


export type RequestPasswordResetMutation = { requestPasswordReset: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ResetPasswordMutationVariables = Exact<{
  input: ResetPasswordInput;
}>;


export type ResetPasswordMutation = { resetPassword: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ChangePasswordMutationVariables = Exact<{
  input: ChangePasswordInput;
}>;


export type ChangePasswordMutation = { changePassword: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type UpdateProfileMutationVariables = Exact<{
  input: UpdateProfileInput;
}>;


export type UpdateProfileMutation = { updateProfile: { user?:
      | { __typename: 'Lecturer', title?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
      | { __typename: 'Student', level?: string | null, id: string, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, createdAt: string, lastLoginAt?: string | null }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type SignUpFeedbackSubscriptionVariables = Exact<{
  draft: SignUpDraft;
}>;


export type SignUpFeedbackSubscription = { signUpFeedback: { valid: boolean, fields: Array<{ field: string, valid: boolean, available?: boolean | null, strength?: number | null, rules: Array<{ code: ErrorCode, description: string, passed: boolean }>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> }> } };

export type ActivationStatusSubscriptionVariables = Exact<{
  receipt: Scalars['String']['input'];
}>;


export type ActivationStatusSubscription = { activationStatus: AccountStatus };

export type SessionEndedSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type SessionEndedSubscription = { sessionEnded: boolean };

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
export const AccountFragmentDoc = new TypedDocumentString(`
    fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
    `, {"fragmentName":"Account"}) as unknown as TypedDocumentString<AccountFragment, unknown>;
export const ManagedFragmentDoc = new TypedDocumentString(`
    fragment Managed on User {
  ...Account
  awaitingApproval
  superuser
  permissions
  directPermissions
  roles {
    id
    name
    permissions
  }
}
    fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`, {"fragmentName":"Managed"}) as unknown as TypedDocumentString<ManagedFragment, unknown>;
export const ProblemFragmentDoc = new TypedDocumentString(`
    fragment Problem on UserError {
  field
  code
  message
}
    `, {"fragmentName":"Problem"}) as unknown as TypedDocumentString<ProblemFragment, unknown>;
export const ManagedPayloadFragmentDoc = new TypedDocumentString(`
    fragment ManagedPayload on UserPayload {
  user {
    ...Managed
  }
  errors {
    ...Problem
  }
}
    fragment Managed on User {
  ...Account
  awaitingApproval
  superuser
  permissions
  directPermissions
  roles {
    id
    name
    permissions
  }
}
fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`, {"fragmentName":"ManagedPayload"}) as unknown as TypedDocumentString<ManagedPayloadFragment, unknown>;
export const RoleResultFragmentDoc = new TypedDocumentString(`
    fragment RoleResult on RolePayload {
  role {
    id
    name
    permissions
  }
  errors {
    ...Problem
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`, {"fragmentName":"RoleResult"}) as unknown as TypedDocumentString<RoleResultFragment, unknown>;
export const EventsFragmentDoc = new TypedDocumentString(`
    fragment Events on AuditPage {
  nodes {
    action
    actor
    actorId
    subject
    subjectId
    ipAddress
    details
  }
  pageInfo {
    endCursor
    hasNextPage
  }
}
    `, {"fragmentName":"Events"}) as unknown as TypedDocumentString<EventsFragment, unknown>;
export const AuthFragmentDoc = new TypedDocumentString(`
    fragment Auth on AuthPayload {
  tokens {
    accessToken
    accessTokenExpiresAt
    refreshToken
  }
  user {
    ...Account
  }
  errors {
    ...Problem
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`, {"fragmentName":"Auth"}) as unknown as TypedDocumentString<AuthFragment, unknown>;
export const ChallengedFragmentDoc = new TypedDocumentString(`
    fragment Challenged on AuthPayload {
  ...Auth
  challenge {
    token
    authenticatorApp
    passkey
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
fragment Auth on AuthPayload {
  tokens {
    accessToken
    accessTokenExpiresAt
    refreshToken
  }
  user {
    ...Account
  }
  errors {
    ...Problem
  }
}`, {"fragmentName":"Challenged"}) as unknown as TypedDocumentString<ChallengedFragment, unknown>;
export const CodesFragmentDoc = new TypedDocumentString(`
    fragment Codes on RecoveryCodesPayload {
  recoveryCodes
  errors {
    ...Problem
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`, {"fragmentName":"Codes"}) as unknown as TypedDocumentString<CodesFragment, unknown>;
export const OptionsFragmentDoc = new TypedDocumentString(`
    fragment Options on PasskeyOptionsPayload {
  options
  errors {
    ...Problem
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`, {"fragmentName":"Options"}) as unknown as TypedDocumentString<OptionsFragment, unknown>;
export const OwnAccountFragmentDoc = new TypedDocumentString(`
    fragment OwnAccount on UserPayload {
  user {
    email
    pendingEmail
    biography
    avatarUrl
    small: avatarUrl(size: SMALL)
  }
  errors {
    ...Problem
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`, {"fragmentName":"OwnAccount"}) as unknown as TypedDocumentString<OwnAccountFragment, unknown>;
export const DoneFragmentDoc = new TypedDocumentString(`
    fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`, {"fragmentName":"Done"}) as unknown as TypedDocumentString<DoneFragment, unknown>;
export const CheckFragmentDoc = new TypedDocumentString(`
    fragment Check on FieldCheck {
  field
  valid
  available
  strength
  rules {
    code
    description
    passed
  }
  errors {
    ...Problem
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`, {"fragmentName":"Check"}) as unknown as TypedDocumentString<CheckFragment, unknown>;
export const FormFragmentDoc = new TypedDocumentString(`
    fragment Form on FormCheck {
  valid
  fields {
    ...Check
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Check on FieldCheck {
  field
  valid
  available
  strength
  rules {
    code
    description
    passed
  }
  errors {
    ...Problem
  }
}`, {"fragmentName":"Form"}) as unknown as TypedDocumentString<FormFragment, unknown>;
export const MyRightsDocument = new TypedDocumentString(`
    query MyRights {
  me {
    superuser
    permissions
    roles {
      name
    }
  }
}
    `) as unknown as TypedDocumentString<MyRightsQuery, MyRightsQueryVariables>;
export const UsersDocument = new TypedDocumentString(`
    query Users($filter: UserFilter, $first: Int! = 50, $after: String) {
  users(filter: $filter, first: $first, after: $after) {
    nodes {
      id
      username
      roles {
        name
      }
      permissions
    }
    pageInfo {
      endCursor
      hasNextPage
    }
    totalCount
  }
}
    `) as unknown as TypedDocumentString<UsersQuery, UsersQueryVariables>;
export const UserByIdDocument = new TypedDocumentString(`
    query UserById($id: ID!) {
  user(id: $id) {
    ...Managed
  }
}
    fragment Managed on User {
  ...Account
  awaitingApproval
  superuser
  permissions
  directPermissions
  roles {
    id
    name
    permissions
  }
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`) as unknown as TypedDocumentString<UserByIdQuery, UserByIdQueryVariables>;
export const AuditEventsDocument = new TypedDocumentString(`
    query AuditEvents($filter: AuditFilter, $first: Int! = 50, $after: String) {
  auditEvents(filter: $filter, first: $first, after: $after) {
    ...Events
  }
}
    fragment Events on AuditPage {
  nodes {
    action
    actor
    actorId
    subject
    subjectId
    ipAddress
    details
  }
  pageInfo {
    endCursor
    hasNextPage
  }
}`) as unknown as TypedDocumentString<AuditEventsQuery, AuditEventsQueryVariables>;
export const MyActivityDocument = new TypedDocumentString(`
    query MyActivity {
  myActivity {
    ...Events
  }
}
    fragment Events on AuditPage {
  nodes {
    action
    actor
    actorId
    subject
    subjectId
    ipAddress
    details
  }
  pageInfo {
    endCursor
    hasNextPage
  }
}`) as unknown as TypedDocumentString<MyActivityQuery, MyActivityQueryVariables>;
export const FailedMailDocument = new TypedDocumentString(`
    query FailedMail($first: Int! = 50, $after: String) {
  failedMail(first: $first, after: $after) {
    nodes {
      id
      kind
      recipient
      lastError
      nextAttemptAt
    }
    pageInfo {
      endCursor
      hasNextPage
    }
  }
}
    `) as unknown as TypedDocumentString<FailedMailQuery, FailedMailQueryVariables>;
export const OverviewDocument = new TypedDocumentString(`
    query Overview {
  overview(days: 3) {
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
    `) as unknown as TypedDocumentString<OverviewQuery, OverviewQueryVariables>;
export const CreateUserDocument = new TypedDocumentString(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    ...ManagedPayload
  }
}
    fragment Managed on User {
  ...Account
  awaitingApproval
  superuser
  permissions
  directPermissions
  roles {
    id
    name
    permissions
  }
}
fragment ManagedPayload on UserPayload {
  user {
    ...Managed
  }
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`) as unknown as TypedDocumentString<CreateUserMutation, CreateUserMutationVariables>;
export const UpdateUserDocument = new TypedDocumentString(`
    mutation UpdateUser($input: UpdateUserInput!) {
  updateUser(input: $input) {
    ...ManagedPayload
  }
}
    fragment Managed on User {
  ...Account
  awaitingApproval
  superuser
  permissions
  directPermissions
  roles {
    id
    name
    permissions
  }
}
fragment ManagedPayload on UserPayload {
  user {
    ...Managed
  }
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`) as unknown as TypedDocumentString<UpdateUserMutation, UpdateUserMutationVariables>;
export const DeleteUserDocument = new TypedDocumentString(`
    mutation DeleteUser($id: ID!) {
  deleteUser(input: {id: $id}) {
    ...Done
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<DeleteUserMutation, DeleteUserMutationVariables>;
export const ActivateUsersDocument = new TypedDocumentString(`
    mutation ActivateUsers($ids: [ID!]!) {
  activateUsers(input: {ids: $ids}) {
    users {
      id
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
}`) as unknown as TypedDocumentString<ActivateUsersMutation, ActivateUsersMutationVariables>;
export const ApproveUsersDocument = new TypedDocumentString(`
    mutation ApproveUsers($ids: [ID!]!) {
  approveUsers(input: {ids: $ids}) {
    users {
      id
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
}`) as unknown as TypedDocumentString<ApproveUsersMutation, ApproveUsersMutationVariables>;
export const SuspendUserDocument = new TypedDocumentString(`
    mutation SuspendUser($id: ID!) {
  suspendUser(input: {id: $id}) {
    ...ManagedPayload
  }
}
    fragment Managed on User {
  ...Account
  awaitingApproval
  superuser
  permissions
  directPermissions
  roles {
    id
    name
    permissions
  }
}
fragment ManagedPayload on UserPayload {
  user {
    ...Managed
  }
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`) as unknown as TypedDocumentString<SuspendUserMutation, SuspendUserMutationVariables>;
export const RestoreUserDocument = new TypedDocumentString(`
    mutation RestoreUser($id: ID!) {
  restoreUser(input: {id: $id}) {
    ...ManagedPayload
  }
}
    fragment Managed on User {
  ...Account
  awaitingApproval
  superuser
  permissions
  directPermissions
  roles {
    id
    name
    permissions
  }
}
fragment ManagedPayload on UserPayload {
  user {
    ...Managed
  }
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`) as unknown as TypedDocumentString<RestoreUserMutation, RestoreUserMutationVariables>;
export const EndUserSessionsDocument = new TypedDocumentString(`
    mutation EndUserSessions($id: ID!) {
  endUserSessions(input: {id: $id}) {
    ...ManagedPayload
  }
}
    fragment Managed on User {
  ...Account
  awaitingApproval
  superuser
  permissions
  directPermissions
  roles {
    id
    name
    permissions
  }
}
fragment ManagedPayload on UserPayload {
  user {
    ...Managed
  }
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`) as unknown as TypedDocumentString<EndUserSessionsMutation, EndUserSessionsMutationVariables>;
export const SendPasswordResetDocument = new TypedDocumentString(`
    mutation SendPasswordReset($id: ID!) {
  sendPasswordReset(input: {id: $id}) {
    ...ManagedPayload
  }
}
    fragment Managed on User {
  ...Account
  awaitingApproval
  superuser
  permissions
  directPermissions
  roles {
    id
    name
    permissions
  }
}
fragment ManagedPayload on UserPayload {
  user {
    ...Managed
  }
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`) as unknown as TypedDocumentString<SendPasswordResetMutation, SendPasswordResetMutationVariables>;
export const SendInvitationDocument = new TypedDocumentString(`
    mutation SendInvitation($id: ID!) {
  sendInvitation(input: {id: $id}) {
    ...ManagedPayload
  }
}
    fragment Managed on User {
  ...Account
  awaitingApproval
  superuser
  permissions
  directPermissions
  roles {
    id
    name
    permissions
  }
}
fragment ManagedPayload on UserPayload {
  user {
    ...Managed
  }
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`) as unknown as TypedDocumentString<SendInvitationMutation, SendInvitationMutationVariables>;
export const CreateRoleDocument = new TypedDocumentString(`
    mutation CreateRole($name: String!, $permissions: [String!]!) {
  createRole(input: {name: $name, permissions: $permissions}) {
    ...RoleResult
  }
}
    fragment RoleResult on RolePayload {
  role {
    id
    name
    permissions
  }
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<CreateRoleMutation, CreateRoleMutationVariables>;
export const UpdateRoleDocument = new TypedDocumentString(`
    mutation UpdateRole($input: UpdateRoleInput!) {
  updateRole(input: $input) {
    ...RoleResult
  }
}
    fragment RoleResult on RolePayload {
  role {
    id
    name
    permissions
  }
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<UpdateRoleMutation, UpdateRoleMutationVariables>;
export const DeleteRoleDocument = new TypedDocumentString(`
    mutation DeleteRole($id: ID!) {
  deleteRole(input: {id: $id}) {
    ...Done
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<DeleteRoleMutation, DeleteRoleMutationVariables>;
export const SetUserRightsDocument = new TypedDocumentString(`
    mutation SetUserRights($input: SetUserRightsInput!) {
  setUserRights(input: $input) {
    ...ManagedPayload
  }
}
    fragment Managed on User {
  ...Account
  awaitingApproval
  superuser
  permissions
  directPermissions
  roles {
    id
    name
    permissions
  }
}
fragment ManagedPayload on UserPayload {
  user {
    ...Managed
  }
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`) as unknown as TypedDocumentString<SetUserRightsMutation, SetUserRightsMutationVariables>;
export const RetryMailDocument = new TypedDocumentString(`
    mutation RetryMail($ids: [ID!]!) {
  retryMail(input: {ids: $ids}) {
    ...Done
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<RetryMailMutation, RetryMailMutationVariables>;
export const VerifyTokenDocument = new TypedDocumentString(`
    query VerifyToken($token: String!) {
  verifyToken(token: $token) {
    valid
    permissions
    superuser
    sessionId
    expiresAt
    user {
      id
      kind
    }
  }
}
    `) as unknown as TypedDocumentString<VerifyTokenQuery, VerifyTokenQueryVariables>;
export const MySecondFactorsDocument = new TypedDocumentString(`
    query MySecondFactors {
  mySecondFactors {
    authenticatorApp
    recoveryCodesLeft
    passkeys {
      id
      name
      lastUsedAt
    }
  }
}
    `) as unknown as TypedDocumentString<MySecondFactorsQuery, MySecondFactorsQueryVariables>;
export const MyNeedsDocument = new TypedDocumentString(`
    query MyNeeds {
  me {
    hasSecondFactor
    needsSecondFactor
  }
}
    `) as unknown as TypedDocumentString<MyNeedsQuery, MyNeedsQueryVariables>;
export const FirstStepDocument = new TypedDocumentString(`
    mutation FirstStep($input: LoginInput!) {
  login(input: $input) {
    ...Challenged
  }
}
    fragment Challenged on AuthPayload {
  ...Auth
  challenge {
    token
    authenticatorApp
    passkey
  }
}
fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
fragment Auth on AuthPayload {
  tokens {
    accessToken
    accessTokenExpiresAt
    refreshToken
  }
  user {
    ...Account
  }
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<FirstStepMutation, FirstStepMutationVariables>;
export const CompleteLoginDocument = new TypedDocumentString(`
    mutation CompleteLogin($input: CompleteLoginInput!) {
  completeLogin(input: $input) {
    ...Auth
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
fragment Auth on AuthPayload {
  tokens {
    accessToken
    accessTokenExpiresAt
    refreshToken
  }
  user {
    ...Account
  }
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<CompleteLoginMutation, CompleteLoginMutationVariables>;
export const ReauthenticateDocument = new TypedDocumentString(`
    mutation Reauthenticate($input: ReauthenticateInput!) {
  reauthenticate(input: $input) {
    ...Auth
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
fragment Auth on AuthPayload {
  tokens {
    accessToken
    accessTokenExpiresAt
    refreshToken
  }
  user {
    ...Account
  }
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<ReauthenticateMutation, ReauthenticateMutationVariables>;
export const ProveIdentityDocument = new TypedDocumentString(`
    mutation ProveIdentity($input: ProveIdentityInput!) {
  proveIdentity(input: $input) {
    ...Done
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<ProveIdentityMutation, ProveIdentityMutationVariables>;
export const StartAuthenticatorAppDocument = new TypedDocumentString(`
    mutation StartAuthenticatorApp {
  startAuthenticatorApp {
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
    mutation ConfirmAuthenticatorApp($code: String!) {
  confirmAuthenticatorApp(input: {code: $code}) {
    ...Codes
  }
}
    fragment Codes on RecoveryCodesPayload {
  recoveryCodes
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<ConfirmAuthenticatorAppMutation, ConfirmAuthenticatorAppMutationVariables>;
export const RemoveAuthenticatorAppDocument = new TypedDocumentString(`
    mutation RemoveAuthenticatorApp {
  removeAuthenticatorApp {
    ...Done
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<RemoveAuthenticatorAppMutation, RemoveAuthenticatorAppMutationVariables>;
export const RenewRecoveryCodesDocument = new TypedDocumentString(`
    mutation RenewRecoveryCodes {
  renewRecoveryCodes {
    ...Codes
  }
}
    fragment Codes on RecoveryCodesPayload {
  recoveryCodes
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<RenewRecoveryCodesMutation, RenewRecoveryCodesMutationVariables>;
export const StartPasskeyRegistrationDocument = new TypedDocumentString(`
    mutation StartPasskeyRegistration {
  startPasskeyRegistration {
    ...Options
  }
}
    fragment Options on PasskeyOptionsPayload {
  options
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StartPasskeyRegistrationMutation, StartPasskeyRegistrationMutationVariables>;
export const AddPasskeyDocument = new TypedDocumentString(`
    mutation AddPasskey($name: String!, $passkey: String!) {
  addPasskey(input: {name: $name, passkey: $passkey}) {
    ...Codes
  }
}
    fragment Codes on RecoveryCodesPayload {
  recoveryCodes
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<AddPasskeyMutation, AddPasskeyMutationVariables>;
export const RenamePasskeyDocument = new TypedDocumentString(`
    mutation RenamePasskey($id: ID!, $name: String!) {
  renamePasskey(input: {id: $id, name: $name}) {
    ...Done
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<RenamePasskeyMutation, RenamePasskeyMutationVariables>;
export const RemovePasskeyDocument = new TypedDocumentString(`
    mutation RemovePasskey($id: ID!) {
  removePasskey(input: {id: $id}) {
    ...Done
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<RemovePasskeyMutation, RemovePasskeyMutationVariables>;
export const StartPasskeyLoginDocument = new TypedDocumentString(`
    mutation StartPasskeyLogin($challenge: String) {
  startPasskeyLogin(input: {challenge: $challenge}) {
    ...Options
  }
}
    fragment Options on PasskeyOptionsPayload {
  options
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StartPasskeyLoginMutation, StartPasskeyLoginMutationVariables>;
export const StartPasskeyProofDocument = new TypedDocumentString(`
    mutation StartPasskeyProof {
  startPasskeyProof {
    ...Options
  }
}
    fragment Options on PasskeyOptionsPayload {
  options
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<StartPasskeyProofMutation, StartPasskeyProofMutationVariables>;
export const LoginWithPasskeyDocument = new TypedDocumentString(`
    mutation LoginWithPasskey($passkey: String!) {
  loginWithPasskey(input: {passkey: $passkey}) {
    ...Auth
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
fragment Auth on AuthPayload {
  tokens {
    accessToken
    accessTokenExpiresAt
    refreshToken
  }
  user {
    ...Account
  }
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<LoginWithPasskeyMutation, LoginWithPasskeyMutationVariables>;
export const ClearSecondFactorsDocument = new TypedDocumentString(`
    mutation ClearSecondFactors($id: ID!) {
  clearSecondFactors(input: {id: $id}) {
    user {
      hasSecondFactor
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
}`) as unknown as TypedDocumentString<ClearSecondFactorsMutation, ClearSecondFactorsMutationVariables>;
export const UploadRosterDocument = new TypedDocumentString(`
    mutation UploadRoster($input: ImportRosterInput!) {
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
        code
        message
      }
    }
    errors {
      field
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<UploadRosterMutation, UploadRosterMutationVariables>;
export const SetBiographyDocument = new TypedDocumentString(`
    mutation SetBiography($biography: String) {
  updateProfile(input: {biography: $biography}) {
    ...OwnAccount
  }
}
    fragment OwnAccount on UserPayload {
  user {
    email
    pendingEmail
    biography
    avatarUrl
    small: avatarUrl(size: SMALL)
  }
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<SetBiographyMutation, SetBiographyMutationVariables>;
export const SetAvatarDocument = new TypedDocumentString(`
    mutation SetAvatar($image: String!) {
  setAvatar(input: {image: $image}) {
    ...OwnAccount
  }
}
    fragment OwnAccount on UserPayload {
  user {
    email
    pendingEmail
    biography
    avatarUrl
    small: avatarUrl(size: SMALL)
  }
  errors {
    ...Problem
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
    ...OwnAccount
  }
}
    fragment OwnAccount on UserPayload {
  user {
    email
    pendingEmail
    biography
    avatarUrl
    small: avatarUrl(size: SMALL)
  }
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<RemoveAvatarMutation, RemoveAvatarMutationVariables>;
export const ChangeEmailDocument = new TypedDocumentString(`
    mutation ChangeEmail($email: String!, $password: String!) {
  changeEmail(input: {email: $email, password: $password}) {
    ...OwnAccount
  }
}
    fragment OwnAccount on UserPayload {
  user {
    email
    pendingEmail
    biography
    avatarUrl
    small: avatarUrl(size: SMALL)
  }
  errors {
    ...Problem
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
    ...OwnAccount
  }
}
    fragment OwnAccount on UserPayload {
  user {
    email
    pendingEmail
    biography
    avatarUrl
    small: avatarUrl(size: SMALL)
  }
  errors {
    ...Problem
  }
}
fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<CancelEmailChangeMutation, CancelEmailChangeMutationVariables>;
export const ConfirmEmailChangeDocument = new TypedDocumentString(`
    mutation ConfirmEmailChange($token: String!) {
  confirmEmailChange(input: {token: $token}) {
    ...Done
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<ConfirmEmailChangeMutation, ConfirmEmailChangeMutationVariables>;
export const ExportMyDataDocument = new TypedDocumentString(`
    mutation ExportMyData {
  exportMyData {
    json
  }
}
    `) as unknown as TypedDocumentString<ExportMyDataMutation, ExportMyDataMutationVariables>;
export const DeleteMyAccountDocument = new TypedDocumentString(`
    mutation DeleteMyAccount($password: String!) {
  deleteMyAccount(input: {password: $password}) {
    ...Done
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<DeleteMyAccountMutation, DeleteMyAccountMutationVariables>;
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
      field
      code
    }
  }
}
    `) as unknown as TypedDocumentString<StartProviderLoginMutation, StartProviderLoginMutationVariables>;
export const FinishProviderLoginDocument = new TypedDocumentString(`
    mutation FinishProviderLogin($input: FinishProviderLoginInput!) {
  finishProviderLogin(input: $input) {
    tokens {
      accessToken
      refreshToken
    }
    user {
      id
      username
      firstName
      lastName
      gender
      hasPassword
    }
    challenge {
      token
    }
    newcomer {
      ticket
      email
      firstName
      lastName
      kinds
    }
    errors {
      field
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<FinishProviderLoginMutation, FinishProviderLoginMutationVariables>;
export const SignUpWithProviderDocument = new TypedDocumentString(`
    mutation SignUpWithProvider($input: SignUpWithProviderInput!) {
  signUpWithProvider(input: $input) {
    tokens {
      accessToken
    }
    user {
      id
      kind
      username
      email
      firstName
      lastName
      status
      hasPassword
    }
    errors {
      field
      code
    }
  }
}
    `) as unknown as TypedDocumentString<SignUpWithProviderMutation, SignUpWithProviderMutationVariables>;
export const MyIdentitiesDocument = new TypedDocumentString(`
    query MyIdentities {
  myIdentities {
    id
    issuer
    email
  }
}
    `) as unknown as TypedDocumentString<MyIdentitiesQuery, MyIdentitiesQueryVariables>;
export const UnlinkIdentityDocument = new TypedDocumentString(`
    mutation UnlinkIdentity($id: ID!) {
  unlinkIdentity(input: {id: $id}) {
    ok
    errors {
      field
      code
    }
  }
}
    `) as unknown as TypedDocumentString<UnlinkIdentityMutation, UnlinkIdentityMutationVariables>;
export const MeDocument = new TypedDocumentString(`
    query Me {
  me {
    ...Account
  }
}
    fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`) as unknown as TypedDocumentString<MeQuery, MeQueryVariables>;
export const MySessionsDocument = new TypedDocumentString(`
    query MySessions {
  mySessions {
    id
    current
    createdAt
    lastSeenAt
    userAgent
    ipAddress
  }
}
    `) as unknown as TypedDocumentString<MySessionsQuery, MySessionsQueryVariables>;
export const SignUpRulesDocument = new TypedDocumentString(`
    query SignUpRules {
  signUpRules {
    institution
    studentUsernamePrefixes
    studentUsernameMinLength
    studentEmailDomains
    lecturerEmailDomains
    levels
    titles
    passwordMinLength
  }
}
    `) as unknown as TypedDocumentString<SignUpRulesQuery, SignUpRulesQueryVariables>;
export const CheckUsernameDocument = new TypedDocumentString(`
    query CheckUsername($username: String!) {
  checkUsername(username: $username) {
    ...Check
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Check on FieldCheck {
  field
  valid
  available
  strength
  rules {
    code
    description
    passed
  }
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<CheckUsernameQuery, CheckUsernameQueryVariables>;
export const CheckEmailDocument = new TypedDocumentString(`
    query CheckEmail($email: String!, $kind: UserKind!) {
  checkEmail(email: $email, kind: $kind) {
    ...Check
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Check on FieldCheck {
  field
  valid
  available
  strength
  rules {
    code
    description
    passed
  }
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<CheckEmailQuery, CheckEmailQueryVariables>;
export const CheckPasswordDocument = new TypedDocumentString(`
    query CheckPassword($password: String!, $related: [String!]) {
  checkPassword(password: $password, related: $related) {
    ...Check
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Check on FieldCheck {
  field
  valid
  available
  strength
  rules {
    code
    description
    passed
  }
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<CheckPasswordQuery, CheckPasswordQueryVariables>;
export const CheckSignUpDocument = new TypedDocumentString(`
    query CheckSignUp($draft: SignUpDraft!) {
  checkSignUp(draft: $draft) {
    ...Form
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Check on FieldCheck {
  field
  valid
  available
  strength
  rules {
    code
    description
    passed
  }
  errors {
    ...Problem
  }
}
fragment Form on FormCheck {
  valid
  fields {
    ...Check
  }
}`) as unknown as TypedDocumentString<CheckSignUpQuery, CheckSignUpQueryVariables>;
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
export const SignUpStudentDocument = new TypedDocumentString(`
    mutation SignUpStudent($input: SignUpStudentInput!) {
  signUpStudent(input: $input) {
    receipt
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<SignUpStudentMutation, SignUpStudentMutationVariables>;
export const SignUpLecturerDocument = new TypedDocumentString(`
    mutation SignUpLecturer($input: SignUpLecturerInput!) {
  signUpLecturer(input: $input) {
    receipt
    errors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  field
  code
  message
}`) as unknown as TypedDocumentString<SignUpLecturerMutation, SignUpLecturerMutationVariables>;
export const ActivateAccountDocument = new TypedDocumentString(`
    mutation ActivateAccount($input: ActivateAccountInput!) {
  activateAccount(input: $input) {
    user {
      ...Account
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
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`) as unknown as TypedDocumentString<ActivateAccountMutation, ActivateAccountMutationVariables>;
export const ResendActivationDocument = new TypedDocumentString(`
    mutation ResendActivation($input: ResendActivationInput!) {
  resendActivation(input: $input) {
    ...Done
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<ResendActivationMutation, ResendActivationMutationVariables>;
export const LoginDocument = new TypedDocumentString(`
    mutation Login($input: LoginInput!) {
  login(input: $input) {
    ...Auth
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
fragment Auth on AuthPayload {
  tokens {
    accessToken
    accessTokenExpiresAt
    refreshToken
  }
  user {
    ...Account
  }
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<LoginMutation, LoginMutationVariables>;
export const RefreshSessionDocument = new TypedDocumentString(`
    mutation RefreshSession($input: RefreshSessionInput!) {
  refreshSession(input: $input) {
    ...Auth
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
fragment Auth on AuthPayload {
  tokens {
    accessToken
    accessTokenExpiresAt
    refreshToken
  }
  user {
    ...Account
  }
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<RefreshSessionMutation, RefreshSessionMutationVariables>;
export const LogoutDocument = new TypedDocumentString(`
    mutation Logout {
  logout {
    ...Done
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<LogoutMutation, LogoutMutationVariables>;
export const RevokeSessionDocument = new TypedDocumentString(`
    mutation RevokeSession($input: RevokeSessionInput!) {
  revokeSession(input: $input) {
    ...Done
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<RevokeSessionMutation, RevokeSessionMutationVariables>;
export const RevokeOtherSessionsDocument = new TypedDocumentString(`
    mutation RevokeOtherSessions {
  revokeOtherSessions {
    ...Done
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<RevokeOtherSessionsMutation, RevokeOtherSessionsMutationVariables>;
export const RequestPasswordResetDocument = new TypedDocumentString(`
    mutation RequestPasswordReset($input: RequestPasswordResetInput!) {
  requestPasswordReset(input: $input) {
    ...Done
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<RequestPasswordResetMutation, RequestPasswordResetMutationVariables>;
export const ResetPasswordDocument = new TypedDocumentString(`
    mutation ResetPassword($input: ResetPasswordInput!) {
  resetPassword(input: $input) {
    ...Done
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<ResetPasswordMutation, ResetPasswordMutationVariables>;
export const ChangePasswordDocument = new TypedDocumentString(`
    mutation ChangePassword($input: ChangePasswordInput!) {
  changePassword(input: $input) {
    ...Done
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Done on OkPayload {
  ok
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<ChangePasswordMutation, ChangePasswordMutationVariables>;
export const UpdateProfileDocument = new TypedDocumentString(`
    mutation UpdateProfile($input: UpdateProfileInput!) {
  updateProfile(input: $input) {
    user {
      ...Account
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
}
fragment Account on User {
  __typename
  id
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  createdAt
  lastLoginAt
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`) as unknown as TypedDocumentString<UpdateProfileMutation, UpdateProfileMutationVariables>;
export const SignUpFeedbackDocument = new TypedDocumentString(`
    subscription SignUpFeedback($draft: SignUpDraft!) {
  signUpFeedback(draft: $draft) {
    ...Form
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Check on FieldCheck {
  field
  valid
  available
  strength
  rules {
    code
    description
    passed
  }
  errors {
    ...Problem
  }
}
fragment Form on FormCheck {
  valid
  fields {
    ...Check
  }
}`) as unknown as TypedDocumentString<SignUpFeedbackSubscription, SignUpFeedbackSubscriptionVariables>;
export const ActivationStatusDocument = new TypedDocumentString(`
    subscription ActivationStatus($receipt: String!) {
  activationStatus(receipt: $receipt)
}
    `) as unknown as TypedDocumentString<ActivationStatusSubscription, ActivationStatusSubscriptionVariables>;
export const SessionEndedDocument = new TypedDocumentString(`
    subscription SessionEnded {
  sessionEnded
}
    `) as unknown as TypedDocumentString<SessionEndedSubscription, SessionEndedSubscriptionVariables>;