import { Field, ObjectType } from 'type-graphql';
import { Payload } from '../api/payloads.js';
import { UserKind } from '../rules/vocabulary.js';
import { AuthPayload } from '../sessions/payloads.js';

@ObjectType({ description: 'A login that goes on at the provider.' })
export class ProviderFlowPayload extends Payload {
  @Field(() => String, { nullable: true, description: 'Send the browser here. Null on errors.' })
  url!: string | null;

  @Field(() => String, {
    nullable: true,
    description:
      'A secret for `finishProviderLogin`, good once within 15 minutes. Keep it in `sessionStorage`, never in a URL.',
  })
  flow!: string | null;
}

@ObjectType({ description: 'Someone whom the provider vouches for, and who has no account yet.' })
export class Newcomer {
  @Field(() => String, { description: 'A secret, good for one `signUpWithProvider`.' })
  ticket!: string;

  @Field(() => Date, { description: 'After this, the login starts again.' })
  expiresAt!: Date;

  @Field(() => String, { description: 'The verified address, which the account will have.' })
  email!: string;

  @Field(() => String, { nullable: true, description: 'From the provider, if it gave one.' })
  firstName!: string | null;

  @Field(() => String, { nullable: true, description: 'From the provider, if it gave one.' })
  lastName!: string | null;

  @Field(() => [UserKind], { description: 'What the address and the sign-up policy allow.' })
  kinds!: UserKind[];
}

@ObjectType({ description: 'The result of a login through the provider.' })
export class ProviderLoginPayload extends AuthPayload {
  @Field(() => Newcomer, {
    nullable: true,
    description: 'In place of tokens, and with no error, when there is no account yet.',
  })
  newcomer?: Newcomer;
}
