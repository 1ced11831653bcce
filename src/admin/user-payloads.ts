import { Field, Int, ObjectType } from 'type-graphql';
import { User } from '../accounts/user.js';
import { Page } from '../api/pages.js';
import { Payload } from '../api/payloads.js';

@ObjectType({ description: 'Accounts, in the order of their usernames.' })
export class UserPage extends Page {
  @Field(() => [User], { description: 'The accounts on this page.' })
  nodes!: User[];

  count!: () => Promise<number>;

  @Field(() => Int, { description: 'How many match in all. It reads them all, so ask once.' })
  totalCount(): Promise<number> {
    return this.count();
  }
}

@ObjectType({ description: 'The result of a mutation on several accounts.' })
export class UsersPayload extends Payload {
  @Field(() => [User], { description: 'Those that changed. The rest needed no change.' })
  users!: User[];
}
