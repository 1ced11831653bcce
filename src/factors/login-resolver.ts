import { Arg, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { Caller } from '../api/caller.js';
import { Allow } from '../api/operations.js';
import { OK, OkPayload } from '../api/payloads.js';
import type { Viewer } from '../sessions/authenticator.js';
import { type Context, CurrentViewer } from '../sessions/context.js';
import { cookieIf, type Handover } from '../sessions/handover.js';
import { AuthPayload } from '../sessions/payloads.js';
import {
  CompleteLoginInput,
  LoginWithPasskeyInput,
  ProveIdentityInput,
  ReauthenticateInput,
  StartPasskeyLoginInput,
} from './inputs.js';
import { PasskeyOptionsPayload } from './payloads.js';
import type { SecondStep } from './second-step.js';

@Resolver()
export class SecondStepResolver {
  constructor(
    private readonly step: SecondStep,
    private readonly handover: Handover,
    private readonly domain: string,
  ) {}

  @Allow('anyone')
  @Query(() => String, { description: 'Passkeys work on pages at this domain and below it.' })
  passkeyDomain(): string {
    return this.domain;
  }

  @Allow('anyone')
  @Mutation(() => AuthPayload, {
    description: 'Meets the challenge of a login, and starts its session.',
  })
  async completeLogin(
    @Arg('input', () => CompleteLoginInput, {
      description: 'The challenge, and a code or a passkey.',
    })
    input: CompleteLoginInput,
    @Ctx() context: Context,
  ): Promise<AuthPayload> {
    const cookie = cookieIf(input.useCookie, context);
    return this.handover.deliver(await this.step.completeLogin(input, context.caller), cookie);
  }

  @Allow('anyone')
  @Mutation(() => PasskeyOptionsPayload, {
    description: 'Options for `navigator.credentials.get`.',
  })
  async startPasskeyLogin(
    @Arg('input', () => StartPasskeyLoginInput, { description: 'The challenge, or `{}`.' })
    { challenge }: StartPasskeyLoginInput,
    @Ctx('caller') caller: Caller,
  ): Promise<PasskeyOptionsPayload> {
    return { options: await this.step.passkeyOptions(challenge, caller), errors: [] };
  }

  @Allow('anyone')
  @Mutation(() => AuthPayload, {
    description: 'Starts a session by a passkey alone, which must have verified its user.',
  })
  async loginWithPasskey(
    @Arg('input', () => LoginWithPasskeyInput, { description: "The browser's answer." })
    { passkey, rememberMe, useCookie }: LoginWithPasskeyInput,
    @Ctx() context: Context,
  ): Promise<AuthPayload> {
    const cookie = cookieIf(useCookie, context);
    const grant = await this.step.logInWithPasskey(passkey, rememberMe ?? false, context.caller);
    return this.handover.deliver(grant, cookie);
  }

  @Allow('signed-in')
  @Mutation(() => PasskeyOptionsPayload, {
    description: 'Options for a passkey in `reauthenticate`.',
  })
  async startPasskeyProof(
    @CurrentViewer() viewer: Viewer,
    @Ctx('caller') caller: Caller,
  ): Promise<PasskeyOptionsPayload> {
    return { options: await this.step.proofOptions(viewer, caller), errors: [] };
  }

  @Allow('enrolling')
  @Mutation(() => AuthPayload, {
    description:
      'Answers PROOF_REQUIRED. A new session, which for some minutes counts as just logged in, replaces this one and ends when it would have.',
  })
  async reauthenticate(
    @Arg('input', () => ReauthenticateInput, { description: 'The proof.' })
    input: ReauthenticateInput,
    @CurrentViewer() viewer: Viewer,
    @Ctx() context: Context,
  ): Promise<AuthPayload> {
    const cookie = cookieIf(input.useCookie, context);
    const grant = await this.step.reauthenticate(viewer, input, context.caller);
    return this.handover.deliver(grant, cookie);
  }

  @Allow('enrolling')
  @Mutation(() => OkPayload, {
    description: 'As `reauthenticate`, but the session keeps its tokens.',
    deprecationReason: 'A stolen copy of the tokens shares in the proof. Use `reauthenticate`.',
  })
  async proveIdentity(
    @Arg('input', () => ProveIdentityInput, { description: 'The proof.' })
    input: ProveIdentityInput,
    @CurrentViewer() viewer: Viewer,
    @Ctx('caller') caller: Caller,
  ): Promise<OkPayload> {
    await this.step.proveInPlace(viewer, input, caller);
    return OK;
  }
}
