import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Department1797814800000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE users
        ADD biography text,
        ADD avatar_id uuid,
        ADD pending_email text,
        ADD awaiting_approval boolean NOT NULL DEFAULT false,
        ADD superuser boolean NOT NULL DEFAULT false,
        ADD direct_permissions text[] NOT NULL DEFAULT '{}';
      CREATE INDEX users_superusers ON users (id) WHERE superuser;

      CREATE INDEX outbox_failed ON outbox (created_at, id) WHERE last_error IS NOT NULL;

      CREATE FUNCTION searchable(text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
        RETURN lower(regexp_replace(normalize($1, NFKD), '[\\u0300-\\u036f/]', '', 'g'));

      -- Search works without its index, so a role that may not add pg_trgm can still migrate.
      DO $$ BEGIN
        CREATE EXTENSION IF NOT EXISTS pg_trgm;
        CREATE INDEX users_search ON users USING gin (searchable(
          username || ' ' || email || ' ' || coalesce(first_name, '') || ' ' || coalesce(last_name, '')
        ) gin_trgm_ops);
      EXCEPTION WHEN insufficient_privilege OR feature_not_supported OR undefined_file OR undefined_object THEN
        RAISE WARNING 'Searches of accounts have no index: %', SQLERRM;
      END $$;

      CREATE TABLE roles (
        id uuid PRIMARY KEY,
        name text NOT NULL,
        name_key text NOT NULL,
        permissions text[] NOT NULL
      );
      CREATE UNIQUE INDEX roles_name_key ON roles (name_key);

      CREATE TABLE role_holders (
        user_id uuid CONSTRAINT role_holders_user_fkey REFERENCES users ON DELETE CASCADE,
        role_id uuid CONSTRAINT role_holders_role_fkey REFERENCES roles ON DELETE CASCADE,
        PRIMARY KEY (user_id, role_id)
      );
      CREATE INDEX role_holders_role ON role_holders (role_id);

      CREATE TABLE audit_events (
        id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        action text NOT NULL,
        actor_id uuid,
        subject_id uuid,
        ip_address text,
        details jsonb NOT NULL,
        created_at timestamptz NOT NULL
      );
      CREATE INDEX audit_events_subject ON audit_events (subject_id, id);
      CREATE INDEX audit_events_actor ON audit_events (actor_id, id);
      CREATE INDEX audit_events_action ON audit_events (action, created_at);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP FUNCTION searchable CASCADE;
      DROP INDEX outbox_failed;
      DROP TABLE audit_events, role_holders, roles;
      ALTER TABLE users DROP biography, DROP avatar_id, DROP pending_email,
        DROP awaiting_approval, DROP superuser, DROP direct_permissions;
    `);
  }
}
