import type { Database, Prepared } from './database.js';

/**
 * A column's match against the batch, for a statement's WHERE. Behind the subquery PostgreSQL
 * can't see how many keys there are, so it keeps one plan instead of making one for each batch.
 */
export const inBatch = (type: 'uuid' | 'text') => `= ANY(ARRAY(SELECT unnest($1::${type}[])))`;

/**
 * Sends the look-ups of one turn of the event loop as one statement. None joins a statement
 * that is under way, so each sees everything that was committed before it was asked.
 */
export class Batch<Row extends { key: string }> {
  private next?: { keys: Set<string>; rows: Promise<Map<string, Row>> };

  constructor(
    private readonly db: Database,
    private readonly statement: Prepared,
  ) {}

  async find(key: string): Promise<Row | undefined> {
    const { keys, rows } = (this.next ??= this.gather());
    keys.add(key);
    return (await rows).get(key);
  }

  private gather() {
    const keys = new Set<string>();
    const rows = new Promise((resolve) => setImmediate(resolve)).then(async () => {
      this.next = undefined;
      const found = await this.db.run<Row>(this.statement, [[...keys]]);
      return new Map(found.map((row) => [row.key, row]));
    });
    return { keys, rows };
  }
}
