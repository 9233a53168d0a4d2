import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { GET } from "@/app/api/health/route";
import { storeAssets } from "@/lib/server/assets/store-assets";
import { OPERATOR } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { diagnoseDisk } from "@/lib/server/infra/disk";
import { settings } from "@/lib/server/infra/settings";
import { filesFolder, storage } from "@/lib/server/infra/storage";
import { toAppError } from "@/lib/server/web/to-app-error";
import { newCaller } from "../support/api-calls";
import { pendingJobs, scratchPath, withSettings } from "../support/backup";
import { onDatabase } from "../support/other-database";
import { startProxy } from "../support/tcp-proxy";
import { newTenant } from "../support/tenants";

// Only root can make a small disk or become a nameless user, so the system's answers are stood in for.
const system = vi.hoisted(() => ({ disk: {}, uuid: "", isNameless: false }));
vi.mock("node:fs/promises", async (original) => {
  const fs = await original();
  return { ...fs, statfs: async (path) => ({ ...(await fs.statfs(path)), ...system.disk }) };
});
vi.mock("node:crypto", async (original) => {
  const crypto = await original();
  return { ...crypto, randomUUID: () => system.uuid || crypto.randomUUID() };
});
vi.mock("node:os", async (original) => {
  const os = await original();
  const refuse = () => {
    throw new Error("uv_os_get_passwd returned ENOENT");
  };
  return { ...os, userInfo: () => (system.isNameless ? refuse() : os.userInfo()) };
});
afterEach(() => {
  Object.assign(system, { disk: {}, uuid: "", isNameless: false });
  vi.restoreAllMocks();
});

const DISK_FULL = { code: "unavailable", message: expect.stringContaining("disk is full") };

async function health() {
  const response = await GET(new Request("http://localhost"), { params: Promise.resolve({}) });
  return [response.status, (await response.json()).detail];
}

test.for([
  ["room", { bsize: 4096, bavail: 2 ** 20 }, 200, "ok"],
  ["little room", { bsize: 4096, bavail: 1000 }, 200, "warning"],
  ["no room", { bavail: 0 }, 503, "failed"],
  ["no inodes", { files: 100, ffree: 0 }, 503, "failed"],
  ["no count of its blocks", { blocks: 0, bavail: 0 }, 200, "skipped"],
])("on a disk with %s, health and the doctor agree", async ([, disk, status, finding]) => {
  system.disk = disk;
  expect(await health()).toEqual([status, status === 503 ? DISK_FULL.message : undefined]);
  expect((await diagnoseDisk()).status).toBe(finding);
});

test("a server that keeps nothing on its disk is ready though that is full", async () => {
  system.disk = { bavail: 0 };
  expect(await withSettings({ S3_BUCKET: "brands" }, health)).toEqual([200, undefined]);
});

test.runIf(process.platform === "linux")(
  "a file that does not fit leaves no part behind",
  async () => {
    const path = join(filesFolder(), "partners/a/logo.png");
    mkdirSync(dirname(path), { recursive: true });
    system.uuid = "draft";
    // The kernel answers every write to this device as a full disk does.
    symlinkSync("/dev/full", `${path}.draft.part`);
    const put = storage().put("partners/a/logo.png", Buffer.from("logo"), "image/png");
    expect(await put.catch(toAppError)).toMatchObject(DISK_FULL);
    expect(readdirSync(dirname(path))).toEqual([]);
  },
);

test("the files of an upload that only partly fitted are removed", async () => {
  const { id } = await newTenant();
  vi.spyOn(storage(), "put").mockRejectedValueOnce(new Error("No room"));
  const file = (text) => ({ bytes: Buffer.from(text), extension: "png" });
  const upload = storeAssets(OPERATOR, id, "logo.png", { logo: file("a"), mark: file("b") });
  await expect(upload).rejects.toThrow("No room");
  const [stored] = readdirSync(join(filesFolder(), "partners", id));
  expect(await pendingJobs(settings().DATABASE_URL)).toMatchObject([
    { name: "remove-files", data: { names: [stored] } },
  ]);
});

test("when the database's disk is full, the API says so, as its document declares", async () => {
  const api = await newCaller();
  const fail = `BEGIN RAISE 'could not extend file' USING ERRCODE = 'disk_full'; END`;
  await db().$executeRawUnsafe(
    `CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS $$${fail}$$`,
  );
  await db().$executeRaw`CREATE TRIGGER fail BEFORE INSERT ON "Partner" EXECUTE FUNCTION fail()`;
  onTestFinished(async () => void (await db().$executeRaw`DROP FUNCTION fail CASCADE`));

  expect(await api("POST", "/partners", { slug: "acme", name: "Acme" })).toMatchObject({
    status: 503,
    body: { detail: DISK_FULL.message },
  });
  expect(await db().$executeRawUnsafe(`DO $$${fail}$$`).catch(toAppError)).toMatchObject(DISK_FULL);
});

test("health does not wait for a hung database's own timeout", async () => {
  const proxy = await startProxy(settings().DATABASE_URL);
  onTestFinished(proxy.stop);
  await onDatabase(proxy.url, async () => {
    proxy.set("hanging");
    expect(await health()).toEqual([503, "The database did not answer in 2 seconds."]);
    proxy.set("up");
    await expect.poll(health).toEqual([200, undefined]);
  });
});

test("a user without a name is told why the embedded database cannot be set up", async () => {
  // These were loaded for this file's database, before there was a stand-in.
  vi.resetModules();
  const { joinEmbeddedPostgres } = await import("@/lib/server/infra/postgres/embedded");
  const { diagnoseDatabase } = await import("@/lib/server/infra/postgres/diagnose");
  vi.spyOn(process, "getuid").mockReturnValue(54321);
  system.isNameless = true;
  const DATA_DIR = scratchPath("data");
  const cause = /user 54321, who is not in \/etc\/passwd.*DATABASE_URL/s;
  await expect(joinEmbeddedPostgres(DATA_DIR)).rejects.toThrow(cause);
  await expect(
    withSettings({ DATA_DIR, DATABASE_URL: undefined }, diagnoseDatabase),
  ).rejects.toThrow(cause);
});
