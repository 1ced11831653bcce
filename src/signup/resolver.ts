import { Arg, Ctx, Field, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { UserPayload } from '../accounts/payloads.js';
import type { Caller } from '../api/caller.js';
import { Allow, Stream } from '../api/operations.js';
import { OK, OkPayload, Payload } from '../api/payloads.js';
import type { LinkRequests } from '../links/link-requests.js';
import { AccountStatus } from '../rules/vocabulary.js';
import { type Activation, ACTIVATION_MAIL } from './activation.js';
import {
  ActivateAccountInput,
  ResendActivationInput,
  SignUpLecturerInput,
  SignUpStudentInput,
} from './inputs.js';
import type { SignUp } from './sign-up.js';

@ObjectType({ description: 'The result of a sign-up.' })
class SignUpPayload extends Payload {
  @Field(() => String, {
    nullable: true,
    description:
      'Opaque, and good only for `activationStatus` and `signUpStatus`, for a week. Null on errors.',
  })
  receipt!: string | null;
}

@Resolver()
export class SignUpResolver {
  constructor(
    private readonly signUp: SignUp,
    private readonly activation: Activation,
    private readonly linkRequests: LinkRequests,
  ) {}

  @Allow('anyone')
  @Mutation(() => SignUpPayload, {
    description:
      'Makes a pending account and mails its activation link. To put a mistyped address right, send the form again with the same username and password.',
  })
  async signUpStudent(
    @Arg('input', () => SignUpStudentInput, { description: 'The form.' })
    input: SignUpStudentInput,
    @Ctx('caller') caller: Caller,
  ): Promise<SignUpPayload> {
    return { receipt: await this.signUp.student(input, caller), errors: [] };
  }

  @Allow('anyone')
  @Mutation(() => SignUpPayload, {
    description:
      'Makes a pending account with a generated username, and mails the link at which the lecturer chooses a password.',
  })
  async signUpLecturer(
    @Arg('input', () => SignUpLecturerInput, { description: 'The form.' })
    input: SignUpLecturerInput,
    @Ctx('caller') caller: Caller,
  ): Promise<SignUpPayload> {
    return { receipt: await this.signUp.lecturer(input, caller), errors: [] };
  }

  @Allow('anyone')
  @Mutation(() => UserPayload, {
    description: "Confirms an address with its link's token. It does not log the person in.",
  })
  async activateAccount(
    @Arg('input', () => ActivateAccountInput, { description: 'The token, and maybe a password.' })
    input: ActivateAccountInput,
    @Ctx('caller') caller: Caller,
  ): Promise<UserPayload> {
    return { user: await this.activation.activate(input, caller), errors: [] };
  }

  @Allow('anyone')
  @Mutation(() => OkPayload, {
    description:
      'Mails another activation link to a pending account; earlier ones go on working. The answer is the same for every address.',
  })
  async resendActivation(
    @Arg('input', () => ResendActivationInput, { description: 'The address.' })
    input: ResendActivationInput,
    @Ctx('caller') caller: Caller,
  ): Promise<OkPayload> {
    await this.linkRequests.submit(ACTIVATION_MAIL, input, caller);
    return OK;
  }

  @Allow('anyone')
  @Query(() => AccountStatus, {
    description: 'What `activationStatus` would emit now, for a client that has no WebSocket.',
  })
  signUpStatus(
    @Arg('receipt', () => String, { description: 'From the sign-up.' })
    receipt: string,
  ): Promise<AccountStatus> {
    return this.activation.status(receipt);
  }

  @Allow('anyone')
  @Stream(() => AccountStatus, {
    description:
      'Emits the status at once, and again on activation from whichever device. It completes after ACTIVE.',
  })
  activationStatus(
    @Arg('receipt', () => String, { description: 'From the sign-up.' })
    receipt: string,
  ): AsyncIterable<AccountStatus> {
    return this.activation.watchStatus(receipt);
  }
}
