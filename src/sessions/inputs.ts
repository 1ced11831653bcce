import { Field, ID, InputType } from 'type-graphql';

/** What every way of logging in lets the client choose. */
@InputType()
export abstract class SessionChoices {
  @Field(() => Boolean, {
    nullable: true,
    defaultValue: false,
    description: 'Keep the session for 14 days rather than 12 hours, or as the operator has set.',
  })
  rememberMe?: boolean | null;

  @Field(() => Boolean, {
    nullable: true,
    defaultValue: false,
    description: 'Put the refresh token in an HttpOnly cookie, and leave it out of the response.',
  })
  useCookie?: boolean | null;
}

@InputType({ description: 'What `login` needs.' })
export class LoginInput extends SessionChoices {
  @Field(() => String, { description: 'Username or email. Case and slashes make no difference.' })
  identifier!: string;

  @Field(() => String, { description: 'The password.' })
  password!: string;
}

@InputType({ description: 'What `refreshSession` needs.' })
export class RefreshSessionInput {
  @Field(() => String, {
    nullable: true,
    description: 'The newest refresh token. Without it, the cookie is read and renewed.',
  })
  refreshToken?: string | null;
}

@InputType({ description: 'What `revokeSession` needs.' })
export class RevokeSessionInput {
  @Field(() => ID, { description: 'A session from `mySessions`.' })
  id!: string;
}
