import { Arg, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { User } from '../accounts/user.js';
import { Allow } from '../api/operations.js';
import { OK, OkPayload } from '../api/payloads.js';
import type { Settings } from '../platform/settings/settings.js';
import type { Viewer } from '../sessions/authenticator.js';
import { CurrentViewer } from '../sessions/context.js';
import { needsSecondFactor } from '../sessions/standing.js';
import type { Enrolment } from './enrolment.js';
import {
  AddPasskeyInput,
  ConfirmAuthenticatorAppInput,
  PasskeyIdInput,
  RenamePasskeyInput,
} from './inputs.js';
import {
  AuthenticatorAppPayload,
  PasskeyOptionsPayload,
  RecoveryCodesPayload,
  SecondFactors,
} from './payloads.js';

@Resolver(() => User)
export class EnrolmentResolver {
  constructor(
    private readonly enrolment: Enrolment,
    private readonly settings: Settings,
  ) {}

  @FieldResolver(() => Boolean, {
    description:
      "True while Matric's permissions, or with REQUIRE_SECOND_FACTOR the whole account, wait for a second factor.",
  })
  needsSecondFactor(@Root() user: User): boolean {
    return needsSecondFactor(user, this.settings);
  }

  @Allow('enrolling')
  @Query(() => SecondFactors, { description: "The caller's second factors." })
  mySecondFactors(@CurrentViewer() { user }: Viewer): Promise<SecondFactors> {
    return this.enrolment.summary(user);
  }

  @Allow('enrolling')
  @Mutation(() => AuthenticatorAppPayload, {
    description: 'Makes a secret, which counts once it is confirmed. Needs recent proof.',
  })
  async startAuthenticatorApp(@CurrentViewer() viewer: Viewer): Promise<AuthenticatorAppPayload> {
    return { ...(await this.enrolment.startApp(viewer)), errors: [] };
  }

  @Allow('enrolling')
  @Mutation(() => RecoveryCodesPayload, {
    description: 'Enrols the app. A first factor ends the other sessions. Needs recent proof.',
  })
  async confirmAuthenticatorApp(
    @Arg('input', () => ConfirmAuthenticatorAppInput, { description: 'Its code.' })
    { code }: ConfirmAuthenticatorAppInput,
    @CurrentViewer() viewer: Viewer,
  ): Promise<RecoveryCodesPayload> {
    return { recoveryCodes: await this.enrolment.confirmApp(viewer, code), errors: [] };
  }

  @Allow('signed-in')
  @Mutation(() => OkPayload, { description: 'Removes the authenticator app. Needs recent proof.' })
  async removeAuthenticatorApp(@CurrentViewer() viewer: Viewer): Promise<OkPayload> {
    await this.enrolment.removeApp(viewer);
    return OK;
  }

  @Allow('enrolling')
  @Mutation(() => PasskeyOptionsPayload, {
    description: 'Options for `navigator.credentials.create`. Needs recent proof.',
  })
  async startPasskeyRegistration(@CurrentViewer() viewer: Viewer): Promise<PasskeyOptionsPayload> {
    return { options: await this.enrolment.startPasskey(viewer), errors: [] };
  }

  @Allow('enrolling')
  @Mutation(() => RecoveryCodesPayload, {
    description: 'Enrols a passkey. A first factor ends the other sessions. Needs recent proof.',
  })
  async addPasskey(
    @Arg('input', () => AddPasskeyInput, { description: 'The passkey.' })
    { name, passkey }: AddPasskeyInput,
    @CurrentViewer() viewer: Viewer,
  ): Promise<RecoveryCodesPayload> {
    return { recoveryCodes: await this.enrolment.addPasskey(viewer, name, passkey), errors: [] };
  }

  @Allow('signed-in')
  @Mutation(() => OkPayload, { description: 'Renames a passkey.' })
  async renamePasskey(
    @Arg('input', () => RenamePasskeyInput, { description: 'Which, and its name.' })
    { id, name }: RenamePasskeyInput,
    @CurrentViewer() viewer: Viewer,
  ): Promise<OkPayload> {
    await this.enrolment.renamePasskey(viewer, id, name);
    return OK;
  }

  @Allow('signed-in')
  @Mutation(() => OkPayload, { description: 'Removes a passkey. Needs recent proof.' })
  async removePasskey(
    @Arg('input', () => PasskeyIdInput, { description: 'Which.' }) { id }: PasskeyIdInput,
    @CurrentViewer() viewer: Viewer,
  ): Promise<OkPayload> {
    await this.enrolment.removePasskey(viewer, id);
    return OK;
  }

  @Allow('signed-in')
  @Mutation(() => RecoveryCodesPayload, {
    description: 'Replaces the recovery codes. Needs recent proof.',
  })
  async renewRecoveryCodes(@CurrentViewer() viewer: Viewer): Promise<RecoveryCodesPayload> {
    return { recoveryCodes: await this.enrolment.renewRecoveryCodes(viewer), errors: [] };
  }
}
