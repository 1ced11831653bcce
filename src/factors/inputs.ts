import { Field, ID, InputType } from 'type-graphql';
import { SessionChoices } from '../sessions/inputs.js';

const ANSWER = "The browser's answer to the options, as JSON text.";

@InputType()
export abstract class FactorInput {
  @Field(() => String, {
    nullable: true,
    description: 'Six digits from the authenticator app, or a recovery code. Each works once.',
  })
  code?: string | null;

  @Field(() => String, { nullable: true, description: `In place of a code. ${ANSWER}` })
  passkey?: string | null;
}

@InputType({ description: 'The second step of a login.' })
export class CompleteLoginInput extends FactorInput {
  @Field(() => String, { description: "The login's `challenge.token`. It allows five tries." })
  challenge!: string;

  @Field(() => Boolean, { nullable: true, defaultValue: false, description: 'As for `login`.' })
  useCookie?: boolean | null;
}

@InputType({ description: 'The second factor or, for someone who has none, the password.' })
export class ProveIdentityInput extends FactorInput {
  @Field(() => String, { nullable: true, description: 'Counts only without a second factor.' })
  password?: string | null;
}

@InputType({ description: 'The second factor or, for someone who has none, the password.' })
export class ReauthenticateInput extends ProveIdentityInput {
  @Field(() => Boolean, { nullable: true, defaultValue: false, description: 'As for `login`.' })
  useCookie?: boolean | null;
}

@InputType({ description: 'What `startPasskeyLogin` needs.' })
export class StartPasskeyLoginInput {
  @Field(() => String, {
    nullable: true,
    description:
      "A login's `challenge.token`, for `completeLogin`. Left out: for `loginWithPasskey`.",
  })
  challenge?: string | null;
}

@InputType({ description: 'What `loginWithPasskey` needs.' })
export class LoginWithPasskeyInput extends SessionChoices {
  @Field(() => String, { description: ANSWER })
  passkey!: string;
}

@InputType({ description: 'What `confirmAuthenticatorApp` needs.' })
export class ConfirmAuthenticatorAppInput {
  @Field(() => String, { description: 'Six digits from the app.' })
  code!: string;
}

@InputType({ description: 'What `addPasskey` needs.' })
export class AddPasskeyInput {
  @Field(() => String, { description: 'To tell it from others, as in "Work laptop".' })
  name!: string;

  @Field(() => String, { description: ANSWER })
  passkey!: string;
}

@InputType({ description: "Names one of the caller's passkeys." })
export class PasskeyIdInput {
  @Field(() => ID, { description: 'From `mySecondFactors`.' })
  id!: string;
}

@InputType({ description: 'What `renamePasskey` needs.' })
export class RenamePasskeyInput extends PasskeyIdInput {
  @Field(() => String, { description: 'The new name.' })
  name!: string;
}
