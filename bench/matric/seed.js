import { randomUUID } from 'node:crypto';
import { createApp } from '../../dist/src/app.js';
import { toUser } from '../../dist/src/accounts/accounts.js';
import { hashToken, newToken } from '../../dist/src/platform/secrets.js';
import { parseSettings } from '../../dist/src/platform/settings/settings.js';
import { AccessTokens } from '../../dist/src/sessions/access-tokens.js';
import { fillQuickly, query, settle } from '../stage/database.js';
import { PASSWORD, PEOPLE, population, usernameOf } from '../stage/people.js';
import { ORIGIN, POOL_SIZE } from '../stage/stage.js';

/** A database of so many accounts, with its settings and the tokens of its sessions. */
export function seedMatric(stage, accounts) {
  return stage.once(`matric ${accounts}`, async () => {
    const env = {
      DATABASE_URL: await stage.createDatabase(`matric_${accounts}`),
      DATABASE_POOL_SIZE: String(POOL_SIZE),
      PUBLIC_URL: ORIGIN,
      SECRET: stage.secret,
    };
    // Matric's own code migrates, hashes and signs. The tokens must outlast the run.
    const app = await createApp(
      parseSettings({ ...env, ACCESS_TOKEN_TTL: '12h', LOG_LEVEL: 'silent' }),
    );
    try {
      const people = population(accounts);
      const hash = await app.hasher.hash(PASSWORD);
      await addAccounts(env.DATABASE_URL, people, hash);
      const sessions = await addSessions(env.DATABASE_URL, people, app);
      await settle(env.DATABASE_URL);
      const staff = sessions.find(({ superuser }) => superuser);
      return { env, people, hash, sessions, staff, refreshable: [...sessions] };
    } finally {
      await app.close();
    }
  });
}

function addAccounts(url, { accounts, confirmed }, hash) {
  const statement = `
    INSERT INTO users (id, kind, username, username_key, email, first_name, last_name, gender, level,
      status, password_hash, credentials_version, hold_expires_at, confirmed_at, created_at, superuser)
    SELECT gen_random_uuid(), 'STUDENT', username, username, email, first_name, last_name,
      'UNDISCLOSED', (1 + n % 4) || '00L', CASE WHEN n < $2 THEN 'ACTIVE' ELSE 'PENDING' END, $3, 1,
      CASE WHEN n >= $2 THEN now() + interval '1 day' END, CASE WHEN n < $2 THEN now() END, now(), n = 0
    FROM ${PEOPLE}`;
  return fillQuickly(url, 'users', () => query(url, statement, [accounts, confirmed, hash]));
}

async function addSessions(url, { loggedIn }, app) {
  const rows = await query(
    url,
    `SELECT ${app.accounts.columns} FROM unnest($1::text[]) WITH ORDINALITY wanted (key, place)
     JOIN users u ON u.username_key = wanted.key ORDER BY wanted.place`,
    [loggedIn.map(usernameOf)],
  );
  const tokens = new AccessTokens(app.settings, app.signingKeys, app.clock);
  const expiresAt = new Date(Date.now() + app.settings.SESSION_TTL * 1000);
  const sessions = rows.map(toUser).map((user) => {
    const id = randomUUID();
    const { accessToken } = tokens.issue(user, { id, expiresAt });
    const { username, superuser } = user;
    return { id, userId: user.id, username, superuser, accessToken, refreshToken: newToken() };
  });
  const ids = sessions.map(({ id }) => id);
  await query(
    url,
    `INSERT INTO sessions (id, user_id, remembered, ip_address, created_at, last_seen_at, proven_at, expires_at)
     SELECT unnest($1::uuid[]), unnest($2::uuid[]), false, '127.0.0.1', now(), now(), now(), $3`,
    [ids, sessions.map(({ userId }) => userId), expiresAt],
  );
  await query(
    url,
    'INSERT INTO refresh_tokens (session_id, token_hash) SELECT unnest($1::uuid[]), unnest($2::bytea[])',
    [ids, sessions.map(({ refreshToken }) => hashToken(refreshToken))],
  );
  return sessions;
}
