const BATCH = 5000;

/** For a deletion of any size: one statement could run past its time limit, and then never succeed. */
export async function deleteInBatches(
  deleteSome: (limit: number) => Promise<{ count: number }>,
): Promise<void> {
  while ((await deleteSome(BATCH)).count === BATCH);
}
