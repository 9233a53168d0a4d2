import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { SiteCache } from "@/lib/server/sites/site-cache";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp() {
  const load = vi.fn(async (key) =>
    key.startsWith("known") ? { partnerId: key, revision: 1 } : undefined,
  );
  const cache = new SiteCache({ load, ttlMs: 1000, patienceMs: 100, maxSites: 2, maxUnknown: 2 });
  return { load, cache };
}

test("concurrent misses share one query, and unknown hosts are remembered too", async () => {
  const { load, cache } = setUp();
  await Promise.all(["known", "known", "nobody", "nobody"].map((key) => cache.find(key)));
  await Promise.all(["known", "nobody"].map((key) => cache.find(key)));
  expect(load).toHaveBeenCalledTimes(2);
});

test("a flood of unknown hosts is forgotten, and evicts no site", async () => {
  const { load, cache } = setUp();
  for (const key of ["known", "a", "b", "c"]) await cache.find(key);
  load.mockClear();
  for (const key of ["known", "a"]) await cache.find(key);
  expect(load.mock.calls).toEqual([["a"]]);
});

test("an answer is asked for again after its time, or its partner's change", async () => {
  const { load, cache } = setUp();
  for (const key of ["known1", "known2"]) await cache.find(key);
  load.mockClear();
  cache.expire("known1");
  for (const key of ["known1", "known2"]) await cache.find(key);
  vi.advanceTimersByTime(1001);
  await cache.find("known2");
  expect(load.mock.calls).toEqual([["known1"], ["known2"]]);
});

test("a query that began before a change is neither shared nor kept", async () => {
  const { load, cache } = setUp();
  let finish;
  load.mockReturnValueOnce(new Promise((resolve) => (finish = resolve)));
  const early = cache.find("known");
  cache.expire("known");
  expect((await cache.find("known"))!.revision).toBe(1);
  finish({ partnerId: "known", revision: 0 });
  await early;
  expect((await cache.find("known"))!.revision).toBe(1);
});

test("while the database is down or hangs, known sites serve and others fail", async () => {
  const { load, cache } = setUp();
  const site = await cache.find("known");
  cache.expire();
  load.mockRejectedValue(new Error("down"));
  expect(await cache.find("known")).toBe(site);
  await expect(cache.find("known-but-cold")).rejects.toThrow("down");

  cache.expire();
  load.mockReturnValue(new Promise(() => undefined));
  const waiting = cache.find("known");
  await vi.advanceTimersByTimeAsync(100);
  expect(await waiting).toBe(site);
});

test("only the first request waits for a hung database, and its return is noticed", async () => {
  const { load, cache } = setUp();
  const sites = [await cache.find("known1"), await cache.find("known2")];
  const answers = [];
  load.mockImplementation(() => new Promise((resolve) => answers.push(resolve)));
  vi.advanceTimersByTime(1001);
  await Promise.all([cache.find("known1"), vi.advanceTimersByTimeAsync(100)]);

  // The clock stands still while these are awaited, so one that waited would never end.
  for (let round = 0; round < 3; round++) {
    vi.advanceTimersByTime(1001);
    expect([await cache.find("known1"), await cache.find("known2")]).toEqual(sites);
  }
  expect(answers).toHaveLength(2);

  cache.expire("known2");
  const changed = cache.find("known2");
  answers[2]({ partnerId: "known2", revision: 2 });
  expect((await changed)!.revision).toBe(2);
  const old = (vi.advanceTimersByTime(1001), cache.find("known1"));
  answers[3]({ partnerId: "known1", revision: 3 });
  expect((await old)!.revision).toBe(3);
});
