import { Arg, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import { UserPayload } from '../accounts/payloads.js';
import { User } from '../accounts/user.js';
import { Allow } from '../api/operations.js';
import type { Viewer } from '../sessions/authenticator.js';
import { type Context, CurrentViewer } from '../sessions/context.js';
import { UpdateProfileInput } from './inputs.js';
import type { Profiles } from './profiles.js';

@Resolver()
export class ProfileResolver {
  constructor(private readonly profiles: Profiles) {}

  @Allow('anyone')
  @Query(() => User, {
    nullable: true,
    description:
      'The caller. Null without a token; UNAUTHENTICATED with a bad, expired or revoked one.',
  })
  async me(@Ctx() context: Context): Promise<User | null> {
    return (await context.viewer())?.user ?? null;
  }

  @Allow('enrolling')
  @Mutation(() => UserPayload, { description: "Changes the caller's profile." })
  async updateProfile(
    @Arg('input', () => UpdateProfileInput, { description: 'The changes.' })
    input: UpdateProfileInput,
    @CurrentViewer() { user }: Viewer,
  ): Promise<UserPayload> {
    return { user: await this.profiles.update(user, input), errors: [] };
  }
}
