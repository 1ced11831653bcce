import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import { UserPayload } from '../accounts/payloads.js';
import type { Caller } from '../api/caller.js';
import { Allow } from '../api/operations.js';
import { OK, OkPayload } from '../api/payloads.js';
import type { Viewer } from '../sessions/authenticator.js';
import { CurrentViewer } from '../sessions/context.js';
import type { EmailChange } from './email-change.js';
import { ChangeEmailInput, ConfirmEmailChangeInput } from './inputs.js';

@Resolver()
export class EmailResolver {
  constructor(private readonly change: EmailChange) {}

  @Allow('signed-in')
  @Mutation(() => UserPayload, {
    description:
      "Sets the caller's `pendingEmail`, and mails a link to it. The old address counts until that is used.",
  })
  async changeEmail(
    @Arg('input', () => ChangeEmailInput, { description: 'The new address and the password.' })
    input: ChangeEmailInput,
    @CurrentViewer() viewer: Viewer,
    @Ctx('caller') caller: Caller,
  ): Promise<UserPayload> {
    return { user: await this.change.request(viewer, input, caller), errors: [] };
  }

  @Allow('anyone')
  @Mutation(() => OkPayload, {
    description: "Makes the pending address the account's, and mails a notice to the old one.",
  })
  async confirmEmailChange(
    @Arg('input', () => ConfirmEmailChangeInput, { description: 'The token.' })
    { token }: ConfirmEmailChangeInput,
    @Ctx('caller') caller: Caller,
  ): Promise<OkPayload> {
    await this.change.confirm(token, caller);
    return OK;
  }

  @Allow('signed-in')
  @Mutation(() => UserPayload, {
    description: "Withdraws the caller's pending address and its links, if there is one.",
  })
  async cancelEmailChange(@CurrentViewer() viewer: Viewer): Promise<UserPayload> {
    return { user: await this.change.cancel(viewer), errors: [] };
  }
}
