import { type ClientOptions, MatricClient } from './client.js';

export const createClient = (options: ClientOptions) => new MatricClient(options);

export type { ClientOptions, MatricClient };
export type {
  AccountStatus,
  ErrorCode,
  Gender,
  ProblemFragment as Problem,
  SignUpDraft,
  SignUpStudentInput,
  UserKind,
} from './generated/operations.js';
export { MatricError, type Operation } from './http.js';
export type { LiveValidation, LiveValidationOptions, Verdict } from './live-validation.js';
export type { Account, AuthPayload, LoginChallenge } from './session.js';
export type { Sink } from './socket.js';
export { memoryStorage, type TokenStorage } from './storage.js';
