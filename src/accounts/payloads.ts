import { Field, ObjectType } from 'type-graphql';
import { Payload } from '../api/payloads.js';
import { User } from './user.js';

@ObjectType({ description: 'The result of a mutation that changes an account.' })
export class UserPayload extends Payload {
  @Field(() => User, { nullable: true, description: 'The account as it now is; null on errors.' })
  user!: User | null;
}
