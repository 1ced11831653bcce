import type { MigrationInterface, QueryRunner } from 'typeorm';

const SEARCHED = `searchable(username || ' ' || email || ' ' || coalesce(first_name, '') || ' ' || coalesce(last_name, ''))`;

export class Search1797840000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- The six characters from each position of each word, or as many as are left.
      CREATE FUNCTION pieces(text) RETURNS tsvector LANGUAGE sql IMMUTABLE PARALLEL RESTRICTED
        RETURN array_to_tsvector(ARRAY(
          SELECT substr(word, start, 6)
          FROM string_to_table($1, ' ') word, generate_series(1, length(word)) start));

      DROP INDEX IF EXISTS users_search;
      CREATE INDEX users_search ON users USING gin (pieces(${SEARCHED}));

      -- The planner can't tell a rare name from a common one, so it is given no choice.
      CREATE FUNCTION users_with(wanted tsquery, most integer) RETURNS text[] LANGUAGE plpgsql STABLE
        SET enable_seqscan = off SET jit = off SET plan_cache_mode = force_generic_plan
      AS $$ BEGIN
        RETURN ARRAY(SELECT username_key FROM users WHERE pieces(${SEARCHED}) @@ wanted LIMIT most);
      END $$;

      -- With room on its page, the row that a login rewrites needs no new index entries.
      ALTER TABLE users SET (fillfactor = 90);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE users RESET (fillfactor);
      DROP FUNCTION users_with, pieces CASCADE;
    `);
  }
}
