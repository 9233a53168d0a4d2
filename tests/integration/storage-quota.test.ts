import { createHash } from "node:crypto";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { readAsset } from "@/lib/server/assets/asset-files";
import { deleteAsset } from "@/lib/server/assets/delete-asset";
import { getStorageUse } from "@/lib/server/assets/storage-quota";
import { storeAssets } from "@/lib/server/assets/store-assets";
import { ASSET_WORKERS } from "@/lib/server/assets/workers";
import { OPERATOR } from "@/lib/server/auth/actor";
import { startWorkers } from "@/lib/server/infra/jobs";
import { readSettings, settings } from "@/lib/server/infra/settings";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { patchDraft } from "@/lib/server/themes/save-draft";
import { outcome } from "../support/refusals";
import { newTenant } from "../support/tenants";

const KB = 1024;
const image = (fill: string, kilobytes: number) => ({
  bytes: Buffer.alloc(kilobytes * KB, fill),
  extension: "png",
  width: 1,
  height: 1,
});
const nameOf = ({ bytes }) =>
  `${createHash("sha256").update(bytes).digest("hex").slice(0, 32)}-1x1.png`;
const store = async ({ id }, logo) => (await storeAssets(OPERATOR, id, "a.png", { logo })).logo;

beforeEach(() => void Object.assign(settings(), { STORAGE_QUOTA_MB: 1 }));

test("the quota is 1 GB unless it is set", () => {
  expect(readSettings({}).STORAGE_QUOTA_MB).toBe(1024);
});

test("an upload past the quota is refused with the figures, until room is made", async () => {
  const [acme, globex] = [await newTenant(), await newTenant()];
  const [first, second] = [await store(acme, image("a", 800)), image("b", 300)];
  await expect(store(acme, second)).rejects.toMatchObject({
    code: "over_quota",
    message: expect.stringMatching(/needs 300 KB, and 800 KB of 1 MB is in use. Delete unused/),
    details: { neededBytes: 300 * KB, usedBytes: 800 * KB, quotaBytes: 1024 * KB },
  });
  expect(await outcome(readAsset(acme.id, nameOf(second)))).toBe("not_found");
  expect(await outcome(store(globex, second))).toBe("done");

  await deleteAsset(acme.editor, acme.slug, first);
  await store(acme, second);
  expect((await getStorageUse(acme.viewer, acme.slug)).usedBytes).toBe(300 * KB);
  expect(await outcome(getStorageUse(globex.owner, acme.slug))).toBe("not_found");
});

test("the quota can be filled exactly, and a file that serves twice counts once", async () => {
  const acme = await newTenant();
  const logo = image("a", 1024);
  await storeAssets(OPERATOR, acme.id, "a.png", { logo, logoDark: logo });
  expect(await outcome(store(acme, image("b", 1)))).toBe("over_quota");
});

test("what was stored before the quota was lowered stays, and stays usable", async () => {
  const acme = await newTenant();
  const large = image("a", 2000);
  Object.assign(settings(), { STORAGE_QUOTA_MB: 5 });
  const logo = await store(acme, large);
  Object.assign(settings(), { STORAGE_QUOTA_MB: 1 });

  await patchDraft(acme.editor, acme.ref, { brand: { logo } });
  await publishTheme(acme.editor, acme.ref);
  expect((await readAsset(acme.id, logo)).length).toBe(2000 * KB);
  expect(await store(acme, large)).toBe(logo);
  expect(await outcome(store(acme, image("b", 1)))).toBe("over_quota");
});

test("uploads at the same moment cannot overshoot, and the refused leave no file", async () => {
  const acme = await newTenant();
  const images = [..."abcdefgh"].map((fill) => image(fill, 300));
  const outcomes = await Promise.all(images.map((logo) => outcome(store(acme, logo))));
  expect(outcomes.toSorted()).toEqual([...Array(3).fill("done"), ...Array(5).fill("over_quota")]);

  onTestFinished(await startWorkers(ASSET_WORKERS));
  const stored = () => Promise.all(images.map((logo) => outcome(readAsset(acme.id, nameOf(logo)))));
  const expected = outcomes.map((result) => (result === "done" ? "done" : "not_found"));
  await vi.waitFor(async () => expect(await stored()).toEqual(expected), { timeout: 30_000 });
});
