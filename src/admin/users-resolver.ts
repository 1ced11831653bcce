import { Arg, Args, ID, Mutation, Query, Resolver } from 'type-graphql';
import { UserPayload } from '../accounts/payloads.js';
import { User } from '../accounts/user.js';
import { Allow } from '../api/operations.js';
import { PageArgs } from '../api/pages.js';
import type { Viewer } from '../sessions/authenticator.js';
import { CurrentViewer } from '../sessions/context.js';
import type { Directory } from './directory.js';
import type { UserEditor } from './user-editor.js';
import { CreateUserInput, UpdateUserInput, UserFilter } from './user-inputs.js';
import { UserPage } from './user-payloads.js';

@Resolver()
export class UsersResolver {
  constructor(
    private readonly directory: Directory,
    private readonly editor: UserEditor,
  ) {}

  @Allow('users.read')
  @Query(() => UserPage, { description: 'Lists and searches accounts.' })
  users(
    @Arg('filter', () => UserFilter, { nullable: true, description: 'Left out: everyone.' })
    filter: UserFilter | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<UserPage> {
    return this.directory.list(filter ?? {}, page);
  }

  @Allow('users.read')
  @Query(() => User, { nullable: true, description: 'One account, or null.' })
  user(@Arg('id', () => ID, { description: 'Its ID.' }) id: string): Promise<User | null> {
    return this.directory.find(id);
  }

  @Allow('users.create')
  @Mutation(() => UserPayload, {
    description: 'Makes an account, whatever the sign-up policy, and mails an invitation.',
  })
  async createUser(
    @Arg('input', () => CreateUserInput, { description: 'The account.' }) input: CreateUserInput,
    @CurrentViewer() viewer: Viewer,
  ): Promise<UserPayload> {
    return { user: await this.editor.create(viewer, input), errors: [] };
  }

  @Allow('users.edit')
  @Mutation(() => UserPayload, { description: "Changes someone's account." })
  async updateUser(
    @Arg('input', () => UpdateUserInput, { description: 'The changes.' }) input: UpdateUserInput,
    @CurrentViewer() viewer: Viewer,
  ): Promise<UserPayload> {
    return { user: await this.editor.update(viewer, input), errors: [] };
  }
}
