import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { FairCache } from "@/lib/server/portal/cache/fair-cache";

/** Holds 800, and each value is its own size. */
function newCache() {
  const cache = new FairCache<number>(800, (size) => size);
  const fill = async (owner, count, size) => {
    const keys = Array.from({ length: count }, (_, index) => `${owner} ${index}`);
    for (const key of keys) await cache.fetch(key, owner, async () => ({ value: size }));
    return keys;
  };
  const held = (keys) => keys.reduce((sum, key) => sum + (cache.get(key) ?? 0), 0);
  return { cache, fill, held };
}

test("one owner takes no more than an eighth from the others, however much it loads", async () => {
  const { fill, held } = newCache();
  const others: string[] = [];
  for (let owner = 0; owner < 80; owner++) others.push(...(await fill(`small${owner}`, 1, 10)));
  const large = await fill("large", 200, 50);
  expect([held(others), held(large)]).toEqual([700, 100]);
});

test("an owner may use all free room, and gives it back first", async () => {
  const { fill, held } = newCache();
  const early = await fill("early", 1, 10);
  const large = await fill("large", 79, 10);
  expect(held(large)).toBe(790);
  const late = await fill("late", 5, 10);
  expect([held(early), held(large), held(late)]).toEqual([10, 740, 50]);
});

test("what nobody has used for an hour makes room for anyone", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const { fill, held } = newCache();
  for (let owner = 0; owner < 80; owner++) await fill(`small${owner}`, 1, 10);
  vi.advanceTimersByTime(3_600_001);
  expect(held(await fill("large", 10, 50))).toBe(500);
});

test("it never holds more than its size, and always what was loaded last", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(5), fc.integer({ min: 1, max: 400 })), { size: "+1" }),
      async (loads) => {
        const { cache, held } = newCache();
        const keys: string[] = [];
        for (const [owner, size] of loads) {
          keys.push(String(keys.length));
          await cache.fetch(keys.at(-1)!, String(owner), async () => ({ value: size }));
          expect(cache.get(keys.at(-1)!)).toBe(size);
        }
        expect(held(keys)).toBeLessThanOrEqual(800);
      },
    ),
    { seed: 1, numRuns: 50 },
  ));
