import {
  Arg,
  Args,
  Field,
  ID,
  InputType,
  Int,
  Mutation,
  ObjectType,
  Query,
  Resolver,
} from 'type-graphql';
import { Allow } from '../api/operations.js';
import { Page, PageArgs } from '../api/pages.js';
import { OK, OkPayload } from '../api/payloads.js';
import type { Viewer } from '../sessions/authenticator.js';
import { CurrentViewer } from '../sessions/context.js';
import type { FailedMail } from './failed-mail.js';

@ObjectType('FailedMail', { description: 'A mail whose latest attempt failed.' })
class FailedMailView {
  @Field(() => ID, { description: 'For `retryMail`.' })
  id!: string;

  @Field(() => String, { description: 'Its template, as in `invitation`.' })
  kind!: string;

  @Field(() => String, { description: 'The address.' })
  recipient!: string;

  @Field(() => Int, { description: 'How often it was tried.' })
  attempts!: number;

  @Field(() => String, { description: 'What the mail server or the network said.' })
  lastError!: string | null;

  @Field(() => Date, { description: 'When it became due.' })
  createdAt!: Date;

  @Field(() => Date, { nullable: true, description: 'Null when Matric has given up.' })
  nextAttemptAt!: Date | null;
}

@ObjectType({ description: 'Failed mail, newest first.' })
class FailedMailPage extends Page {
  @Field(() => [FailedMailView], { description: 'The mails on this page.' })
  nodes!: FailedMailView[];
}

@InputType({ description: 'What `retryMail` needs.' })
class RetryMailInput {
  @Field(() => [ID], { description: 'Mails from `failedMail`.' })
  ids!: string[];
}

@Resolver()
export class MailResolver {
  constructor(private readonly failed: FailedMail) {}

  @Allow('mail.manage')
  @Query(() => FailedMailPage, { description: 'Mail that has failed, for good or for now.' })
  failedMail(@Args(() => PageArgs) page: PageArgs): Promise<FailedMailPage> {
    return this.failed.list(page);
  }

  @Allow('mail.manage')
  @Mutation(() => OkPayload, { description: 'Tries failed mail again now, with fresh links.' })
  async retryMail(
    @Arg('input', () => RetryMailInput, { description: 'Which.' }) { ids }: RetryMailInput,
    @CurrentViewer() viewer: Viewer,
  ): Promise<OkPayload> {
    await this.failed.retry(viewer, ids);
    return OK;
  }
}
