import { Field, InputType } from 'type-graphql';
import { Obeys } from '../api/constraints.js';

@InputType({ description: 'What `requestPasswordReset` needs.' })
export class RequestPasswordResetInput {
  @Obeys('email')
  @Field(() => String, { description: "The account's address." })
  email!: string;
}

@InputType({ description: 'What `resetPassword` needs.' })
export class ResetPasswordInput {
  @Field(() => String, { description: 'The token in the mailed link.' })
  token!: string;

  @Obeys('password')
  @Field(() => String, { description: 'The new password.' })
  password!: string;
}

@InputType({ description: 'What `changePassword` needs.' })
export class ChangePasswordInput {
  @Field(() => String, {
    description: 'A wrong one counts as a guess, as at login. Empty when the account has none.',
  })
  currentPassword!: string;

  @Obeys('password')
  @Field(() => String, { description: 'The new password.' })
  newPassword!: string;
}
