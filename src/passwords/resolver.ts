import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import type { Caller } from '../api/caller.js';
import { Allow } from '../api/operations.js';
import { OK, OkPayload } from '../api/payloads.js';
import type { LinkRequests } from '../links/link-requests.js';
import type { Viewer } from '../sessions/authenticator.js';
import { CurrentViewer } from '../sessions/context.js';
import { ChangePasswordInput, RequestPasswordResetInput, ResetPasswordInput } from './inputs.js';
import { type Passwords, RESET_MAIL } from './passwords.js';

@Resolver()
export class PasswordsResolver {
  constructor(
    private readonly passwords: Passwords,
    private readonly linkRequests: LinkRequests,
  ) {}

  @Allow('anyone')
  @Mutation(() => OkPayload, {
    description:
      'Mails a reset link, if the address has an account. The answer is the same if not.',
  })
  async requestPasswordReset(
    @Arg('input', () => RequestPasswordResetInput, { description: 'The address.' })
    input: RequestPasswordResetInput,
    @Ctx('caller') caller: Caller,
  ): Promise<OkPayload> {
    await this.linkRequests.submit(RESET_MAIL, input, caller);
    return OK;
  }

  @Allow('anyone')
  @Mutation(() => OkPayload, {
    description:
      'Sets a password by a reset link, ends every session and mails a notice. It also confirms the address.',
  })
  async resetPassword(
    @Arg('input', () => ResetPasswordInput, { description: 'The token and the new password.' })
    input: ResetPasswordInput,
    @Ctx('caller') caller: Caller,
  ): Promise<OkPayload> {
    await this.passwords.reset(input, caller);
    return OK;
  }

  @Allow('signed-in')
  @Mutation(() => OkPayload, {
    description: "Sets the caller's password, ends their other sessions and mails a notice.",
  })
  async changePassword(
    @Arg('input', () => ChangePasswordInput, { description: 'The old and the new password.' })
    input: ChangePasswordInput,
    @CurrentViewer() viewer: Viewer,
    @Ctx('caller') caller: Caller,
  ): Promise<OkPayload> {
    await this.passwords.change(viewer, input, caller);
    return OK;
  }
}
