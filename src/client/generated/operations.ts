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

export type ProblemFragment = { field?: string | null, code: ErrorCode, message: string };

type Account_Lecturer_Fragment = { title?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> };

type Account_Student_Fragment = { level?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> };

export type AccountFragment =
  | Account_Lecturer_Fragment
  | Account_Student_Fragment
;

export type AuthFragment = { challenge?: { token: string, expiresAt: string, authenticatorApp: boolean, passkey: boolean } | null, tokens?: { accessToken: string, refreshToken?: string | null } | null, user?:
    | { title?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
    | { level?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
   | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> };

export type DoneFragment = { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> };

export type VerdictFragment = { valid: boolean, fields: Array<{ field: string, valid: boolean, available?: boolean | null, strength?: number | null, rules: Array<{ code: ErrorCode, description: string, passed: boolean }>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> }> };

export type MeQueryVariables = Exact<{ [key: string]: never; }>;


export type MeQuery = { me?:
    | { title?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
    | { level?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
   | null };

export type SignUpRulesQueryVariables = Exact<{ [key: string]: never; }>;


export type SignUpRulesQuery = { signUpRules: { institution: string, studentUsernamePrefixes: Array<string>, studentUsernameMinLength: number, studentEmailDomains: Array<string>, lecturerEmailDomains: Array<string>, levels: Array<string>, titles: Array<string>, passwordMinLength: number, studentPolicy: SignUpPolicy, lecturerPolicy: SignUpPolicy } };

export type CheckSignUpQueryVariables = Exact<{
  draft: SignUpDraft;
}>;


export type CheckSignUpQuery = { checkSignUp: { valid: boolean, fields: Array<{ field: string, valid: boolean, available?: boolean | null, strength?: number | null, rules: Array<{ code: ErrorCode, description: string, passed: boolean }>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> }> } };

export type SignUpFeedbackSubscriptionVariables = Exact<{
  draft: SignUpDraft;
}>;


export type SignUpFeedbackSubscription = { signUpFeedback: { valid: boolean, fields: Array<{ field: string, valid: boolean, available?: boolean | null, strength?: number | null, rules: Array<{ code: ErrorCode, description: string, passed: boolean }>, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> }> } };

export type ActivationStatusSubscriptionVariables = Exact<{
  receipt: Scalars['String']['input'];
}>;


export type ActivationStatusSubscription = { activationStatus: AccountStatus };

export type SignUpStatusQueryVariables = Exact<{
  receipt: Scalars['String']['input'];
}>;


export type SignUpStatusQuery = { signUpStatus: AccountStatus };

export type SessionEndedSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type SessionEndedSubscription = { sessionEnded: boolean };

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
      | { title?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
      | { level?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ResendActivationMutationVariables = Exact<{
  input: ResendActivationInput;
}>;


export type ResendActivationMutation = { resendActivation: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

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
      | { title?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
      | { level?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type LoginMutationVariables = Exact<{
  input: LoginInput;
}>;


export type LoginMutation = { login: { challenge?: { token: string, expiresAt: string, authenticatorApp: boolean, passkey: boolean } | null, tokens?: { accessToken: string, refreshToken?: string | null } | null, user?:
      | { title?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
      | { level?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type CompleteLoginMutationVariables = Exact<{
  input: CompleteLoginInput;
}>;


export type CompleteLoginMutation = { completeLogin: { challenge?: { token: string, expiresAt: string, authenticatorApp: boolean, passkey: boolean } | null, tokens?: { accessToken: string, refreshToken?: string | null } | null, user?:
      | { title?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
      | { level?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type LoginWithPasskeyMutationVariables = Exact<{
  input: LoginWithPasskeyInput;
}>;


export type LoginWithPasskeyMutation = { loginWithPasskey: { challenge?: { token: string, expiresAt: string, authenticatorApp: boolean, passkey: boolean } | null, tokens?: { accessToken: string, refreshToken?: string | null } | null, user?:
      | { title?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
      | { level?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type ReauthenticateMutationVariables = Exact<{
  input: ReauthenticateInput;
}>;


export type ReauthenticateMutation = { reauthenticate: { challenge?: { token: string, expiresAt: string, authenticatorApp: boolean, passkey: boolean } | null, tokens?: { accessToken: string, refreshToken?: string | null } | null, user?:
      | { title?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
      | { level?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type RefreshSessionMutationVariables = Exact<{
  input: RefreshSessionInput;
}>;


export type RefreshSessionMutation = { refreshSession: { challenge?: { token: string, expiresAt: string, authenticatorApp: boolean, passkey: boolean } | null, tokens?: { accessToken: string, refreshToken?: string | null } | null, user?:
      | { title?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
      | { level?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type LogoutMutationVariables = Exact<{ [key: string]: never; }>;


export type LogoutMutation = { logout: { ok: boolean, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type FinishProviderLoginMutationVariables = Exact<{
  input: FinishProviderLoginInput;
}>;


export type FinishProviderLoginMutation = { finishProviderLogin: { challenge?: { token: string, expiresAt: string, authenticatorApp: boolean, passkey: boolean } | null, tokens?: { accessToken: string, refreshToken?: string | null } | null, user?:
      | { title?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
      | { level?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
     | null, newcomer?: { ticket: string, email: string, firstName?: string | null, lastName?: string | null, kinds: Array<UserKind> } | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

export type SignUpWithProviderMutationVariables = Exact<{
  input: SignUpWithProviderInput;
}>;


export type SignUpWithProviderMutation = { signUpWithProvider: { challenge?: { token: string, expiresAt: string, authenticatorApp: boolean, passkey: boolean } | null, tokens?: { accessToken: string, refreshToken?: string | null } | null, user?:
      | { title?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
      | { level?: string | null, id: string, kind: UserKind, username: string, email: string, firstName?: string | null, lastName?: string | null, gender?: Gender | null, status: AccountStatus, profileComplete: boolean, biography?: string | null, pendingEmail?: string | null, avatarUrl?: string | null, hasPassword: boolean, hasSecondFactor: boolean, needsSecondFactor: boolean, superuser: boolean, permissions: Array<string> }
     | null, errors: Array<{ field?: string | null, code: ErrorCode, message: string }> } };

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
  id
  kind
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  biography
  pendingEmail
  avatarUrl
  hasPassword
  hasSecondFactor
  needsSecondFactor
  superuser
  permissions
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
    `, {"fragmentName":"Account"}) as unknown as TypedDocumentString<AccountFragment, unknown>;
export const ProblemFragmentDoc = new TypedDocumentString(`
    fragment Problem on UserError {
  field
  code
  message
}
    `, {"fragmentName":"Problem"}) as unknown as TypedDocumentString<ProblemFragment, unknown>;
export const AuthFragmentDoc = new TypedDocumentString(`
    fragment Auth on AuthPayload {
  challenge {
    token
    expiresAt
    authenticatorApp
    passkey
  }
  tokens {
    accessToken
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
  id
  kind
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  biography
  pendingEmail
  avatarUrl
  hasPassword
  hasSecondFactor
  needsSecondFactor
  superuser
  permissions
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`, {"fragmentName":"Auth"}) as unknown as TypedDocumentString<AuthFragment, unknown>;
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
export const VerdictFragmentDoc = new TypedDocumentString(`
    fragment Verdict on FormCheck {
  valid
  fields {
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
}
    fragment Problem on UserError {
  field
  code
  message
}`, {"fragmentName":"Verdict"}) as unknown as TypedDocumentString<VerdictFragment, unknown>;
export const MeDocument = new TypedDocumentString(`
    query Me {
  me {
    ...Account
  }
}
    fragment Account on User {
  id
  kind
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  biography
  pendingEmail
  avatarUrl
  hasPassword
  hasSecondFactor
  needsSecondFactor
  superuser
  permissions
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`) as unknown as TypedDocumentString<MeQuery, MeQueryVariables>;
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
    studentPolicy
    lecturerPolicy
  }
}
    `) as unknown as TypedDocumentString<SignUpRulesQuery, SignUpRulesQueryVariables>;
export const CheckSignUpDocument = new TypedDocumentString(`
    query CheckSignUp($draft: SignUpDraft!) {
  checkSignUp(draft: $draft) {
    ...Verdict
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Verdict on FormCheck {
  valid
  fields {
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
}`) as unknown as TypedDocumentString<CheckSignUpQuery, CheckSignUpQueryVariables>;
export const SignUpFeedbackDocument = new TypedDocumentString(`
    subscription SignUpFeedback($draft: SignUpDraft!) {
  signUpFeedback(draft: $draft) {
    ...Verdict
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Verdict on FormCheck {
  valid
  fields {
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
}`) as unknown as TypedDocumentString<SignUpFeedbackSubscription, SignUpFeedbackSubscriptionVariables>;
export const ActivationStatusDocument = new TypedDocumentString(`
    subscription ActivationStatus($receipt: String!) {
  activationStatus(receipt: $receipt)
}
    `) as unknown as TypedDocumentString<ActivationStatusSubscription, ActivationStatusSubscriptionVariables>;
export const SignUpStatusDocument = new TypedDocumentString(`
    query SignUpStatus($receipt: String!) {
  signUpStatus(receipt: $receipt)
}
    `) as unknown as TypedDocumentString<SignUpStatusQuery, SignUpStatusQueryVariables>;
export const SessionEndedDocument = new TypedDocumentString(`
    subscription SessionEnded {
  sessionEnded
}
    `) as unknown as TypedDocumentString<SessionEndedSubscription, SessionEndedSubscriptionVariables>;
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
  id
  kind
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  biography
  pendingEmail
  avatarUrl
  hasPassword
  hasSecondFactor
  needsSecondFactor
  superuser
  permissions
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
  id
  kind
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  biography
  pendingEmail
  avatarUrl
  hasPassword
  hasSecondFactor
  needsSecondFactor
  superuser
  permissions
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`) as unknown as TypedDocumentString<UpdateProfileMutation, UpdateProfileMutationVariables>;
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
  id
  kind
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  biography
  pendingEmail
  avatarUrl
  hasPassword
  hasSecondFactor
  needsSecondFactor
  superuser
  permissions
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
fragment Auth on AuthPayload {
  challenge {
    token
    expiresAt
    authenticatorApp
    passkey
  }
  tokens {
    accessToken
    refreshToken
  }
  user {
    ...Account
  }
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<LoginMutation, LoginMutationVariables>;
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
  id
  kind
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  biography
  pendingEmail
  avatarUrl
  hasPassword
  hasSecondFactor
  needsSecondFactor
  superuser
  permissions
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
fragment Auth on AuthPayload {
  challenge {
    token
    expiresAt
    authenticatorApp
    passkey
  }
  tokens {
    accessToken
    refreshToken
  }
  user {
    ...Account
  }
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<CompleteLoginMutation, CompleteLoginMutationVariables>;
export const LoginWithPasskeyDocument = new TypedDocumentString(`
    mutation LoginWithPasskey($input: LoginWithPasskeyInput!) {
  loginWithPasskey(input: $input) {
    ...Auth
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  id
  kind
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  biography
  pendingEmail
  avatarUrl
  hasPassword
  hasSecondFactor
  needsSecondFactor
  superuser
  permissions
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
fragment Auth on AuthPayload {
  challenge {
    token
    expiresAt
    authenticatorApp
    passkey
  }
  tokens {
    accessToken
    refreshToken
  }
  user {
    ...Account
  }
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<LoginWithPasskeyMutation, LoginWithPasskeyMutationVariables>;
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
  id
  kind
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  biography
  pendingEmail
  avatarUrl
  hasPassword
  hasSecondFactor
  needsSecondFactor
  superuser
  permissions
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
fragment Auth on AuthPayload {
  challenge {
    token
    expiresAt
    authenticatorApp
    passkey
  }
  tokens {
    accessToken
    refreshToken
  }
  user {
    ...Account
  }
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<ReauthenticateMutation, ReauthenticateMutationVariables>;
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
  id
  kind
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  biography
  pendingEmail
  avatarUrl
  hasPassword
  hasSecondFactor
  needsSecondFactor
  superuser
  permissions
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
fragment Auth on AuthPayload {
  challenge {
    token
    expiresAt
    authenticatorApp
    passkey
  }
  tokens {
    accessToken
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
export const FinishProviderLoginDocument = new TypedDocumentString(`
    mutation FinishProviderLogin($input: FinishProviderLoginInput!) {
  finishProviderLogin(input: $input) {
    challenge {
      token
      expiresAt
      authenticatorApp
      passkey
    }
    tokens {
      accessToken
      refreshToken
    }
    user {
      ...Account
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
    fragment Account on User {
  id
  kind
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  biography
  pendingEmail
  avatarUrl
  hasPassword
  hasSecondFactor
  needsSecondFactor
  superuser
  permissions
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}`) as unknown as TypedDocumentString<FinishProviderLoginMutation, FinishProviderLoginMutationVariables>;
export const SignUpWithProviderDocument = new TypedDocumentString(`
    mutation SignUpWithProvider($input: SignUpWithProviderInput!) {
  signUpWithProvider(input: $input) {
    ...Auth
  }
}
    fragment Problem on UserError {
  field
  code
  message
}
fragment Account on User {
  id
  kind
  username
  email
  firstName
  lastName
  gender
  status
  profileComplete
  biography
  pendingEmail
  avatarUrl
  hasPassword
  hasSecondFactor
  needsSecondFactor
  superuser
  permissions
  ... on Student {
    level
  }
  ... on Lecturer {
    title
  }
}
fragment Auth on AuthPayload {
  challenge {
    token
    expiresAt
    authenticatorApp
    passkey
  }
  tokens {
    accessToken
    refreshToken
  }
  user {
    ...Account
  }
  errors {
    ...Problem
  }
}`) as unknown as TypedDocumentString<SignUpWithProviderMutation, SignUpWithProviderMutationVariables>;