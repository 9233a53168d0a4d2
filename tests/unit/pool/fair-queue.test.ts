import fc from "fast-check";
import { expect, test } from "vitest";
import { FairQueue } from "@/lib/server/pool/fair-queue";

function harness(limits) {
  const queue = new FairQueue({ waitingEach: 99, waitingInAll: 99, ...limits });
  const running: { owner: string; release: () => void }[] = [];
  const [started, refused]: string[][] = [[], []];
  const settle = () => new Promise(setImmediate);
  return {
    running,
    started,
    refused,
    async add(owners: string, signal = new AbortController().signal) {
      for (const owner of owners) {
        void queue.acquire(owner, signal).then((release) => {
          if (release) running.push({ owner, release });
          (release ? started : refused).push(owner);
        });
      }
      await settle();
    },
    async finish(index = 0) {
      running.splice(index, 1)[0]?.release();
      await settle();
    },
  };
}

test("one owner never takes the last slot, so another's job starts at once", async () => {
  const queue = harness({ slots: 3 });
  await queue.add("aaaaa");
  expect(queue.started.join("")).toBe("aa");
  await queue.add("b");
  expect(queue.started.join("")).toBe("aab");
});

test("owners take turns, however much each has queued", async () => {
  const queue = harness({ slots: 2 });
  await queue.add("aaaabbbbcd");
  while (queue.running.length > 0) await queue.finish();
  expect(queue.started.join("")).toBe("abcdababab");
});

test("a full queue refuses those who filled it, and not a newcomer", async () => {
  const queue = harness({ slots: 2, waitingEach: 2, waitingInAll: 3 });
  await queue.add("aaaabbbcc");
  expect(queue.refused.join("")).toBe("abc");
  while (queue.running.length > 0) await queue.finish();
  expect(queue.started.toSorted().join("")).toBe("aaabbc");
});

test("a job that gives up waiting frees its place", async () => {
  const queue = harness({ slots: 2, waitingEach: 1 });
  const deadline = new AbortController();
  await queue.add("aa", deadline.signal);
  deadline.abort();
  await queue.add("a");
  await queue.finish();
  expect(queue).toMatchObject({ started: ["a", "a"], refused: ["a"] });
});

test("in any order of events, the limits hold, no slot is wasted and every job ends", async () => {
  const step = fc.oneof(fc.constantFrom(..."abcd"), fc.nat(3));
  const steps = fc.array(step, { maxLength: 40 });
  const property = fc.asyncProperty(fc.integer({ min: 2, max: 4 }), steps, async (slots, all) => {
    const queue = harness({ slots });
    const added: string[] = [];
    const count = (owners: string[], name: string) => owners.filter((o) => o === name).length;
    for (const next of all) {
      if (typeof next === "string") added.push(next);
      await (typeof next === "string" ? queue.add(next) : queue.finish(next));
      const running = queue.running.map(({ owner }) => owner);
      const runnable = [..."abcd"].map((name) => {
        expect(count(running, name)).toBeLessThan(slots);
        const waiting = count(added, name) - count(queue.started, name);
        return Math.min(slots - 1, count(running, name) + waiting);
      });
      const wanted = runnable.reduce((sum, jobs) => sum + jobs);
      expect(running.length).toBe(Math.min(slots, wanted));
    }
    while (queue.running.length > 0) await queue.finish();
    expect(queue.started.toSorted()).toEqual(added.toSorted());
  });
  await fc.assert(property, { seed: 20_261_220, numRuns: 200 });
});
