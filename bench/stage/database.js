import pg from 'pg';

/** Runs statements on a connection of their own. */
export async function withClient(url, work) {
  const client = new pg.Client(url).on('error', () => {});
  await client.connect();
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

export const query = (url, text, values) =>
  withClient(url, async (client) => (await client.query(text, values)).rows);

/** Fills a table without its indexes, and rebuilds them as they were defined. */
export async function fillQuickly(url, table, fill) {
  const indexes = await query(
    url,
    `SELECT indexrelid::regclass::text AS name, pg_get_indexdef(indexrelid) AS definition
     FROM pg_index WHERE indrelid = $1::regclass
       AND indexrelid NOT IN (SELECT conindid FROM pg_constraint)`,
    [table],
  );
  for (const { name } of indexes) await query(url, `DROP INDEX ${name}`);
  await fill();
  const rebuild = ({ definition }) =>
    query(url, `SET maintenance_work_mem = '256MB'; ${definition}`);
  await Promise.all(indexes.map(rebuild));
}

/** Leaves PostgreSQL nothing to catch up on during a measurement. */
export async function settle(url) {
  await query(url, 'VACUUM ANALYZE');
  await query(url, 'CHECKPOINT');
}
