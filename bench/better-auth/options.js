import { username } from 'better-auth/plugins/username';
import pg from 'pg';

async function argon2id(cost) {
  const { default: argon2 } = await import('argon2');
  return {
    hash: (password) => argon2.hash(password, { ...cost, type: argon2.argon2id }),
    verify: ({ hash, password }) => argon2.verify(hash, password),
  };
}

/** Better Auth's defaults, but for limits, telemetry, and the joins that it offers for speed. */
export async function optionsFor({ url, origin, secret, poolSize, cookieCache, argon2Cost }) {
  return {
    baseURL: origin,
    secret,
    database: new pg.Pool({ connectionString: url, max: poolSize, idleTimeoutMillis: 300_000 }),
    emailAndPassword: { enabled: true, password: argon2Cost && (await argon2id(argon2Cost)) },
    session: cookieCache && { cookieCache: { enabled: true, maxAge: 3600 } },
    plugins: [username()],
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    advanced: { database: { joins: true } },
  };
}
