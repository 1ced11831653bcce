import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Accounts1797811200000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE users (
        id uuid PRIMARY KEY,
        kind text NOT NULL,
        username text NOT NULL,
        username_key text NOT NULL,
        email text NOT NULL,
        first_name text,
        last_name text,
        gender text,
        level text,
        title text,
        status text NOT NULL,
        password_hash text,
        credentials_version integer NOT NULL,
        hold_expires_at timestamptz,
        confirmed_at timestamptz,
        created_at timestamptz NOT NULL,
        last_login_at timestamptz,
        last_login_address text
      );
      CREATE UNIQUE INDEX users_username_key ON users (username_key);
      CREATE UNIQUE INDEX users_email ON users (email);
      CREATE INDEX users_kind ON users (kind);

      CREATE TABLE links (
        token_hash bytea PRIMARY KEY,
        purpose text NOT NULL,
        user_id uuid NOT NULL CONSTRAINT links_user_fkey REFERENCES users ON DELETE CASCADE,
        email text NOT NULL,
        credentials_version integer NOT NULL,
        expires_at timestamptz NOT NULL
      );
      CREATE INDEX links_user ON links (user_id);

      CREATE TABLE sessions (
        id uuid PRIMARY KEY,
        user_id uuid NOT NULL CONSTRAINT sessions_user_fkey REFERENCES users ON DELETE CASCADE,
        remembered boolean NOT NULL,
        user_agent text,
        ip_address text NOT NULL,
        created_at timestamptz NOT NULL,
        last_seen_at timestamptz NOT NULL,
        expires_at timestamptz NOT NULL
      );
      CREATE INDEX sessions_user ON sessions (user_id);

      CREATE TABLE refresh_tokens (
        token_hash bytea PRIMARY KEY,
        session_id uuid NOT NULL
          CONSTRAINT refresh_tokens_session_fkey REFERENCES sessions ON DELETE CASCADE,
        used_at timestamptz
      );
      CREATE INDEX refresh_tokens_session ON refresh_tokens (session_id);

      CREATE TABLE signing_keys (
        id uuid PRIMARY KEY,
        sealed_private_key text NOT NULL,
        created_at timestamptz NOT NULL
      );

      CREATE TABLE outbox (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        kind text NOT NULL,
        recipient text NOT NULL,
        variables jsonb NOT NULL,
        priority smallint NOT NULL,
        status text NOT NULL,
        attempts integer NOT NULL,
        due_at timestamptz NOT NULL,
        admitted_at timestamptz,
        last_error text,
        created_at timestamptz NOT NULL
      );
      CREATE INDEX outbox_due ON outbox (priority, due_at) WHERE status = 'PENDING';
      CREATE INDEX outbox_recipient ON outbox (recipient, kind);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE outbox, signing_keys, refresh_tokens, sessions, links, users');
  }
}
