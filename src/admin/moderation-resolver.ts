import { Arg, Mutation, Resolver } from 'type-graphql';
import { UserPayload } from '../accounts/payloads.js';
import { Allow } from '../api/operations.js';
import { OK, OkPayload } from '../api/payloads.js';
import type { Viewer } from '../sessions/authenticator.js';
import { CurrentViewer } from '../sessions/context.js';
import type { Moderation } from './moderation.js';
import { UserIdInput, UserIdsInput } from './user-inputs.js';
import { UsersPayload } from './user-payloads.js';

const One = () => Arg('input', () => UserIdInput, { description: 'Whose.' });
const Many = () => Arg('input', () => UserIdsInput, { description: 'Whose.' });

@Resolver()
export class ModerationResolver {
  constructor(private readonly moderation: Moderation) {}

  @Allow('users.approve')
  @Mutation(() => UsersPayload, {
    description:
      "Confirms and approves pending accounts without their links. Check the addresses first: a sign-up may be a stranger's.",
  })
  async activateUsers(@Many() { ids }: UserIdsInput, @CurrentViewer() viewer: Viewer) {
    return { users: await this.moderation.activate(viewer, ids), errors: [] };
  }

  @Allow('users.approve')
  @Mutation(() => UsersPayload, {
    description:
      'Approves sign-ups. Each becomes active, and is told, once its address is confirmed.',
  })
  async approveUsers(@Many() { ids }: UserIdsInput, @CurrentViewer() viewer: Viewer) {
    return { users: await this.moderation.approve(viewer, ids), errors: [] };
  }

  @Allow('users.suspend')
  @Mutation(() => UserPayload, {
    description: 'Bars an account, and ends its sessions and sockets at once.',
  })
  async suspendUser(@One() { id }: UserIdInput, @CurrentViewer() viewer: Viewer) {
    return { user: await this.moderation.suspend(viewer, id), errors: [] };
  }

  @Allow('users.suspend')
  @Mutation(() => UserPayload, {
    description: 'Lifts a suspension. An unconfirmed account goes back to PENDING.',
  })
  async restoreUser(@One() { id }: UserIdInput, @CurrentViewer() viewer: Viewer) {
    return { user: await this.moderation.restore(viewer, id), errors: [] };
  }

  @Allow('users.suspend')
  @Mutation(() => UserPayload, { description: 'Logs someone out everywhere.' })
  async endUserSessions(@One() { id }: UserIdInput, @CurrentViewer() viewer: Viewer) {
    return { user: await this.moderation.endSessions(viewer, id), errors: [] };
  }

  @Allow('users.edit')
  @Mutation(() => UserPayload, { description: 'Mails someone a reset link.' })
  async sendPasswordReset(@One() { id }: UserIdInput, @CurrentViewer() viewer: Viewer) {
    return { user: await this.moderation.sendReset(viewer, id), errors: [] };
  }

  @Allow('users.create')
  @Mutation(() => UserPayload, {
    description: 'Mails a new invitation to someone who has yet to use the account.',
  })
  async sendInvitation(@One() { id }: UserIdInput, @CurrentViewer() viewer: Viewer) {
    return { user: await this.moderation.sendInvitation(viewer, id), errors: [] };
  }

  @Allow('users.recover')
  @Mutation(() => UserPayload, {
    description: "Removes someone's second factors, ends their sessions and tells them.",
  })
  async clearSecondFactors(@One() { id }: UserIdInput, @CurrentViewer() viewer: Viewer) {
    return { user: await this.moderation.clearSecondFactors(viewer, id), errors: [] };
  }

  @Allow('users.delete')
  @Mutation(() => OkPayload, { description: 'Deletes an account for good.' })
  async deleteUser(@One() { id }: UserIdInput, @CurrentViewer() viewer: Viewer) {
    await this.moderation.delete(viewer, id);
    return OK;
  }
}
