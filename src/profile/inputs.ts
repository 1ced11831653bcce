import { IsOptional } from 'class-validator';
import { Field, InputType } from 'type-graphql';
import { Obeys } from '../api/constraints.js';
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

  @Field(() => Gender, { nullable: true, description: 'UNDISCLOSED is always on offer.' })
  gender?: Gender | null;

  @IsOptional()
  @Obeys('level')
  @Field(() => String, { nullable: true, description: 'Students only: one of the levels.' })
  level?: string | null;

  @IsOptional()
  @Obeys('title')
  @Field(() => String, { nullable: true, description: 'Lecturers only: one of the titles.' })
  title?: string | null;
}
