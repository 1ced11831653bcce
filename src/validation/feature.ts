import type { Feature } from '../core/feature.js';
import { buildAvailability } from '../signup/feature.js';
import { LiveChecks } from './live-checks.js';
import { ValidationResolver } from './resolver.js';

export const validationFeature: Feature = {
  resolvers: [ValidationResolver],
  build(core) {
    const { settings, rules, throttle, events, clock } = core;
    const checks = new LiveChecks(
      settings,
      rules,
      buildAvailability(core),
      core.breaches,
      throttle,
      events,
      clock,
    );
    return { resolvers: [new ValidationResolver(checks)] };
  },
};
