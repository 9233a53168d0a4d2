import sharp from "sharp";
import { expect, onTestFinished, test, vi } from "vitest";
import { pictureSizes } from "@/lib/portal/picture-sizes";
import { storageKey } from "@/lib/server/assets/asset-files";
import { deleteAsset } from "@/lib/server/assets/delete-asset";
import { removeFiles } from "@/lib/server/assets/remove-files";
import { storeAssets } from "@/lib/server/assets/store-assets";
import { OPERATOR } from "@/lib/server/auth/actor";
import { storage } from "@/lib/server/infra/storage";
import { processPool } from "@/lib/server/pool/run-in-pool";
import { assetResponse } from "@/lib/server/portal/asset-response";
import { findSite } from "@/lib/server/sites/find-site";
import { FOREVER } from "@/lib/server/web/file-response";
import { AppError } from "@/lib/validation/errors";
import { newTenant } from "../support/tenants";

async function partnerWithPicture() {
  const tenant = await newTenant();
  const size = { width: 500, height: 250 };
  const create = { ...size, channels: 4, background: "#313788" } as const;
  const item = { bytes: await sharp({ create }).png().toBuffer(), extension: "png", ...size };
  const { item: name } = await storeAssets(OPERATOR, tenant.id, "a.png", { item });
  const get = (file, headers = {}) =>
    assetResponse(new Request(`http://a/${file}?tenant=a`, { headers }), tenant.id, file, FOREVER);
  onTestFinished(() => void vi.restoreAllMocks());
  return { ...tenant, name, copy: `${name}.240w.webp`, get, jobs: vi.spyOn(processPool(), "run") };
}

test("a copy is made once, with the artwork's exact colour", async () => {
  const { copy, get, jobs } = await partnerWithPicture();
  await Promise.all([get(copy), get(copy)]);
  const image = sharp(await (await get(copy)).arrayBuffer());
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  expect([info.width, info.height, data.toString("hex", 0, 3)]).toEqual([240, 120, "313788"]);
  expect(jobs).toHaveBeenCalledTimes(1);
});

test("a page offers the fixed widths below the original's, and no other can be had", async () => {
  const { name, get, jobs } = await partnerWithPicture();
  const { srcSet, sizes } = pictureSizes({ prefix: "", query: "" }, name, "banner")!;
  expect(srcSet.match(/(?<= )\d+w/g)).toEqual(["120w", "240w", "360w", "500w"]);
  // Twice as wide as high, in a place of 4 to 3, so half as wide again.
  expect(sizes).toBe("(max-width: 740px) 135vw, 960px");

  const another = name.replace("x250", "x251");
  const names = ["241w", "480w", "0240w", "240w.webp.120w"].map((end) => `${name}.${end}.webp`);
  for (const file of [...names, `${another}.240w.webp`]) {
    await expect(get(file), file).rejects.toMatchObject({ code: "not_found" });
  }
  expect(jobs).not.toHaveBeenCalled();
});

test("while the pool is busy, the visitor is sent to the original", async () => {
  const { name, copy, get, jobs } = await partnerWithPicture();
  jobs.mockRejectedValueOnce(new AppError("rate_limited", "Busy."));
  const { status, headers } = await get(copy);
  expect([status, headers.get("location")]).toEqual([307, `${name}?tenant=a`]);
  expect((await get(copy)).status).toBe(200);
});

test("a 304 reads no file", async () => {
  const { name, get } = await partnerWithPicture();
  const etag = (await get(name)).headers.get("etag");
  const reads = vi.spyOn(storage(), "get");
  expect((await get(name, { "if-none-match": etag })).status).toBe(304);
  expect(reads).not.toHaveBeenCalled();
});

test("a deleted picture takes its copies with it, from the bucket and from memory", async () => {
  const { id, slug, name, copy, get } = await partnerWithPicture();
  await get(copy);
  const { revision } = (await findSite({ slug }))!;
  await deleteAsset(OPERATOR, slug, name);
  await removeFiles({ partnerId: id, names: [name] }, { isLast: false });
  expect(await storage().get(storageKey(id, copy))).toBeUndefined();
  expect((await findSite({ slug }))!.revision).toBeGreaterThan(revision);
});
