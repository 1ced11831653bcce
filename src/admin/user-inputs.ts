import { Field, ID, InputType } from 'type-graphql';
import { IsOptional, ValidateIf } from '../api/class-validator.js';
import { Obeys } from '../api/constraints.js';
import { UpdateProfileInput } from '../profile/inputs.js';
import { AccountStatus, UserKind } from '../rules/vocabulary.js';

export const MOST_AT_ONCE = 1000;

@InputType({ description: 'Which accounts. They must match every field that is given.' })
export class UserFilter {
  @Field(() => String, {
    nullable: true,
    description:
      'Words that must each be part of the username, address or names. Case, diacritics and slashes make no difference.',
  })
  search?: string | null;

  @Field(() => UserKind, { nullable: true, description: 'Students or lecturers.' })
  kind?: UserKind | null;

  @Field(() => String, { nullable: true, description: 'Students of this level.' })
  level?: string | null;

  @Field(() => AccountStatus, { nullable: true, description: 'Accounts with this status.' })
  status?: AccountStatus | null;

  @Field(() => ID, { nullable: true, description: 'Holders of this role.' })
  roleId?: string | null;

  @Field(() => Boolean, { nullable: true, description: 'Sign-ups that wait for approval.' })
  awaitingApproval?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'Superusers, or everyone else.' })
  superuser?: boolean | null;
}

@InputType({ description: 'An account that staff make. The profile may be left to its owner.' })
export class CreateUserInput extends UpdateProfileInput {
  @Field(() => UserKind, { description: 'A student or a lecturer.' })
  kind!: UserKind;

  @ValidateIf(({ kind }: CreateUserInput, value) => kind === UserKind.STUDENT || Boolean(value))
  @Obeys('username')
  @Field(() => String, {
    nullable: true,
    description: "A student's matriculation number. A lecturer's is generated when left out.",
  })
  username?: string | null;

  @Obeys('email')
  @Field(() => String, { description: 'Where the invitation goes.' })
  email!: string;
}

@InputType({
  description: 'Changes to an account. A field that is left out or null stays as it is.',
})
export class UpdateUserInput extends UpdateProfileInput {
  @Field(() => ID, { description: 'The account.' })
  id!: string;

  @IsOptional()
  @Obeys('username')
  @Field(() => String, { nullable: true, description: 'Only a superuser may change it.' })
  username?: string | null;

  @IsOptional()
  @Obeys('email')
  @Field(() => String, {
    nullable: true,
    description:
      'Takes effect at once, kills open links, and tells the old address. The caller must hold every permission that the account does.',
  })
  email?: string | null;
}

@InputType({ description: 'Names one account.' })
export class UserIdInput {
  @Field(() => ID, { description: 'The account.' })
  id!: string;
}

@InputType({ description: 'Names several accounts.' })
export class UserIdsInput {
  @Field(() => [ID], { description: `Up to ${MOST_AT_ONCE} accounts.` })
  ids!: string[];
}
