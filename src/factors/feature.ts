import type { Core } from '../core/core.js';
import type { Feature } from '../core/feature.js';
import { OwnerProof } from '../passwords/proof.js';
import { Enrolment } from './enrolment.js';
import { EnrolmentResolver } from './enrolment-resolver.js';
import { AuthenticatorApp, Passkey, RecoveryCode } from './entities.js';
import { SecondStepResolver } from './login-resolver.js';
import { SecurityNotices } from './notices.js';
import { SecondStep } from './second-step.js';
import { Totp } from './totp.js';
import { relyingParty, WebAuthn } from './webauthn.js';

// prettier-ignore
export function buildFactors({ settings, db, accounts, sessions, challenges, outbox, audit, throttle, clock }: Core) {
  const totp = new Totp(settings, clock);
  const webAuthn = new WebAuthn(settings, db, challenges, clock);
  const notices = new SecurityNotices(outbox, audit, clock);
  const enrolment = new Enrolment(settings, db, accounts, sessions, totp, webAuthn, notices, throttle);
  return { totp, webAuthn, notices, enrolment };
}

export const factorsFeature: Feature = {
  entities: [AuthenticatorApp, RecoveryCode, Passkey],
  resolvers: [EnrolmentResolver, SecondStepResolver],
  // prettier-ignore
  build(core) {
    const { settings, db, accounts, challenges, gate, sessions, audit, throttle } = core;
    const { totp, webAuthn, notices, enrolment } = buildFactors(core);
    const proof = new OwnerProof(accounts, core.hasher, core.guesses);
    const step = new SecondStep(db, accounts, challenges, gate, sessions, totp, webAuthn, proof, notices, audit, throttle);
    return {
      resolvers: [
        new EnrolmentResolver(enrolment, settings),
        new SecondStepResolver(step, core.handover, relyingParty(settings).domain),
      ],
    };
  },
};
