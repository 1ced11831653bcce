import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CleanUp1797825600000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE INDEX links_expiry ON links (expires_at);
      CREATE INDEX sessions_expiry ON sessions (expires_at);
      CREATE INDEX outbox_done ON outbox (due_at) WHERE status <> 'PENDING';
      CREATE INDEX users_holds ON users (hold_expires_at) WHERE hold_expires_at IS NOT NULL;
      CREATE INDEX audit_events_time ON audit_events (created_at);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DROP INDEX links_expiry, sessions_expiry, outbox_done, users_holds, audit_events_time',
    );
  }
}
