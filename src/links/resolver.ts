import { Arg, Ctx, Field, ObjectType, Query, Resolver } from 'type-graphql';
import type { Caller } from '../api/caller.js';
import { Allow } from '../api/operations.js';
import { Payload } from '../api/payloads.js';
import { namesOf } from '../rules/rules.js';
import { LinkPurpose } from './link.js';
import { addressFor, type Links } from './links.js';

@ObjectType({ description: 'What a page needs to know before it offers to use a link.' })
class LinkCheck extends Payload {
  @Field(() => String, { nullable: true, description: "The account's username; null on errors." })
  username!: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'The address that it was sent to; null on errors.',
  })
  email!: string | null;

  @Field(() => Boolean, { description: 'Whether a password must be chosen to use the link.' })
  needsPassword!: boolean;

  @Field(() => [String], { description: 'The `related` argument for `checkPassword`.' })
  related!: string[];
}

@Resolver()
export class LinksResolver {
  constructor(private readonly links: Links) {}

  @Allow('anyone')
  @Query(() => LinkCheck, { description: 'Says whether a link is alive, without using it up.' })
  async checkLink(
    @Arg('token', () => String, { description: 'The token in the link.' })
    token: string,
    @Arg('purpose', () => LinkPurpose, { description: 'What the link should be for.' })
    purpose: LinkPurpose,
    @Ctx('caller') caller: Caller,
  ): Promise<LinkCheck> {
    const user = await this.links.inspect(token, purpose, caller);
    return {
      username: user.username,
      email: addressFor(user, purpose),
      needsPassword:
        purpose === LinkPurpose.PASSWORD_RESET ||
        (purpose === LinkPurpose.ACTIVATION && user.passwordHash === null),
      related: namesOf(user),
      errors: [],
    };
  }
}
