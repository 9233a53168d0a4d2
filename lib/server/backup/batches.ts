import type pg from "pg";

/** A query's rows, `size` at a time. Call it within a transaction. */
export async function* inBatches<Row extends pg.QueryResultRow>(
  client: pg.ClientBase,
  query: string,
  size: number,
): AsyncGenerator<Row[]> {
  await client.query(`DECLARE batches NO SCROLL CURSOR FOR ${query}`);
  for (;;) {
    const { rows } = await client.query<Row>(`FETCH ${size} FROM batches`);
    if (rows.length === 0) break;
    yield rows;
  }
  await client.query("CLOSE batches");
}
