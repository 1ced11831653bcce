import { Arg, Ctx, Field, ID, ObjectType, Query, Resolver } from 'type-graphql';
import { User } from '../accounts/user.js';
import type { Caller } from '../api/caller.js';
import { Allow } from '../api/operations.js';
import type { Authenticator } from './authenticator.js';
import { rightsInForce } from './standing.js';

@ObjectType({ description: 'What an access token stands for at this moment.' })
class TokenCheck {
  @Field(() => Boolean, {
    description:
      'False for a bad, expired or revoked token, and for one that may only enrol a second factor.',
  })
  valid!: boolean;

  @Field(() => User, {
    nullable: true,
    description: 'Its account as it is now; null unless valid.',
  })
  user?: User;

  @Field(() => [String], { description: 'The permissions that a new token would carry.' })
  permissions!: string[];

  @Field(() => Boolean, { description: "Whether a new token would be a superuser's." })
  superuser!: boolean;

  @Field(() => ID, { nullable: true, description: 'Its session; null unless valid.' })
  sessionId?: string;

  @Field(() => Date, { nullable: true, description: 'When it expires; null unless valid.' })
  expiresAt?: Date;
}

@Resolver()
export class VerifyResolver {
  constructor(private readonly authenticator: Authenticator) {}

  @Allow('anyone')
  @Query(() => TokenCheck, {
    description:
      "For a service that can't wait for a token to expire. It tells no more than `me` would, given the same token.",
  })
  async verifyToken(
    @Arg('token', () => String, { description: 'An access token, without "Bearer".' })
    token: string,
    @Ctx('caller') caller: Caller,
  ): Promise<TokenCheck> {
    const viewer = await this.authenticator.tryToken(token, caller);
    if (!viewer || viewer.mustEnrol) return { valid: false, permissions: [], superuser: false };
    const { user, sessionId, tokenExpiresAt: expiresAt } = viewer;
    return {
      valid: true,
      user,
      sessionId,
      expiresAt,
      ...rightsInForce(user, viewer.needsSecondFactor),
    };
  }
}
