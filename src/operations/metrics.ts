import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Core } from '../core/core.js';

const OUTBOX = `
  SELECT channel, count(*)::int AS pending, min(created_at) AS oldest
  FROM outbox WHERE status = 'PENDING' GROUP BY channel`;

const LOGINS = new Set(['login', 'completeLogin', 'loginWithPasskey', 'finishProviderLogin']);

/** This process in Prometheus's terms. Every label comes from the schema, never from a request. */
export class Metrics {
  readonly registry = new Registry();
  private readonly registers = [this.registry];

  private readonly latency = new Histogram({
    name: 'matric_operation_seconds',
    help: 'Time to answer a root field, or to start a subscription.',
    labelNames: ['field', 'outcome'],
    buckets: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10],
    registers: this.registers,
  });

  private readonly logins = new Counter({
    name: 'matric_logins_total',
    help: 'Attempts to log in, by root field and outcome.',
    labelNames: ['field', 'outcome'],
    registers: this.registers,
  });

  constructor({ hasher, redis, db, clock }: Core) {
    collectDefaultMetrics({ register: this.registry });
    this.gauge(
      'matric_hash_queue',
      'Password hashes that are waiting.',
      () => hasher.queue.waiting,
    );
    this.gauge('matric_redis_up', 'Whether Redis answers.', () => Number(redis?.available ?? 0));

    const outbox = (name: string, help: string, valueOf: (row: OutboxRow) => number) =>
      new Gauge({
        name,
        help,
        labelNames: ['channel'],
        registers: this.registers,
        async collect() {
          // While the database is away these have no value, and the others are still served.
          const rows = await db
            .run<OutboxRow>({ name: 'outbox', text: OUTBOX }, [])
            .catch(() => null);
          this.reset();
          for (const channel of rows ? ['mail', 'webhook'] : []) {
            const row = rows?.find((it) => it.channel === channel);
            this.set({ channel }, row ? valueOf(row) : 0);
          }
        },
      });
    outbox('matric_outbox_pending', 'Mails or webhooks that are owed.', ({ pending }) => pending);
    outbox(
      'matric_outbox_age_seconds',
      'Age of the oldest of them.',
      ({ oldest }) => (+clock.now() - +oldest) / 1000,
    );
  }

  /** `outcome` is OK, or the code of the first error. */
  observe(field: string, outcome: string, seconds: number): void {
    this.latency.observe({ field, outcome }, seconds);
    if (LOGINS.has(field)) this.logins.inc({ field, outcome });
  }

  gauge(name: string, help: string, read: () => number): void {
    new Gauge({
      name,
      help,
      registers: this.registers,
      collect() {
        this.set(read());
      },
    });
  }
}

interface OutboxRow {
  channel: string;
  pending: number;
  oldest: Date;
}
