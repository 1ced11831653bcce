import { watchActivation } from './activation.js';
import * as api from './generated/operations.js';
import { hasCode, Http, type Operation } from './http.js';
import {
  type LiveValidation,
  liveValidation,
  type LiveValidationOptions,
} from './live-validation.js';
import { type Account, type AuthPayload, Session } from './session.js';
import { type Sink, Socket } from './socket.js';
import { memoryStorage, type TokenStorage } from './storage.js';
import { inBrowser } from './tabs.js';

export interface ClientOptions {
  /** Matric's GraphQL endpoint, as in https://accounts.example.edu/graphql. */
  url: string;
  /** Where the refresh token rests. By default the HttpOnly cookie in a browser, and else memory. */
  storage?: 'cookie' | TokenStorage;
  fetch?: typeof fetch;
  /** For subscriptions in Node before 22: the `ws` package's WebSocket. */
  webSocketImpl?: unknown;
}

/** The pause before a watch that has ended, with the session still alive, starts again. */
const REWATCH_MS = 5000;

export class MatricClient {
  private readonly http: Http;
  private readonly session: Session;
  private readonly socket: Socket;
  private readonly send: typeof fetch;

  constructor({ url, storage, fetch: send, webSocketImpl }: ClientOptions) {
    const chosen = storage ?? (inBrowser ? 'cookie' : memoryStorage());
    this.send = (input, init) => (send ?? fetch)(input, init);
    this.http = new Http(url, this.send, chosen === 'cookie');
    this.session = new Session(url, this.http, chosen === 'cookie' ? undefined : chosen);
    this.socket = new Socket(url, this.session, webSocketImpl);
  }

  /** Who is logged in, or null. The first call takes up the stored session. */
  async currentUser(): Promise<Account | null> {
    await this.session.accessToken();
    return this.session.user ?? null;
  }

  /** Asks the server again, after a change to the account. */
  async reloadUser(): Promise<Account | null> {
    const { me = null } = await this.request(api.MeDocument);
    this.session.setUser(me);
    return me;
  }

  /** Tells of logins, logouts and changes to the account, in this tab or another. */
  onChange(listener: (user: Account | null) => void): () => void {
    return this.session.onChange(listener);
  }

  /** Holds a socket open, so that a session that is ended elsewhere ends here at once. */
  watchSession(): () => void {
    // Later, the same error would come out of a login.
    this.socket.assertAvailable();
    let cancel = () => {};
    const watch = () => {
      cancel();
      if (!this.session.user) return;
      let again: ReturnType<typeof setTimeout> | undefined;
      // The server may be away, or another tab may have a new session: ask, and never assume.
      const ask = () => {
        void this.reloadUser().catch(() => undefined);
        again ??= setTimeout(watch, REWATCH_MS);
      };
      const unsubscribe = this.subscribe(api.SessionEndedDocument, {}, { next: ask, error: ask });
      cancel = () => {
        clearTimeout(again);
        unsubscribe();
      };
    };
    const stopListening = this.onChange(watch);
    watch();
    void this.currentUser().catch(() => undefined);
    return () => {
      stopListening();
      cancel();
    };
  }

  /** A live token, refreshed when it must be, or null. */
  accessToken(): Promise<string | null> {
    return this.session.accessToken();
  }

  /** Runs any query or mutation as the current user. It throws a MatricError. */
  request<Data, Variables>(
    operation: Operation<Data, Variables>,
    variables?: NoInfer<Variables>,
  ): Promise<Data> {
    return this.withToken((token) => this.http.post(operation, variables, token));
  }

  /** The same with no token, and so with no wait for the session. */
  requestAnonymously<Data, Variables>(
    operation: Operation<Data, Variables>,
    variables?: NoInfer<Variables>,
  ): Promise<Data> {
    return this.http.post(operation, variables);
  }

  /** Returns the function that ends the subscription. */
  subscribe<Data, Variables>(
    operation: Operation<Data, Variables>,
    variables: NoInfer<Variables>,
    sink: Sink<Data>,
  ): () => void {
    return this.socket.subscribe(operation, variables, sink);
  }

  /**
   * A `fetch` for Apollo Client or urql. It sends the access token to whatever URL it is given.
   * After a 401, or an answer that is only UNAUTHENTICATED, it refreshes and tries once more.
   */
  readonly fetch: typeof fetch = async (input, init) => {
    const request = new Request(input, init);
    const attempt = (token: string | null) => {
      const copy = request.clone();
      if (token) copy.headers.set('authorization', `Bearer ${token}`);
      return this.send(copy);
    };
    const token = await this.session.accessToken();
    const response = await attempt(token);
    if (!token || !(await refusesToken(response))) return response;
    this.session.distrust(token);
    const renewed = await this.session.accessToken();
    return renewed ? attempt(renewed) : response;
  };

  liveValidation(options: LiveValidationOptions): LiveValidation {
    return liveValidation(this.http, this.socket, options);
  }

  watchActivation(receipt: string, onStatus: (status: api.AccountStatus) => void): () => void {
    return watchActivation(this.http, this.socket, receipt, onStatus);
  }

  async signUpRules() {
    return (await this.http.post(api.SignUpRulesDocument)).signUpRules;
  }

