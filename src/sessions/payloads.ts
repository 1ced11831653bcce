import { Field, ID, ObjectType } from 'type-graphql';
import { User } from '../accounts/user.js';
import { Payload } from '../api/payloads.js';

@ObjectType({ description: 'The proof of a session.' })
export class Tokens {
  @Field(() => String, { description: 'A JWT, to be sent as `Authorization: Bearer …`.' })
  accessToken!: string;

  @Field(() => Date, { description: 'Refresh the session before this.' })
  accessTokenExpiresAt!: Date;

  @Field(() => String, {
    nullable: true,
    description: 'Good for one `refreshSession`. Null when it went into the cookie.',
  })
  refreshToken!: string | null;
}

@ObjectType({ description: 'A login that waits for its second factor.' })
export class LoginChallenge {
  @Field(() => String, { description: 'For `completeLogin`, and for nothing else.' })
  token!: string;

  @Field(() => Date, { description: 'After this, the login starts again.' })
  expiresAt!: Date;

  @Field(() => Boolean, { description: 'Whether the account has an authenticator app.' })
  authenticatorApp!: boolean;

  @Field(() => Boolean, { description: 'Whether it has a passkey. A recovery code always serves.' })
  passkey!: boolean;
}

@ObjectType({ description: 'The result of a login or a refresh.' })
export class AuthPayload extends Payload {
  @Field(() => Tokens, { nullable: true, description: 'Null on errors.' })
  tokens!: Tokens | null;

  @Field(() => User, { nullable: true, description: 'Who is logged in; null on errors.' })
  user!: User | null;

  @Field(() => LoginChallenge, {
    nullable: true,
    description: 'Comes with SECOND_FACTOR_REQUIRED.',
  })
  challenge?: LoginChallenge;
}

@ObjectType('Session', { description: 'A login on one device.' })
export class SessionView {
  @Field(() => ID, { description: 'The `sid` of its access tokens.' })
  id!: string;

  @Field(() => Boolean, { description: 'Whether this request belongs to it.' })
  current!: boolean;

  @Field(() => Date, { description: 'When the person logged in.' })
  createdAt!: Date;

  @Field(() => Date, { description: 'Its login or its latest refresh.' })
  lastSeenAt!: Date;

  @Field(() => String, { nullable: true, description: 'The User-Agent header of its login.' })
  userAgent!: string | null;

  @Field(() => String, { nullable: true, description: 'The address at which it was last seen.' })
  ipAddress!: string | null;
}
