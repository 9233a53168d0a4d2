import { randomBytes } from "node:crypto";
import { afterAll, describe, expect, test } from "vitest";
import { freePort } from "@/lib/server/infra/postgres/cluster";
import { fileStorage } from "@/lib/server/infra/storage/files";
import { s3Storage } from "@/lib/server/infra/storage/s3";
import { startS3 } from "../support/s3";
import { removeFolder, scratchFolder } from "../support/scratch";

const s3 = await startS3();
const folder = scratchFolder();
Object.assign(process.env, s3.env);
const bucket = { bucket: s3.env.S3_BUCKET, region: "us-east-1", endpoint: s3.env.S3_ENDPOINT };

afterAll(async () => {
  await s3.stop();
  removeFolder(folder);
});

describe.each([
  ["files", fileStorage(folder)],
  ["S3", s3Storage(bucket)],
])("%s", (_name, storage) => {
  const read = async (key) => Buffer.from((await storage.get(key))!);

  test.each([0, 1, 5_000_000])("returns %i bytes exactly as stored", async (size) => {
    const bytes = randomBytes(size);
    await storage.put(`partners/a/${size}.png`, bytes, "image/png");
    expect((await read(`partners/a/${size}.png`)).equals(bytes)).toBe(true);
  });

  test("has nothing under an unused key", async () => {
    expect(await storage.get("partners/nobody/none.png")).toBeUndefined();
  });

  test("takes the same file twice, and keeps partners apart", async () => {
    await storage.put("partners/a/x.png", Buffer.from("a"), "image/png");
    await storage.put("partners/a/x.png", Buffer.from("a"), "image/png");
    await storage.put("partners/b/x.png", Buffer.from("b"), "image/png");
    expect([
      String(await read("partners/a/x.png")),
      String(await read("partners/b/x.png")),
    ]).toEqual(["a", "b"]);
  });

  test("deletes, whether or not the file is there", async () => {
    await storage.put("partners/a/gone.png", Buffer.from("a"), "image/png");
    await storage.delete("partners/a/gone.png");
    await storage.delete("partners/a/gone.png");
    expect(await storage.get("partners/a/gone.png")).toBeUndefined();
  });
});

test("an S3 server that is down is an outage, not a missing file", async () => {
  const down = s3Storage({ ...bucket, endpoint: `http://127.0.0.1:${await freePort()}` });
  await expect(down.get("partners/a/x.png")).rejects.toMatchObject({ code: "unavailable" });
});
