import type { Core } from '../core/core.js';
import type { Feature } from '../core/feature.js';
import { Activation, ACTIVATION_MAIL, INVITATION_MAIL } from './activation.js';
import { Availability } from './availability.js';
import { Receipts } from './receipts.js';
import { SignUpResolver } from './resolver.js';
import { SignUp } from './sign-up.js';

export const buildAvailability = ({ settings, db, accounts, hasher, throttle, clock }: Core) =>
  new Availability(settings, db, accounts, hasher, throttle, clock);

export const signUpFeature: Feature = {
  resolvers: [SignUpResolver],
  // prettier-ignore
  build(core) {
    const { settings, db, rules, accounts, links, hasher, breaches, outbox, audit, throttle, events, clock } = core;
    const receipts = new Receipts(settings, clock);
    const signUp = new SignUp(settings, db, rules, accounts, buildAvailability(core), hasher, breaches, outbox, audit, receipts, throttle, clock);
    const activation = new Activation(settings, db, rules, accounts, links, hasher, breaches, audit, receipts, events);
    return {
      resolvers: [new SignUpResolver(signUp, activation, core.linkRequests)],
      composers: {
        [ACTIVATION_MAIL]: activation.composeMail,
        [INVITATION_MAIL]: activation.composeMail,
      },
    };
  },
};
