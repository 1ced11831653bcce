import { Field, ObjectType } from 'type-graphql';
import { ErrorCode } from '../rules/vocabulary.js';
import './enums.js';

@ObjectType({ description: 'A problem that the person can put right.' })
export class UserError {
  @Field(() => String, {
    nullable: true,
    description: "The input field's name; null when the problem is the request as a whole.",
  })
  field!: string | null;

  @Field(() => ErrorCode, { description: 'What is wrong, for a program.' })
  code!: ErrorCode;

  @Field(() => String, { description: 'What is wrong, in a sentence fit to show.' })
  message!: string;
}

/** The base of whatever a mutation returns. A Refusal becomes one of these. */
@ObjectType()
export abstract class Payload {
  @Field(() => [UserError], {
    description: 'Every problem at once. Unless this is empty, nothing was changed.',
  })
  errors!: UserError[];
}

@ObjectType({ description: 'The result of a mutation that has nothing else to return.' })
export class OkPayload extends Payload {
  @Field(() => Boolean, { description: 'True when there are no errors.' })
  ok!: boolean;
}

export const OK: OkPayload = { ok: true, errors: [] };
