import { Field, InputType } from 'type-graphql';
import { IsOptional } from '../api/class-validator.js';
import { Obeys } from '../api/constraints.js';
import { BIOGRAPHY_MAX_LENGTH } from '../rules/profile.js';
import { Gender } from '../rules/vocabulary.js';

@InputType({
  description: 'Changes to a profile. A field that is left out or null stays as it is.',
})
export class UpdateProfileInput {
  @IsOptional()
  @Obeys('firstName')
  @Field(() => String, { nullable: true, description: 'In any script.' })
  firstName?: string | null;

  @IsOptional()
  @Obeys('lastName')
  @Field(() => String, { nullable: true, description: 'In any script.' })
  lastName?: string | null;

  @Field(() => Gender, {
    nullable: true,
    description: 'UNDISCLOSED is always on offer.',
  })
  gender?: Gender | null;

  @IsOptional()
  @Obeys('level')
  @Field(() => String, {
    nullable: true,
    description: 'Students only: one of the levels.',
  })
  level?: string | null;

  @IsOptional()
  @Obeys('title')
  @Field(() => String, {
    nullable: true,
    description: 'Lecturers only: one of the titles.',
  })
  title?: string | null;

  @IsOptional()
  @Obeys('biography')
  @Field(() => String, {
    nullable: true,
    description: `Plain text of at most ${BIOGRAPHY_MAX_LENGTH} characters. An empty string clears it.`,
  })
  biography?: string | null;
}

@InputType({ description: 'What `setAvatar` needs.' })
export class SetAvatarInput {
  @Field(() => String, {
    description: 'A JPEG, PNG or WebP file of at most 5 MB, in base64 or as a base64 `data:` URL.',
  })
  image!: string;
}

const CURRENT_PASSWORD = 'The current password. A wrong one counts as a guess, as at login.';

@InputType({ description: 'What `changeEmail` needs.' })
export class ChangeEmailInput {
  @Obeys('email')
  @Field(() => String, { description: "The new address, at a domain of the account's kind." })
  email!: string;

  @Field(() => String, { description: CURRENT_PASSWORD })
  password!: string;
}

@InputType({ description: 'What `confirmEmailChange` needs.' })
export class ConfirmEmailChangeInput {
  @Field(() => String, { description: 'The token in the mailed link.' })
  token!: string;
}

@InputType({ description: 'What `deleteMyAccount` needs.' })
export class DeleteMyAccountInput {
  @Field(() => String, { description: CURRENT_PASSWORD })
  password!: string;
}
