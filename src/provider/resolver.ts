import { Arg, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { Caller } from '../api/caller.js';
import { Allow } from '../api/operations.js';
import { OK, OkPayload } from '../api/payloads.js';
import type { Viewer } from '../sessions/authenticator.js';
import { type Context, CurrentViewer } from '../sessions/context.js';
import { cookieIf, type Handover } from '../sessions/handover.js';
import { AuthPayload } from '../sessions/payloads.js';
import type { Identities } from './identities.js';
import { Identity } from './identity.js';
import {
  FinishProviderLoginInput,
  SignUpWithProviderInput,
  UnlinkIdentityInput,
} from './inputs.js';
import { ProviderFlowPayload, ProviderLoginPayload } from './payloads.js';
import type { ProviderLogin } from './provider-login.js';

@Resolver()
export class ProviderResolver {
  constructor(
    private readonly login: ProviderLogin,
    private readonly identities: Identities,
    private readonly handover: Handover,
    private readonly name: string | null,
  ) {}

  @Allow('anyone')
  @Query(() => String, {
    nullable: true,
    description: "What to call the institution's OpenID Connect provider. Null when it has none.",
  })
  providerName(): string | null {
    return this.name;
  }

  @Allow('anyone')
  @Mutation(() => ProviderFlowPayload, { description: 'Begins a login through the provider.' })
  async startProviderLogin(@Ctx('caller') caller: Caller): Promise<ProviderFlowPayload> {
    return { ...(await this.login.start(caller)), errors: [] };
  }

  @Allow('anyone')
  @Mutation(() => ProviderLoginPayload, {
    description:
      "Ends as `login` does, or with a newcomer. The first time, it links the account that has the provider's verified address.",
  })
  async finishProviderLogin(
    @Arg('input', () => FinishProviderLoginInput, { description: 'The flow and the callback.' })
    input: FinishProviderLoginInput,
    @Ctx() context: Context,
  ): Promise<ProviderLoginPayload> {
    const cookie = cookieIf(input.useCookie, context);
    const outcome = await this.login.finish(input, context.caller);
    if ('newcomer' in outcome) return { ...outcome, tokens: null, user: null, errors: [] };
    return this.handover.deliver(outcome, cookie);
  }

  @Allow('anyone')
  @Mutation(() => AuthPayload, {
    description:
      "Makes a newcomer's account, with no password, and logs in. NOT_APPROVED means that the account is made and waits for staff.",
  })
  async signUpWithProvider(
    @Arg('input', () => SignUpWithProviderInput, { description: 'The ticket and the form.' })
    input: SignUpWithProviderInput,
    @Ctx() context: Context,
  ): Promise<AuthPayload> {
    const cookie = cookieIf(input.useCookie, context);
    return this.handover.deliver(await this.login.signUp(input, context.caller), cookie);
  }

  @Allow('signed-in')
  @Query(() => [Identity], { description: "The caller's linked identities, oldest first." })
  myIdentities(@CurrentViewer() viewer: Viewer): Promise<Identity[]> {
    return this.identities.list(viewer.user.id);
  }

  @Allow('signed-in')
  @Mutation(() => OkPayload, {
    description:
      'Removes a linked identity, ends the other sessions and mails a notice. It needs recent proof, and an account that has a password.',
  })
  async unlinkIdentity(
    @Arg('input', () => UnlinkIdentityInput, { description: 'The identity.' })
    { id }: UnlinkIdentityInput,
    @CurrentViewer() viewer: Viewer,
  ): Promise<OkPayload> {
    await this.identities.unlink(viewer, id);
    return OK;
  }
}
