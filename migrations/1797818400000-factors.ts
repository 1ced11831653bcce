import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Factors1797818400000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE users ADD has_second_factor boolean NOT NULL DEFAULT false;

      ALTER TABLE sessions ADD proven_at timestamptz;
      UPDATE sessions SET proven_at = created_at;
      ALTER TABLE sessions ALTER proven_at SET NOT NULL;

      CREATE TABLE challenges (
        token_hash bytea PRIMARY KEY,
        purpose text NOT NULL,
        user_id uuid CONSTRAINT challenges_user_fkey REFERENCES users ON DELETE CASCADE,
        data jsonb NOT NULL,
        attempts integer NOT NULL,
        expires_at timestamptz NOT NULL
      );
      CREATE INDEX challenges_user ON challenges (user_id);

      CREATE TABLE authenticator_apps (
        user_id uuid PRIMARY KEY
          CONSTRAINT authenticator_apps_user_fkey REFERENCES users ON DELETE CASCADE,
        sealed_secret text NOT NULL,
        last_step integer NOT NULL,
        confirmed_at timestamptz
      );

      CREATE TABLE recovery_codes (
        user_id uuid CONSTRAINT recovery_codes_user_fkey REFERENCES users ON DELETE CASCADE,
        code_hash bytea,
        PRIMARY KEY (user_id, code_hash)
      );

      CREATE TABLE passkeys (
        id uuid PRIMARY KEY,
        user_id uuid NOT NULL CONSTRAINT passkeys_user_fkey REFERENCES users ON DELETE CASCADE,
        credential_id text NOT NULL,
        public_key bytea NOT NULL,
        counter double precision NOT NULL,
        transports text[] NOT NULL,
        name text NOT NULL,
        created_at timestamptz NOT NULL,
        last_used_at timestamptz
      );
      CREATE UNIQUE INDEX passkeys_credential ON passkeys (credential_id);
      CREATE INDEX passkeys_user ON passkeys (user_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE passkeys, recovery_codes, authenticator_apps, challenges;
      ALTER TABLE sessions DROP proven_at;
      ALTER TABLE users DROP has_second_factor;
    `);
  }
}
