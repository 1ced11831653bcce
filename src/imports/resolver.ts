import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import type { Caller } from '../api/caller.js';
import { Allow } from '../api/operations.js';
import type { Viewer } from '../sessions/authenticator.js';
import { CurrentViewer } from '../sessions/context.js';
import { ImportRosterInput, ImportRosterPayload } from './types.js';
import type { Uploads } from './uploads.js';

@Resolver()
export class ImportsResolver {
  constructor(private readonly uploads: Uploads) {}

  @Allow('users.import')
  @Mutation(() => ImportRosterPayload, {
    description:
      'Invites the new people of a roster and updates the others. With a bad row nothing is written, unless `skipInvalid` is set.',
  })
  importRoster(
    @Arg('input', () => ImportRosterInput, { description: 'The file, and how to take it.' })
    input: ImportRosterInput,
    @CurrentViewer() { user }: Viewer,
    @Ctx('caller') { address }: Caller,
  ): Promise<ImportRosterPayload> {
    return this.uploads.importRoster(input, { user, address });
  }
}
