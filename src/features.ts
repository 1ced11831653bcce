import { adminFeature } from './admin/feature.js';
import { coreFeature } from './core/core-feature.js';
import type { Feature } from './core/feature.js';
import { factorsFeature } from './factors/feature.js';
import { importsFeature } from './imports/feature.js';
import { passwordsFeature } from './passwords/feature.js';
import { profileFeature } from './profile/feature.js';
import { providerFeature } from './provider/feature.js';
import { signUpFeature } from './signup/feature.js';
import { validationFeature } from './validation/feature.js';

export const features: Feature[] = [
  coreFeature,
  signUpFeature,
  validationFeature,
  passwordsFeature,
  factorsFeature,
  providerFeature,
  profileFeature,
  adminFeature,
  importsFeature,
];
