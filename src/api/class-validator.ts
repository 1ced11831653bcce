import { createRequire } from 'node:module';
import type * as library from 'class-validator';

/** The library's index also loads every country's phone numbers, at 3 MB. These parts don't. */
const load = (part: string) =>
  createRequire(import.meta.url)(`class-validator/cjs/${part}.js`) as typeof library;

export const { IsOptional } = load('decorator/common/IsOptional');
export const { ValidateIf } = load('decorator/common/ValidateIf');
export const { registerDecorator } = load('register-decorator');
export const { Validator } = load('validation/Validator');
