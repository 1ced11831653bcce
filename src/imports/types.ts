import { Field, InputType, Int, ObjectType } from 'type-graphql';
import { describeEnum } from '../api/enums.js';
import { Payload, UserError } from '../api/payloads.js';
import { UserKind } from '../rules/vocabulary.js';
import { ImportAction } from './plan.js';

describeEnum(ImportAction, 'ImportAction', 'What an import does about a row.', {
  CREATE: 'A new account, with an invitation.',
  UPDATE: 'The account exists, and changes.',
  SKIP: 'The account exists as it is, or the row repeats an earlier one.',
  ERROR: 'The row has `errors`.',
});

const optional = (description: string) => ({ nullable: true, description });

@InputType({ description: 'What `importRoster` needs.' })
export class ImportRosterInput {
  @Field(() => String, { description: 'A CSV, TSV or xlsx file, in base64.' })
  file!: string;

  @Field(() => Boolean, optional('Report what would happen, and change nothing.'))
  dryRun?: boolean | null;

  @Field(() => Boolean, optional('Import the good rows even when there are bad ones.'))
  skipInvalid?: boolean | null;

  @Field(
    () => String,
    optional("A text file's encoding, such as `windows-1252`, if it is asked for."),
  )
  encoding?: string | null;

  @Field(() => String, optional("The sheet's name, when several of a workbook's hold a roster."))
  sheet?: string | null;

  @Field(() => UserKind, optional("The kind of rows that don't say. Otherwise they are students."))
  kind?: UserKind | null;
}

@ObjectType({
  description: 'A row of an import, with its values as they are, or would be, stored.',
})
export class ImportRow {
  @Field(() => Int, { description: 'Where the row starts in the file, from 1.' })
  line!: number;

  @Field(() => ImportAction, { description: 'What is done, or would be if the import applied.' })
  action!: ImportAction;

  @Field(() => UserKind, optional('Student or lecturer.'))
  kind!: UserKind | null;

  @Field(() => String, optional('Generated for a lecturer who has none.'))
  username!: string | null;

  @Field(() => String, optional('In lower case.'))
  email!: string | null;

  @Field(() => String, optional('Null when there is none.'))
  firstName!: string | null;

  @Field(() => String, optional('Null when there is none.'))
  lastName!: string | null;

  @Field(() => String, optional("A student's level."))
  level!: string | null;

  @Field(() => String, optional("A lecturer's title."))
  title!: string | null;

  @Field(() => [UserError], { description: 'Empty unless the action is ERROR.' })
  errors!: UserError[];
}

@ObjectType({ description: 'How many rows have each action.' })
export class ImportCounts {
  @Field(() => Int, { description: 'New accounts.' })
  create!: number;

  @Field(() => Int, { description: 'Changed accounts.' })
  update!: number;

  @Field(() => Int, { description: 'Rows that change nothing.' })
  skip!: number;

  @Field(() => Int, { description: 'Bad rows.' })
  error!: number;
}

@ObjectType({ description: 'The result of `importRoster`.' })
export class ImportRosterPayload extends Payload {
  @Field(
    () => [ImportRow],
    optional("Given even when bad rows stop the import. Null when the file can't be read."),
  )
  rows!: Promise<ImportRow>[];

  @Field(() => ImportCounts, optional("Null when the file can't be read."))
  counts!: ImportCounts;

  @Field(() => [String], optional('What was assumed or passed over, in sentences fit to show.'))
  notes!: string[];

  @Field(() => Boolean, optional('True when the rows were written.'))
  applied!: boolean;
}
