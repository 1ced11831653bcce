import { Field, ID, InputType, ObjectType } from 'type-graphql';
import { Page } from '../api/pages.js';

@ObjectType('AuditEvent', { description: 'A security event, or something that staff did.' })
export class AuditView {
  @Field(() => ID, { description: 'Rises with time.' })
  id!: string;

  @Field(() => String, { description: 'A noun and what happened, as in `account.suspended`.' })
  action!: string;

  @Field(() => ID, {
    nullable: true,
    description: 'Who did it. Null for the command line, or someone not logged in.',
  })
  actorId!: string | null;

  @Field(() => String, { nullable: true, description: 'Their username, while the account exists.' })
  actor!: string | null;

  @Field(() => ID, { nullable: true, description: 'The account that it happened to, if any.' })
  subjectId!: string | null;

  @Field(() => String, { nullable: true, description: 'Its username, while the account exists.' })
  subject!: string | null;

  @Field(() => String, { nullable: true, description: 'Where the request came from.' })
  ipAddress!: string | null;

  @Field(() => String, { description: 'A JSON object, whose keys depend on the action.' })
  details!: string;

  @Field(() => Date, { description: 'When it happened.' })
  createdAt!: Date;
}

@ObjectType({ description: 'Audit events, newest first.' })
export class AuditPage extends Page {
  @Field(() => [AuditView], { description: 'The events on this page.' })
  nodes!: AuditView[];
}

@InputType({ description: 'Which events. They must match every field that is given.' })
export class AuditFilter {
  @Field(() => String, { nullable: true, description: 'An action or its start, as in `login.`.' })
  action?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'The ID, username or address of the actor or the subject.',
  })
  person?: string | null;

  @Field(() => String, { nullable: true, description: 'Where the request came from.' })
  ipAddress?: string | null;

  @Field(() => Date, { nullable: true, description: 'At or after this.' })
  from?: Date | null;

  @Field(() => Date, { nullable: true, description: 'Before this.' })
  to?: Date | null;
}
