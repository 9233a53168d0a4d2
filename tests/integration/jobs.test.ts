import { expect, onTestFinished, test, vi } from "vitest";
import { enqueue, startWorkers } from "@/lib/server/infra/jobs";
import { transaction } from "@/lib/server/infra/transaction";

test("a job runs only if its transaction commits, and is retried when it throws", async () => {
  const queue = { name: "test", options: { retryLimit: 1 } };
  const handle = vi.fn(async () => undefined).mockRejectedValueOnce(new Error("Not yet"));
  const undone = transaction(async (tx) => {
    await enqueue(tx, queue, { word: "undone" });
    throw new Error("Rolled back");
  });
  await expect(undone).rejects.toThrow("Rolled back");
  await transaction((tx) =>
    enqueue(tx, queue, { word: "later" }, new Date(Date.now() + 3_600_000)),
  );
  await transaction((tx) => enqueue(tx, queue, { word: "kept" }));

  onTestFinished(await startWorkers([{ queue, handle }]));
  await vi.waitFor(() => expect(handle).toHaveBeenCalledTimes(2), { timeout: 20_000 });
  expect(handle.mock.calls).toEqual([
    [{ word: "kept" }, { isLast: false }],
    [{ word: "kept" }, { isLast: true }],
  ]);
});
