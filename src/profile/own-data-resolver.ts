import { Arg, Ctx, Field, Mutation, ObjectType, Resolver } from 'type-graphql';
import type { Caller } from '../api/caller.js';
import { Allow } from '../api/operations.js';
import { OK, OkPayload, Payload } from '../api/payloads.js';
import type { Viewer } from '../sessions/authenticator.js';
import { CurrentViewer } from '../sessions/context.js';
import { DeleteMyAccountInput } from './inputs.js';
import type { OwnData } from './own-data.js';

@ObjectType({ description: 'The result of `exportMyData`.' })
class DataExportPayload extends Payload {
  @Field(() => String, { nullable: true, description: 'JSON text, fit to save; null on errors.' })
  json!: string | null;
}

@Resolver()
export class OwnDataResolver {
  constructor(private readonly ownData: OwnData) {}

  @Allow('signed-in')
  @Mutation(() => DataExportPayload, {
    description:
      "The caller's profile, roles, sessions, audit events and avatar. The export is itself audited.",
  })
  async exportMyData(@CurrentViewer() viewer: Viewer): Promise<DataExportPayload> {
    return { json: await this.ownData.export(viewer), errors: [] };
  }

  @Allow('signed-in')
  @Mutation(() => OkPayload, {
    description: "Deletes the caller's account for good, and ends its sessions.",
  })
  async deleteMyAccount(
    @Arg('input', () => DeleteMyAccountInput, { description: 'The password.' })
    input: DeleteMyAccountInput,
    @CurrentViewer() viewer: Viewer,
    @Ctx('caller') caller: Caller,
  ): Promise<OkPayload> {
    await this.ownData.delete(viewer, input, caller);
    return OK;
  }
}
