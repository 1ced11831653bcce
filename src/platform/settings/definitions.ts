import * as parse from './parsers.js';

export interface Definition<T> {
  parse: parse.Parser<NonNullable<T>>;
  /** The text that an unset setting takes. */
  fallback?: string;
  description: string;
}

const setting = <T extends NonNullable<unknown>>(
  parser: parse.Parser<T>,
  fallback: string,
  description: string,
): Definition<T> => ({ parse: parser, fallback, description });

const optional = <T extends NonNullable<unknown>>(
  parser: parse.Parser<T>,
  description: string,
): Definition<T | undefined> => ({ parse: parser, description });

const prefix = (value: string) =>
  parse.matching(
    /^[A-Z0-9]+$/,
    'ASCII letters and digits',
  )(value.replaceAll('/', '').toUpperCase());

const policy = parse.oneOf('open', 'approval', 'invitation');

/** Every setting, by the heading that it has in the generated reference. */
// prettier-ignore
export const sections = {
  Running: {
    NODE_ENV: setting(parse.text, 'development', '`production` needs `DATABASE_URL`, `REDIS_URL`, `SMTP_URL`, `PUBLIC_URL` and `SECRET`, and has no local mailbox.'),
    HOST: setting(parse.text, '127.0.0.1', 'The address to listen on.'),
    PORT: setting(parse.integer(1, 65_535), '4000', 'The port to listen on.'),
    PUBLIC_URL: optional(parse.origin, 'The origin at which people reach the service: the base of links, and the issuer of tokens. Unset: made from `HOST` and `PORT`.'),
    DATA_DIR: setting(parse.text, '.data', 'Holds the embedded database, the generated secret and the local mailbox.'),
    DATABASE_URL: optional(parse.url('postgres', 'postgresql'), 'PostgreSQL. Unset: an embedded one, kept in `DATA_DIR`.'),
    DATABASE_POOL_SIZE: setting(parse.integer(2, 1000), '10', 'Connections that each process may hold.'),
    MIGRATE_ON_START: setting(parse.toggle, 'true', 'Apply migrations at start. When off, run `matric migrate` before each upgrade.'),
    REDIS_URL: optional(parse.url('redis', 'rediss'), 'Redis or Valkey. Unset: a private one from `PATH`; where there is none, the service runs alone.'),
    REDIS_PREFIX: setting(parse.matching(/^[\w:-]+$/, 'letters, digits, _, : and -'), 'matric', 'Starts every key and channel, so that installations can share a Redis.'),
    SECRET: optional(parse.matching(/^.{32,}$/s, 'at least 32 characters long'), 'Encrypts the secrets that rest in the database. At least 32 characters. Unset: generated once, in `DATA_DIR`.'),
    OTHER_SECRET: optional(parse.text, 'Also opens what rests encrypted, while `SECRET` is being changed.'),
    LOG_LEVEL: setting(parse.oneOf('debug', 'info', 'warn', 'error', 'silent'), 'info', '`debug`, `info`, `warn`, `error` or `silent`.'),
    PAGES: setting(parse.toggle, 'true', 'Serve the pages for sign-up, login, accounts and staff. When off, point the three `_LINK` settings at your own.'),
    LOG_REQUESTS: optional(parse.toggle, 'Log a line for each HTTP request. Unset: on in production.'),
    METRICS_PORT: optional(parse.integer(1, 65_535), 'Serves `/metrics` and the health checks, for the API and for a worker. Unset: no metrics.'),
    METRICS_HOST: setting(parse.text, '127.0.0.1', 'The address of that port. Keep it from the public.'),
    KEEP_MAIL: setting(parse.duration, '14d', 'How long the records of sent and failed mail are kept.'),
    KEEP_SIGN_UPS: setting(parse.duration, '30d', 'How long an unconfirmed sign-up is kept after its hold.'),
    KEEP_AUDIT: optional(parse.duration, 'How long audit events are kept. Unset: for good.'),
    SANDBOX: optional(parse.toggle, 'Serve Apollo Sandbox at `/graphql`. Unset: on, except in production.'),
  },
  Institution: {
    INSTITUTION: setting(parse.text, 'Federal University of Technology, Akure', 'The name on mail and pages.'),
    BRAND_COLOR: setting(parse.matching(/^#[0-9a-f]{6}$/i, 'a colour such as "#5b2a86", in quotes in a .env file'), '#5b2a86', 'The accent colour of mail and pages.'),
    LOGO: optional(parse.text, 'An SVG, PNG, JPEG or WebP file, shown above the name on every page.'),
    STUDENT_USERNAME_PREFIXES: setting(parse.listOrAny(prefix), 'CPE', 'What a matriculation number may start with; `*` for anything.'),
    STUDENT_USERNAME_MIN_LENGTH: setting(parse.integer(1, 32), '9', 'Least length of a matriculation number, without slashes.'),
    STUDENT_EMAIL_DOMAINS: setting(parse.listOrAny(parse.domain), 'futa.edu.ng', "Exact domains of students' addresses; `*` for any."),
    LECTURER_EMAIL_DOMAINS: setting(parse.listOrAny(parse.domain), 'futa.edu.ng', "Exact domains of lecturers' addresses; `*` for any."),
    LEVELS: setting(parse.list(parse.text), '100L,200L,300L,400L', "Students' levels."),
    TITLES: setting(parse.list(parse.text), 'Mr.,Mrs,Dr.,Prof.', "Lecturers' titles."),
    NAME_MAX_LENGTH: setting(parse.integer(1, 500), '150', 'Greatest length of a first or last name.'),
  },
  'Sign-up and passwords': {
    STUDENT_SIGN_UP: setting(policy, 'open', '`open`, `approval` by staff, or `invitation` only.'),
    LECTURER_SIGN_UP: setting(policy, 'open', 'The same. Where the two kinds share a mail domain, `open` lets any student be a lecturer.'),
    PENDING_HOLD: setting(parse.duration, '24h', 'How long an unconfirmed sign-up holds its username and email.'),
    CONCEAL_EMAILS: setting(parse.toggle, 'false', "Don't say whether an address is registered: availability is null, and a sign-up with a known address mails its owner."),
    PASSWORD_MIN_LENGTH: setting(parse.integer(1, 1024), '8', 'Least length of a password.'),
    PASSWORD_MAX_LENGTH: setting(parse.integer(8, 1024), '256', 'Greatest length of a password.'),
    PASSWORD_REFUSE_COMMON: setting(parse.toggle, 'true', 'Refuse common passwords, and mere repeats or sequences.'),
    PASSWORD_REFUSE_SIMILAR: setting(parse.toggle, 'true', "Refuse passwords close to the person's or the institution's names."),
    BREACHED_PASSWORDS_URL: optional(parse.secureUrl, "A range service, as in `https://api.pwnedpasswords.com/range`, that is sent five digits of each new password's SHA-1. Unset: no such check."),
    PASSWORD_CONTEXT_WORDS: setting(parse.list(parse.text), 'matric,student,lecturer', "Further words that count as the institution's names, such as a department or a motto."),
    ARGON2_MEMORY: setting(parse.integer(1024, 1_048_576), '19456', 'Memory of one argon2id hash, in KiB. Older hashes are renewed at login.'),
    ARGON2_ITERATIONS: setting(parse.integer(1, 100), '2', 'Passes of one hash.'),
    ARGON2_PARALLELISM: setting(parse.integer(1, 16), '1', 'Lanes of one hash.'),
    HASH_QUEUE_LIMIT: setting(parse.integer(1), '600', 'Hashes that may wait in one process. Further requests get UNAVAILABLE with a retry time.'),
  },
  Sessions: {
    ACCESS_TOKEN_TTL: setting(parse.duration, '15m', 'Life of an access token.'),
    TOKEN_AUDIENCE: setting(parse.text, 'matric', "An access token's `aud` claim."),
    KEY_ROTATION: setting(parse.duration, '30d', 'How long a key signs access tokens before the next takes over.'),
    SESSION_TTL: setting(parse.duration, '12h', 'Life of a session and its refresh tokens, from login.'),
    REMEMBER_ME_TTL: setting(parse.duration, '14d', 'The same, with `rememberMe`.'),
    SESSION_IDLE: optional(parse.duration, 'Ends a session that was not refreshed for this long. Keep it above `ACCESS_TOKEN_TTL`. Unset: only its life ends it.'),
    REFRESH_GRACE: setting(parse.duration, '10s', 'How long a repeated refresh gets the same successor. A later repeat ends the session.'),
    CORS_ORIGINS: optional(parse.list(parse.origin), 'Other origins whose pages may call the API and use the cookie.'),
    COOKIE_SAME_SITE: setting(parse.oneOf('strict', 'lax', 'none'), 'strict', '`none` lets an allowed origin on another site use the cookie, and needs HTTPS.'),
  },
  'Second factors': {
    REQUIRE_SECOND_FACTOR: setting(parse.toggle, 'false', 'Someone with no second factor can log in only to add one, and other services refuse their tokens.'),
    STAFF_SECOND_FACTOR: setting(parse.toggle, 'false', "Withhold Matric's own permissions from anyone who has no second factor."),
    RECENT_PROOF: setting(parse.duration, '10m', 'How long after a login, or `reauthenticate`, a session may change the ways into its account.'),
    PROOF_TO_END_SESSIONS: setting(parse.toggle, 'false', 'Revoking other sessions needs recent proof too.'),
    TOTP_DRIFT: setting(parse.integer(0, 2), '1', 'Steps of 30 seconds, either way, by which an authenticator code may be out.'),
    PASSKEY_DOMAIN: optional(parse.domain, 'The domain that passkeys are bound to, for good. Unset: the host of `PUBLIC_URL`.'),
  },
  'Single sign-on': {
    OIDC_ISSUER: optional(parse.issuer, "The institution's OpenID Connect provider, as in `https://accounts.google.com`. Unset: no single sign-on."),
    OIDC_CLIENT_ID: optional(parse.text, 'The ID under which Matric is registered there.'),
    OIDC_CLIENT_SECRET: optional(parse.text, 'Its secret. Unset: a public client.'),
    OIDC_MAX_AGE: optional(parse.duration, 'Has the provider ask for credentials again when its own login is older. Unset: the provider decides.'),
    OIDC_NAME: setting(parse.text, 'single sign-on', 'Completes "Continue with …" on the button.'),
    OIDC_REDIRECT_URL: optional(parse.secureUrl, 'The page to which the provider sends people back. Unset: `/sso` at `PUBLIC_URL`.'),
  },
  Mail: {
    SMTP_URL: optional(parse.url('smtp', 'smtps'), 'As in `smtps://user:password@mail.example.edu`. Unset: mail lands at `/dev/mail`, and its link is printed.'),
    SMTP_CONNECTIONS: setting(parse.integer(1, 100), '2', 'Connections that each worker may hold.'),
    MAIL_FROM: optional(parse.matching(/^[^\r\n]+@[^\r\n]+$/, 'an address, with or without a name'), "The sender. Unset: the institution's name, with `no-reply@` the host of `PUBLIC_URL`."),
    MAIL_WORKER: setting(parse.toggle, 'true', 'Send mail and webhooks from the API process. Turn it off where `matric worker` runs.'),
    MAIL_ATTEMPTS: setting(parse.integer(1, 1000), '30', 'Tries before a mail or webhook counts as failed. The pause doubles from 2 seconds to 30 minutes.'),
    MAIL_TEMPLATES_DIR: optional(parse.text, 'A folder whose files replace the templates of the same name.'),
    ACTIVATION_LINK: setting(parse.linkTemplate, '/activate?token={token}', 'The link in an activation mail. A path is taken from `PUBLIC_URL`.'),
    ACTIVATION_LINK_TTL: setting(parse.duration, '24h', 'Life of an activation link.'),
    INVITATION_LINK_TTL: setting(parse.duration, '7d', 'Life of the activation link in an invitation.'),
    RESET_LINK: setting(parse.linkTemplate, '/reset-password?token={token}', 'The link in a reset mail.'),
    RESET_LINK_TTL: setting(parse.duration, '1h', 'Life of a reset link.'),
    EMAIL_CHANGE_LINK: setting(parse.linkTemplate, '/confirm-email?token={token}', 'The link that confirms a new address.'),
    EMAIL_CHANGE_LINK_TTL: setting(parse.duration, '1h', 'Life of that link.'),
  },
  Webhooks: {
    WEBHOOK_URLS: optional(parse.list(parse.endpoint), 'Where account events are posted. Give the API, the worker and commands the same list.'),
    WEBHOOK_SECRETS: optional(parse.list(parse.webhookSecret), 'Sign each webhook, as in `whsec_$(openssl rand -base64 32)`. List two while you change it.'),
  },
  Limits: {
    RATE_LIMITS: setting(parse.toggle, 'on', '`off` lifts every `LIMIT_` below, for benchmarks.'),
    TRUSTED_PROXIES: optional(parse.list(parse.network), 'Addresses or ranges whose `X-Forwarded-For` is believed.'),
    LIMIT_GUESSES: setting(parse.rate, '10/15m', 'Wrong passwords for one account from one address.'),
    LIMIT_GUESSES_PER_ACCOUNT: setting(parse.rate, '20/15m', 'Wrong passwords for one account from all addresses but that of its last login.'),
    LIMIT_GUESSES_PER_ADDRESS: setting(parse.rate, '2000/10m', 'Wrong passwords from one address, which may be a whole campus.'),
    LIMIT_CODES: setting(parse.rate, '10/1h', "Wrong authenticator codes for one account. Its passkeys and recovery codes go on working."),
    LIMIT_FACTOR_CHANGES: setting(parse.rate, '60/1h', "Steps in changing one account's second factors."),
    LIMIT_CORRECTIONS: setting(parse.rate, '60/1h', "Wrong passwords in sign-up forms that name one unconfirmed account's username."),
    LIMIT_REQUESTS_PER_ADDRESS: setting(parse.rate, '5000/10m', 'Sign-ups, resends, resets and uses of links from one address.'),
    LIMIT_CHECKS_PER_ADDRESS: setting(parse.rate, '100000/10m', 'Live checks from one address: 500 people typing 200 characters each.'),
    LIMIT_OWN_ACCOUNT: setting(parse.rate, '20/1h', 'Avatar uploads, changes of address and data exports by one account, each counted apart.'),
    LIMIT_MAILS: setting(parse.rate, '5/1h', 'Mails of one kind to one recipient. Further ones are dropped.'),
    MAX_BODY_BYTES: setting(parse.integer(1024), '65536', 'Size of a request body or WebSocket message.'),
    MAX_UPLOAD_BYTES: setting(parse.integer(1024), '8388608', 'Size of a request that carries an avatar or a roster, in base64, from someone who is logged in.'),
    MAX_SOCKETS: setting(parse.integer(1), '10000', 'WebSockets that one process holds.'),
    SOCKET_IDLE: setting(parse.duration, '5m', 'How long a WebSocket may run no operation.'),
    MAX_DEPTH: setting(parse.integer(4, 100), '10', 'Nesting of an operation.'),
    MAX_ALIASES: setting(parse.integer(0, 1000), '30', 'Aliases in an operation.'),
    MAX_COST: setting(parse.integer(100), '2000', 'Cost of an operation: 20 a root field, 1 any other, 5 times as much within a list.'),
  },
};