  /** One verdict. `liveValidation` follows a draft as it changes. */
  async checkSignUp(draft: api.SignUpDraft) {
    return (await this.http.post(api.CheckSignUpDocument, { draft })).checkSignUp;
  }

  async signUpStudent(input: api.SignUpStudentInput) {
    return (await this.http.post(api.SignUpStudentDocument, { input })).signUpStudent;
  }

  async signUpLecturer(input: api.SignUpLecturerInput) {
    return (await this.http.post(api.SignUpLecturerDocument, { input })).signUpLecturer;
  }

  async activateAccount(input: api.ActivateAccountInput) {
    return (await this.http.post(api.ActivateAccountDocument, { input })).activateAccount;
  }

  async resendActivation(input: api.ResendActivationInput) {
    return (await this.http.post(api.ResendActivationDocument, { input })).resendActivation;
  }

  async requestPasswordReset(input: api.RequestPasswordResetInput) {
    return (await this.http.post(api.RequestPasswordResetDocument, { input })).requestPasswordReset;
  }

  async resetPassword(input: api.ResetPasswordInput) {
    return (await this.http.post(api.ResetPasswordDocument, { input })).resetPassword;
  }

  async changePassword(input: api.ChangePasswordInput) {
    return (await this.request(api.ChangePasswordDocument, { input })).changePassword;
  }

  async updateProfile(input: api.UpdateProfileInput) {
    const { updateProfile } = await this.request(api.UpdateProfileDocument, { input });
    if (updateProfile.user) this.session.setUser(updateProfile.user);
    return updateProfile;
  }

  /** Runs any mutation that returns an AuthPayload, and takes up the session if it starts one. */
  startSession<Payload extends AuthPayload>(
    mutate: (useCookie: boolean) => Promise<Payload>,
  ): Promise<Payload> {
    return this.session.start(mutate);
  }

  /** With SECOND_FACTOR_REQUIRED there is no session yet: take `challenge` to `completeLogin`. */
  login(input: Omit<api.LoginInput, 'useCookie'>) {
    return this.startSession(
      async (useCookie) =>
        (await this.http.post(api.LoginDocument, { input: { ...input, useCookie } })).login,
    );
  }

  completeLogin(input: Omit<api.CompleteLoginInput, 'useCookie'>) {
    return this.startSession(
      async (useCookie) =>
        (await this.http.post(api.CompleteLoginDocument, { input: { ...input, useCookie } }))
          .completeLogin,
    );
  }

  loginWithPasskey(input: Omit<api.LoginWithPasskeyInput, 'useCookie'>) {
    return this.startSession(
      async (useCookie) =>
        (await this.http.post(api.LoginWithPasskeyDocument, { input: { ...input, useCookie } }))
          .loginWithPasskey,
    );
  }

  finishProviderLogin(input: Omit<api.FinishProviderLoginInput, 'useCookie'>) {
    return this.startSession(
      async (useCookie) =>
        (await this.http.post(api.FinishProviderLoginDocument, { input: { ...input, useCookie } }))
          .finishProviderLogin,
    );
  }

  signUpWithProvider(input: Omit<api.SignUpWithProviderInput, 'useCookie'>) {
    return this.startSession(
      async (useCookie) =>
        (await this.http.post(api.SignUpWithProviderDocument, { input: { ...input, useCookie } }))
          .signUpWithProvider,
    );
  }

  /** Answers PROOF_REQUIRED, and takes up the session that replaces this one. */
  reauthenticate(input: Omit<api.ReauthenticateInput, 'useCookie'>) {
    return this.withToken((token) =>
      this.startSession(async (useCookie) => {
        const variables = { input: { ...input, useCookie } };
        return (await this.http.post(api.ReauthenticateDocument, variables, token)).reauthenticate;
      }),
    );
  }

  /** Throws, and stays logged in, when the server can't be told. */
  async logout(): Promise<void> {
    await this.request(api.LogoutDocument).catch((error: unknown) => {
      if (!hasCode(error, 'UNAUTHENTICATED')) throw error;
    });
    await this.session.end();
  }

  /** Lets go of the socket. The session stays. */
  async close(): Promise<void> {
    this.session.close();
    await this.socket.close();
  }

  /** Tries once more, after a refresh, when the token is refused. */
  private async withToken<T>(send: (token: string | null) => Promise<T>): Promise<T> {
    const token = await this.session.accessToken();
    try {
      return await send(token);
    } catch (error) {
      if (!token || !hasCode(error, 'UNAUTHENTICATED')) throw error;
      this.session.distrust(token);
      return send(await this.session.accessToken());
    }
  }
}

/** An answer with any data is never repeated: part of a mutation may have been done. */
async function refusesToken(response: Response): Promise<boolean> {
  if (response.status === 401) return true;
  if (!/^application\/[^;]*json/.test(response.headers.get('content-type') ?? '')) return false;
  const text = await response.clone().text();
  if (!text.includes('"UNAUTHENTICATED"')) return false;
  const { data, errors } = JSON.parse(text) as {
    data?: Record<string, unknown> | null;
    errors?: { extensions?: { code?: string } }[];
  };
  const nothingDone = Object.values(data ?? {}).every((value) => value === null);
  return nothingDone && errors?.[0]?.extensions?.code === 'UNAUTHENTICATED';
}
