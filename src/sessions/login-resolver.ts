import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import { ApiError, unauthenticated } from '../api/errors.js';
import { Allow } from '../api/operations.js';
import { OK, OkPayload } from '../api/payloads.js';
import type { Context } from './context.js';
import { cookieIf, type Handover } from './handover.js';
import { LoginInput, RefreshSessionInput } from './inputs.js';
import type { Login } from './login.js';
import { AuthPayload } from './payloads.js';
import type { Refresh } from './refresh.js';
import type { Sessions } from './sessions.js';

@Resolver()
export class LoginResolver {
  constructor(
    private readonly logins: Login,
    private readonly refresh: Refresh,
    private readonly sessions: Sessions,
    private readonly handover: Handover,
  ) {}

  @Allow('anyone')
  @Mutation(() => AuthPayload, { description: 'Starts a session.' })
  async login(
    @Arg('input', () => LoginInput, { description: 'The credentials.' })
    input: LoginInput,
    @Ctx() context: Context,
  ): Promise<AuthPayload> {
    const cookie = cookieIf(input.useCookie, context);
    return this.handover.deliver(await this.logins.logIn(input, context.caller), cookie);
  }

  @Allow('anyone')
  @Mutation(() => AuthPayload, {
    description:
      'Trades a refresh token for new tokens. A repeat within 10 seconds gets the same successor; a later one ends the session.',
  })
  async refreshSession(
    @Arg('input', () => RefreshSessionInput, { description: 'The token, or `{}` for the cookie.' })
    { refreshToken }: RefreshSessionInput,
    @Ctx() context: Context,
  ): Promise<AuthPayload> {
    const cookie = typeof refreshToken === 'string' ? undefined : context.cookie;
    const grant = await this.refresh.rotate(refreshToken ?? cookie?.read(), context.caller);
    return this.handover.deliver(grant, cookie);
  }

  @Allow('anyone')
  @Mutation(() => OkPayload, {
    description: 'Ends, at once, the session of the access token and that of the cookie.',
  })
  async logout(@Ctx() context: Context): Promise<OkPayload> {
    const refreshToken = context.cookie?.read();
    const viewer = await context.viewer().catch((error: unknown) => {
      // An expired access token must not leave the cookie's session alive.
      if (refreshToken && error instanceof ApiError) return null;
      throw error;
    });
    if (!viewer && !refreshToken) throw unauthenticated();
    if (viewer) await this.sessions.logOut(viewer);
    if (refreshToken) {
      await this.refresh.logOut(refreshToken, context.caller);
      context.cookie?.clear();
    }
    return OK;
  }
}
