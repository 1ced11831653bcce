import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Avatars1797815000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE avatars (
        id uuid PRIMARY KEY,
        user_id uuid NOT NULL CONSTRAINT avatars_user_fkey REFERENCES users ON DELETE CASCADE,
        small bytea NOT NULL,
        large bytea NOT NULL
      );
      CREATE UNIQUE INDEX avatars_user ON avatars (user_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP TABLE avatars; UPDATE users SET avatar_id = NULL`);
  }
}
