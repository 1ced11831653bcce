import { Arg, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import { UserPayload } from '../accounts/payloads.js';
import { User } from '../accounts/user.js';
import { Allow } from '../api/operations.js';
import type { Viewer } from '../sessions/authenticator.js';
import { CurrentViewer } from '../sessions/context.js';
import { AvatarSize } from './avatar.js';
import type { Avatars } from './avatars.js';
import { SetAvatarInput } from './inputs.js';

@Resolver(() => User)
export class AvatarResolver {
  constructor(private readonly avatars: Avatars) {}

  @FieldResolver(() => String, {
    nullable: true,
    description:
      'A square WebP picture, or null. The URL needs no token, and changes with the picture.',
  })
  avatarUrl(
    @Root() user: User,
    @Arg('size', () => AvatarSize, { defaultValue: AvatarSize.LARGE, description: 'Which size.' })
    size: AvatarSize,
  ): string | null {
    return this.avatars.urlOf(user, size);
  }

  @Allow('signed-in')
  @Mutation(() => UserPayload, {
    description:
      "Sets the caller's avatar: upright, cropped to a square, and without its metadata.",
  })
  async setAvatar(
    @Arg('input', () => SetAvatarInput, { description: 'The picture.' })
    { image }: SetAvatarInput,
    @CurrentViewer() viewer: Viewer,
  ): Promise<UserPayload> {
    return { user: await this.avatars.set(viewer, image), errors: [] };
  }

  @Allow('signed-in')
  @Mutation(() => UserPayload, { description: "Removes the caller's avatar, if there is one." })
  async removeAvatar(@CurrentViewer() viewer: Viewer): Promise<UserPayload> {
    return { user: await this.avatars.remove(viewer), errors: [] };
  }
}
