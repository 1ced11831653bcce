import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { OperatorError } from '../errors.js';
import { type Definition, sections } from './definitions.js';

type Sections = typeof sections;
type Definitions = {
  [S in keyof Sections]: (section: Sections[S]) => void;
}[keyof Sections] extends (all: infer All) => void
  ? All
  : never;
type Parsed = { [N in keyof Definitions]: Definitions[N] extends Definition<infer T> ? T : never };

/** Durations are in seconds. */
export type Settings = Readonly<
  Parsed & { PUBLIC_URL: string; SANDBOX: boolean; production: boolean }
>;

/** Settings once the embedded services have filled in what the operator left unset. */
export type RunningSettings = Settings & Readonly<{ DATABASE_URL: string; SECRET: string }>;

export type Environment = Record<string, string | undefined>;

const NEEDED_IN_PRODUCTION = ['DATABASE_URL', 'REDIS_URL', 'SMTP_URL', 'PUBLIC_URL', 'SECRET'];

/** The process's environment, over `.env` in the working directory. */
export function readEnvironment(): Environment {
  const file = existsSync('.env') ? readFileSync('.env', 'utf8').replace(/^\uFEFF/, '') : '';
  return { ...parseEnv(file), ...process.env };
}

/** Names every problem at once, and never repeats a value: it may hold a password. */
export function parseSettings(environment: Environment): Settings {
  const production = environment.NODE_ENV?.trim() === 'production';
  const values: Record<string, unknown> = {};
  const problems: string[] = [];

  for (const section of Object.values<Record<string, Definition<unknown>>>(sections)) {
    for (const [name, { parse, fallback }] of Object.entries(section)) {
      try {
        const text = textOf(name, environment) || fallback;
        if (text !== undefined) values[name] = parse(text);
        else if (production && NEEDED_IN_PRODUCTION.includes(name)) {
          problems.push(`${name} must be set when NODE_ENV is production`);
        }
      } catch (error) {
        problems.push(`${name} ${(error as Error).message}`);
      }
    }
  }

  const parsed = values as Parsed;
  problems.push(...contradictions(parsed));
  if (problems.length > 0) {
    throw new OperatorError(['The settings need attention:', ...problems].join('\n  - '));
  }
  return {
    ...parsed,
    production,
    PUBLIC_URL: parsed.PUBLIC_URL ?? localUrl(parsed),
    SANDBOX: parsed.SANDBOX ?? !production,
    DATA_DIR: resolve(parsed.DATA_DIR),
  };
}

/** NAME_FILE names a file that holds the value, as Docker and Kubernetes mount secrets. */
function textOf(name: string, environment: Environment): string | undefined {
  const [text, file] = [environment[name]?.trim(), environment[`${name}_FILE`]?.trim()];
  if (!file) return text;
  if (text) throw new Error(`and ${name}_FILE must not both be set`);
  try {
    return readFileSync(file, 'utf8').trim();
  } catch (error) {
    throw new Error(`can't be read from ${name}_FILE: ${(error as NodeJS.ErrnoException).code}`);
  }
}

function* contradictions(parsed: Parsed): Iterable<string> {
  if (parsed.PASSWORD_MIN_LENGTH > parsed.PASSWORD_MAX_LENGTH) {
    yield 'PASSWORD_MIN_LENGTH must not exceed PASSWORD_MAX_LENGTH';
  }
  if (parsed.COOKIE_SAME_SITE === 'none' && !parsed.PUBLIC_URL?.startsWith('https:')) {
    yield 'COOKIE_SAME_SITE can be none only when PUBLIC_URL starts with https://';
  }
  if (parsed.WEBHOOK_URLS && !parsed.WEBHOOK_SECRETS) yield 'WEBHOOK_URLS needs WEBHOOK_SECRETS';
  const endpoints = parsed.WEBHOOK_URLS?.map((url) => url.replace(/[?#].*/, '')) ?? [];
  if (new Set(endpoints).size < endpoints.length) yield 'WEBHOOK_URLS must differ in host or path';
  if (parsed.OIDC_ISSUER && !parsed.OIDC_CLIENT_ID) {
    yield 'OIDC_CLIENT_ID must be set when OIDC_ISSUER is';
  }
  if (parsed.MAIL_TEMPLATES_DIR && !existsSync(parsed.MAIL_TEMPLATES_DIR)) {
    yield 'MAIL_TEMPLATES_DIR must be a folder that exists';
  }
}

/** Where this machine reaches the server, whatever its public name. */
export function localUrl({ HOST, PORT }: Pick<Parsed, 'HOST' | 'PORT'>): string {
  const host = HOST === '0.0.0.0' || HOST === '::' ? '127.0.0.1' : HOST;
  return `http://${host.includes(':') ? `[${host}]` : host}:${PORT}`;
}
