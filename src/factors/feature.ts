import type { Core } from '../core/core.js';
import type { Feature } from '../core/feature.js';
import { Enrolment } from './enrolment.js';
import { EnrolmentResolver } from './enrolment-resolver.js';
import { AuthenticatorApp, Passkey, RecoveryCode } from './entities.js';
import { SecondStepResolver } from './login-resolver.js';
import { SecondStep } from './second-step.js';
import { Totp } from './totp.js';
import { relyingParty, WebAuthn } from './webauthn.js';

// prettier-ignore
export function buildFactors({ settings, db, accounts, sessions, challenges, notices, throttle, clock }: Core) {
  const totp = new Totp(settings, clock);
  const webAuthn = new WebAuthn(settings, db, challenges, clock);
  const enrolment = new Enrolment(settings, db, accounts, sessions, totp, webAuthn, notices, throttle);
  return { totp, webAuthn, enrolment };
}

export const factorsFeature: Feature = {
  entities: [AuthenticatorApp, RecoveryCode, Passkey],
  resolvers: [EnrolmentResolver, SecondStepResolver],
  // prettier-ignore
  build(core) {
    const { settings, db, accounts, challenges, gate, sessions, ownerProof, notices, audit, throttle } = core;
    const { totp, webAuthn, enrolment } = buildFactors(core);
    const step = new SecondStep(db, accounts, challenges, gate, sessions, totp, webAuthn, ownerProof, notices, audit, throttle);
    return {
      resolvers: [
        new EnrolmentResolver(enrolment, settings),
        new SecondStepResolver(step, core.handover, relyingParty(settings).domain),
      ],
    };
  },
};
