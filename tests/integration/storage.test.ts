import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { freePort } from "@/lib/server/infra/postgres/cluster";
import { shared } from "@/lib/server/infra/shared";
import { diagnoseStorage } from "@/lib/server/infra/storage/diagnose";
import { fileStorage } from "@/lib/server/infra/storage/files";
import { s3Storage } from "@/lib/server/infra/storage/s3";
import { withSettings } from "../support/backup";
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

/** A bucket that keeps one file, but answers with the S3 error that `refuse` returns, if any. */
async function quirkyBucket(refuse) {
  let file;
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    const region = /\/([\w-]+)\/s3\//.exec(request.headers.authorization!)![1];
    const { method } = request;
    const missing = method === "GET" && !file ? [404, "NoSuchKey"] : [];
    const [status, code, more = ""] = refuse({ method, region, hasFile: Boolean(file) }) || missing;
    if (status) return response.writeHead(status).end(`<Error><Code>${code}</Code>${more}</Error>`);
    if (method !== "GET") file = method === "PUT" ? body : undefined;
    response.end(method === "GET" ? file : "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return s3Storage({ ...bucket, endpoint: `http://127.0.0.1:${server.address().port}` });
}

test("Google's 404 for deleting a missing file is a success, and a missing bucket is not", async () => {
  const google = await quirkyBucket(() => [404, "NoSuchKey"]);
  await expect(google.delete("partners/a/x.png")).resolves.toBeUndefined();
  const gone = await quirkyBucket(() => [404, "NoSuchBucket"]);
  await expect(gone.delete("partners/a/x.png")).rejects.toMatchObject({ code: "unavailable" });
});

test("a bucket that names another region is asked there from then on", async () => {
  const regions = [];
  const elsewhere = await quirkyBucket(({ region }) => {
    regions.push(region);
    return (
      region !== "eu-west-1" && [400, "AuthorizationHeaderMalformed", "<Region>eu-west-1</Region>"]
    );
  });
  await elsewhere.put("partners/a/x.png", Buffer.from("a"), "image/png");
  expect(String(Buffer.from((await elsewhere.get("partners/a/x.png"))!))).toBe("a");
  expect(regions).toEqual(["us-east-1", "eu-west-1", "eu-west-1"]);
});

test.for([
  ["s3:PutObject", ({ method }) => method === "PUT"],
  ["s3:GetObject", ({ method }) => method === "GET"],
  ["s3:DeleteObject", ({ method }) => method === "DELETE"],
  ["s3:ListBucket", ({ method, hasFile }) => method === "GET" && !hasFile],
  [undefined, () => false],
])("the doctor finds that a bucket's policy lacks %s", async ([right, isDenied]) => {
  const store = await quirkyBucket((request) => isDenied(request) && [403, "AccessDenied"]);
  Object.assign(
    shared("storage", () => ({})),
    store,
  );
  expect(await withSettings({ S3_BUCKET: "brands" }, diagnoseStorage)).toMatchObject(
    right ? { status: "failed", cure: expect.stringContaining(right) } : { status: "ok" },
  );
});
