import { Field, InputType } from 'type-graphql';
import { ValidateIf } from '../api/class-validator.js';
import { Obeys } from '../api/constraints.js';
import { Gender } from '../rules/vocabulary.js';

@InputType({ description: "A student's sign-up form. `checkSignUp` judges a draft of it." })
export class SignUpStudentInput {
  @Obeys('username')
  @Field(() => String, { description: 'The matriculation number, with or without slashes.' })
  username!: string;

  @Obeys('email')
  @Field(() => String, { description: 'An address at one of `studentEmailDomains`.' })
  email!: string;

  @Obeys('firstName')
  @Field(() => String, { description: 'In any script.' })
  firstName!: string;

  @Obeys('lastName')
  @Field(() => String, { description: 'In any script.' })
  lastName!: string;

  @Obeys('level')
  @Field(() => String, { description: 'One of `signUpRules.levels`.' })
  level!: string;

  @Obeys('gender')
  @Field(() => Gender, { description: 'UNDISCLOSED is always on offer.' })
  gender!: Gender;

  @Obeys('password')
  @Field(() => String, { description: 'Never trimmed, and never changed in case.' })
  password!: string;

  @ValidateIf((_input, value) => typeof value === 'string')
  @Obeys('passwordConfirmation')
  @Field(() => String, { nullable: true, description: 'The password again. Checked when given.' })
  passwordConfirmation?: string | null;
}

@InputType({ description: "A lecturer's sign-up form." })
export class SignUpLecturerInput {
  @Obeys('email')
  @Field(() => String, { description: 'An address at one of `lecturerEmailDomains`.' })
  email!: string;
}

@InputType({ description: 'What `activateAccount` needs.' })
export class ActivateAccountInput {
  @Field(() => String, { description: 'The token in the mailed link.' })
  token!: string;

  @Obeys('password')
  @Field(() => String, {
    nullable: true,
    description:
      "Required when the account has none yet, as a lecturer's. Otherwise it replaces the one chosen at sign-up.",
  })
  password?: string | null;
}

@InputType({ description: 'What `resendActivation` needs.' })
export class ResendActivationInput {
  @Obeys('email')
  @Field(() => String, { description: 'The address that was signed up.' })
  email!: string;
}
