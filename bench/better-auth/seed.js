import { betterAuth } from 'better-auth';
import { generateRandomString, makeSignature } from 'better-auth/crypto';
import { getMigrations } from 'better-auth/db/migration';
import { query, settle } from '../stage/database.js';
import { PASSWORD, PEOPLE, population, usernameOf } from '../stage/people.js';
import { ORIGIN, POOL_SIZE } from '../stage/stage.js';
import { optionsFor } from './options.js';

/** A database from Better Auth's own migrations. Another hash needs another database. */
export function seedBetterAuth(stage, argon2Cost) {
  const name = argon2Cost ? 'better_auth_argon2' : 'better_auth';
  return stage.once(name, async () => {
    const url = await stage.createDatabase(name);
    const { secret, sizes } = stage;
    const configuration = { url, origin: ORIGIN, secret, poolSize: POOL_SIZE, argon2Cost };
    const options = await optionsFor(configuration);
    try {
      await (await getMigrations(options)).runMigrations();
      const context = await betterAuth(options).$context;
      const people = population(sizes.accounts);
      await addAccounts(url, people, await context.password.hash(PASSWORD));
      const sessions = await addSessions(url, people, context);
      await settle(url);
      return { configuration, people, sessions };
    } finally {
      await options.database.end();
    }
  });
}

async function addAccounts(url, { accounts, confirmed }, hash) {
  await query(
    url,
    `INSERT INTO "user" (id, name, email, "emailVerified", username, "displayUsername", "createdAt", "updatedAt")
     SELECT md5(username), first_name || ' ' || last_name, email, n < $2, lower(username), username, now(), now()
     FROM ${PEOPLE}`,
    [accounts, confirmed],
  );
  await query(
    url,
    `INSERT INTO account (id, "accountId", "providerId", "userId", password, "createdAt", "updatedAt")
     SELECT md5(id), id, 'credential', id, $1, now(), now() FROM "user"`,
    [hash],
  );
}

/** The sessions are new, so that no check of one has to extend it. */
async function addSessions(url, { loggedIn }, { authCookies, secret, sessionConfig }) {
  const usernames = loggedIn.map(usernameOf);
  const tokens = usernames.map(() => generateRandomString(32, 'a-z', 'A-Z', '0-9'));
  await query(
    url,
    `INSERT INTO session (id, token, "userId", "ipAddress", "userAgent", "createdAt", "updatedAt", "expiresAt")
     SELECT md5(token), token, md5(username), '127.0.0.1', '', now(), now(), now() + $3 * interval '1 second'
     FROM unnest($1::text[], $2::text[]) given (token, username)`,
    [tokens, usernames, sessionConfig.expiresIn],
  );
  return Promise.all(
    tokens.map(async (token, index) => {
      const signed = encodeURIComponent(`${token}.${await makeSignature(token, secret)}`);
      return { username: usernames[index], cookie: `${authCookies.sessionToken.name}=${signed}` };
    }),
  );
}
