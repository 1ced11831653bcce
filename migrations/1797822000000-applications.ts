import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Applications1797822000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE signing_keys ADD activated_at timestamptz, ADD retired_at timestamptz;
      UPDATE signing_keys SET activated_at = created_at;

      ALTER TABLE outbox ADD channel text NOT NULL DEFAULT 'mail';
      DROP INDEX outbox_due;
      CREATE INDEX outbox_due ON outbox (channel, priority, due_at) WHERE status = 'PENDING';
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DELETE FROM outbox WHERE channel <> 'mail';
      ALTER TABLE outbox DROP channel;
      CREATE INDEX outbox_due ON outbox (priority, due_at) WHERE status = 'PENDING';
      ALTER TABLE signing_keys DROP activated_at, DROP retired_at;
    `);
  }
}
