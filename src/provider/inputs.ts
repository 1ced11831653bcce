import { Field, ID, InputType } from 'type-graphql';
import { ValidateIf } from '../api/class-validator.js';
import { Obeys } from '../api/constraints.js';
import { Gender, UserKind } from '../rules/vocabulary.js';
import { SessionChoices } from '../sessions/inputs.js';

const IfGiven = () => ValidateIf((_input, value) => typeof value === 'string');

@InputType({ description: 'What `finishProviderLogin` needs.' })
export class FinishProviderLoginInput extends SessionChoices {
  @Field(() => String, { description: 'From `startProviderLogin`, in this same browser.' })
  flow!: string;

  @Field(() => String, { description: 'The query string that the provider came back with.' })
  query!: string;
}

@InputType({ description: "A newcomer's form. What it leaves out, `updateProfile` can add." })
export class SignUpWithProviderInput extends SessionChoices {
  @Field(() => String, { description: "The newcomer's `ticket`." })
  ticket!: string;

  @Field(() => UserKind, { description: "One of the newcomer's `kinds`." })
  kind!: UserKind;

  @ValidateIf(({ kind }: SignUpWithProviderInput) => kind === UserKind.STUDENT)
  @Obeys('username')
  @Field(() => String, {
    nullable: true,
    description: "A student's matriculation number. A lecturer's username is generated.",
  })
  username?: string | null;

  @IfGiven()
  @Obeys('firstName')
  @Field(() => String, { nullable: true, description: "Without it, the provider's is kept." })
  firstName?: string | null;

  @IfGiven()
  @Obeys('lastName')
  @Field(() => String, { nullable: true, description: "Without it, the provider's is kept." })
  lastName?: string | null;

  @IfGiven()
  @Obeys('level')
  @Field(() => String, { nullable: true, description: 'One of `signUpRules.levels`.' })
  level?: string | null;

  @IfGiven()
  @Obeys('title')
  @Field(() => String, { nullable: true, description: 'One of `signUpRules.titles`.' })
  title?: string | null;

  @Field(() => Gender, { nullable: true, description: 'UNDISCLOSED is always on offer.' })
  gender?: Gender | null;
}

@InputType({ description: 'What `unlinkIdentity` needs.' })
export class UnlinkIdentityInput {
  @Field(() => ID, { description: 'An identity from `myIdentities`.' })
  id!: string;
}
