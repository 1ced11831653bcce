import { Field, Int, ObjectType } from 'type-graphql';
import { Payload } from '../api/payloads.js';
import { Passkey } from './entities.js';

@ObjectType({ description: "An account's second factors." })
export class SecondFactors {
  @Field(() => Boolean, { description: 'Whether an authenticator app is enrolled.' })
  authenticatorApp!: boolean;

  @Field(() => [Passkey], { description: 'Oldest first.' })
  passkeys!: Passkey[];

  @Field(() => Int, { description: 'How many recovery codes are unused.' })
  recoveryCodesLeft!: number;
}

@ObjectType({ description: 'A secret for an authenticator app, three ways. Null on errors.' })
export class AuthenticatorAppPayload extends Payload {
  @Field(() => String, { nullable: true, description: 'In base32, for typing in.' })
  secret!: string | null;

  @Field(() => String, { nullable: true, description: 'An `otpauth://` URI.' })
  uri!: string | null;

  @Field(() => String, { nullable: true, description: 'The URI as a QR code, in a `data:` URL.' })
  qrCode!: string | null;
}

@ObjectType({ description: 'The result of a mutation that may make recovery codes.' })
export class RecoveryCodesPayload extends Payload {
  @Field(() => [String], {
    description: 'Shown this once. Empty when a factor is added to an account that has codes.',
  })
  recoveryCodes!: string[];
}

@ObjectType({ description: 'The start of a WebAuthn ceremony.' })
export class PasskeyOptionsPayload extends Payload {
  @Field(() => String, {
    nullable: true,
    description: "Options for the browser in WebAuthn's JSON form, good once and for 5 minutes.",
  })
  options!: string | null;
}
