import { Field, InputType, Int, ObjectType } from 'type-graphql';
import { UserError } from '../api/payloads.js';
import { ErrorCode, Gender, SignUpPolicy, UserKind } from '../rules/vocabulary.js';

@ObjectType({ description: 'One line of the checklist that a form ticks off as the person types.' })
export class RuleResult {
  @Field(() => ErrorCode, { description: 'The error that breaking this rule gives.' })
  code!: ErrorCode;

  @Field(() => String, { description: 'The rule in a few words, fit to show.' })
  description!: string;

  @Field(() => Boolean, { description: 'Whether the value keeps it. An empty value keeps none.' })
  passed!: boolean;
}

@ObjectType({ description: 'The verdict on one field.' })
export class FieldCheck {
  @Field(() => String, { description: "The field's name." })
  field!: string;

  @Field(() => Boolean, { description: 'True when there are no errors.' })
  valid!: boolean;

  @Field(() => Boolean, {
    nullable: true,
    description:
      'Username and email only. Null when the value breaks a rule, or availability is concealed.',
  })
  available!: boolean | null;

  @Field(() => Int, { nullable: true, description: 'Password only: from 0 to 4, and advisory.' })
  strength!: number | null;

  @Field(() => [RuleResult], { description: 'Every rule of the field, passed or failed.' })
  rules!: RuleResult[];

  @Field(() => [UserError], { description: 'What a mutation would say of this value.' })
  errors!: UserError[];
}

@ObjectType({ description: 'The verdict on a sign-up form.' })
export class FormCheck {
  @Field(() => Boolean, {
    description: 'True exactly when submitting this draft now would be accepted.',
  })
  valid!: boolean;

  @Field(() => [FieldCheck], {
    description:
      'One entry for each field that the draft holds, so untouched fields show no error.',
  })
  fields!: FieldCheck[];
}

@InputType({ description: 'A sign-up form as far as it is filled in. Leave untouched fields out.' })
export class SignUpDraft {
  @Field(() => UserKind, {
    description: "Which form. A lecturer's has `email` and no other field.",
  })
  kind!: UserKind;

  @Field(() => String, { nullable: true, description: 'The matriculation number.' })
  username?: string | null;

  @Field(() => String, { nullable: true, description: 'The email address.' })
  email?: string | null;

  @Field(() => String, { nullable: true, description: 'The first name.' })
  firstName?: string | null;

  @Field(() => String, { nullable: true, description: 'The last name.' })
  lastName?: string | null;

  @Field(() => String, { nullable: true, description: 'The level.' })
  level?: string | null;

  @Field(() => Gender, { nullable: true, description: 'The gender.' })
  gender?: Gender | null;

  @Field(() => String, { nullable: true, description: 'The password.' })
  password?: string | null;

  @Field(() => String, { nullable: true, description: 'The password again; never required.' })
  passwordConfirmation?: string | null;
}

@ObjectType({ description: 'Enough to draw the sign-up forms without knowing the institution.' })
export class SignUpRules {
  @Field(() => String, { description: "The institution's name." })
  institution!: string;

  @Field(() => [String], {
    description: 'What a matriculation number may start with. Empty means anything.',
  })
  studentUsernamePrefixes!: string[];

  @Field(() => Int, { description: 'Least length of a matriculation number, without slashes.' })
  studentUsernameMinLength!: number;

  @Field(() => [String], { description: "Domains of students' addresses. Empty means any." })
  studentEmailDomains!: string[];

  @Field(() => [String], { description: "Domains of lecturers' addresses. Empty means any." })
  lecturerEmailDomains!: string[];

  @Field(() => [String], { description: "The choices for a student's level." })
  levels!: string[];

  @Field(() => [String], { description: "The choices for a lecturer's title." })
  titles!: string[];

  @Field(() => Int, { description: 'Least length of a password.' })
  passwordMinLength!: number;

  @Field(() => SignUpPolicy, { description: 'Who may sign up as a student.' })
  studentPolicy!: SignUpPolicy;

  @Field(() => SignUpPolicy, { description: 'Who may sign up as a lecturer.' })
  lecturerPolicy!: SignUpPolicy;
}
