import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { promisify } from "node:util";
import { gunzip, gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { beforeAll, expect, inject, test, vi } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { readArchive, writeArchive } from "@/lib/server/backup/archive";
import { createBackup } from "@/lib/server/backup/create-backup";
import { restoreBackup } from "@/lib/server/backup/restore-backup";
import { migrate } from "@/lib/server/infra/postgres/migrate";
import { authSecret } from "@/lib/server/infra/secrets";
import { settings } from "@/lib/server/infra/settings";
import { storage } from "@/lib/server/infra/storage";
import { seedFromLogo } from "@/lib/server/themes/seed-from-logo";
import { allRows, scratchPath, withSettings } from "../../support/backup";
import { logoBytes } from "../../support/logos";
import { createDatabase, query } from "../../support/postgres";
import { newTenant } from "../../support/tenants";

const whole = `${settings().DATA_DIR}/whole.tar.gz`;
const replace = { replace: true };
let before;

beforeAll(async () => {
  const { ref } = await newTenant();
  await seedFromLogo(OPERATOR, ref, { name: "logo.svg", bytes: logoBytes("figma.svg") });
  authSecret();
  await createBackup(whole);
  await newTenant("Made after the backup");
  before = await allRows(settings().DATABASE_URL);
});

async function expectRefusal(file, options, cause) {
  await expect(restoreBackup(file, options)).rejects.toThrow(cause);
  expect(await allRows(settings().DATABASE_URL)).toEqual(before);
}

function fileOf(bytes) {
  const path = scratchPath();
  writeFileSync(path, bytes);
  return path;
}

/** A copy with a valid checksum, in which `change` has had its way with each entry. */
async function rewritten(change) {
  const path = scratchPath();
  await writeArchive(
    path,
    (async function* () {
      for await (const entry of readArchive(whole)) yield* [change(entry) ?? entry].flat();
    })(),
  );
  return path;
}

function withManifest(changes) {
  return rewritten(({ name, bytes }) => {
    if (name !== "manifest.json") return;
    return { name, bytes: Buffer.from(JSON.stringify({ ...JSON.parse(bytes), ...changes })) };
  });
}

test("a target that holds data is refused, and one that has only been started is not", async () => {
  await expectRefusal(whole, {}, /already holds data.*Partner.*--replace/);
  const DATABASE_URL = await createDatabase(inject("postgresUrl"));
  await migrate(DATABASE_URL);
  await query(DATABASE_URL, `INSERT INTO "SetupToken" VALUES ('hash', now())`);
  expect(await withSettings({ DATABASE_URL }, () => restoreBackup(whole))).toMatchObject({
    partners: 1,
  });
});

test("another program's database is refused even with the flag", async () => {
  const DATABASE_URL = await createDatabase(inject("postgresUrl"));
  await query(DATABASE_URL, "CREATE TABLE orders AS SELECT 1 AS id");
  await expect(withSettings({ DATABASE_URL }, () => restoreBackup(whole, replace))).rejects.toThrow(
    /another program's.*orders/,
  );
  expect(await allRows(DATABASE_URL)).toEqual({ orders: [{ id: 1 }] });
});

test("a newer release's backup is refused by its format or its migration", async () => {
  await expectRefusal(await withManifest({ format: 2 }), replace, /newer release.*format 2/);
  await expectRefusal(
    await withManifest({ migrations: ["9999_later"] }),
    replace,
    /newer release.*9999_later/,
  );
});

test("what is no backup is refused as such", async () => {
  await expectRefusal(scratchPath(), replace, "There is no file");
  await expectRefusal(dirname(whole), replace, "Cannot read");
  await expectRefusal(fileOf(logoBytes("app-icon.png")), replace, "not a Tincture backup");
  await expectRefusal(await withManifest({ product: "other" }), replace, "not a Tincture backup");
  const stray = { name: "files/../../outside", bytes: Buffer.from("x") };
  await expectRefusal(await rewritten((entry) => [entry, stray]), replace, "does not belong");
});

test("a backup that is cut or altered anywhere is refused", async () => {
  const bytes = readFileSync(whole);
  // The first ten bytes are gzip's header, parts of which mean nothing.
  const places = fc.sample(fc.integer({ min: 10, max: bytes.length - 1 }), {
    seed: 7,
    numRuns: 40,
  });
  for (const at of [...places, bytes.length - 1]) {
    await expect(restoreBackup(fileOf(bytes.subarray(0, at)), replace)).rejects.toThrow(
      "cut short",
    );
    const altered = bytes.with(at, bytes[at]! ^ 0xff);
    // Deflate can spell the same data in several ways, so now and then a change is harmless.
    const unpacked = await promisify(gunzip)(altered).catch(() => undefined);
    if (unpacked?.equals(gunzipSync(bytes))) continue;
    await expect(restoreBackup(fileOf(altered), replace)).rejects.toThrow(
      /damaged|cut short|not a Tincture/,
    );
  }
  const edited = gunzipSync(bytes).toString("latin1").replace("Acme", "Acne");
  await expectRefusal(fileOf(gzipSync(Buffer.from(edited, "latin1"))), replace, "checksum");
});

test("a restore that fails half way, or is stopped, changes nothing", async () => {
  const orphans = await rewritten(({ name }) =>
    name.startsWith("tables/Partner/") ? [] : undefined,
  );
  await expectRefusal(orphans, replace, /nothing was restored.*foreign key/);

  const stop = new AbortController();
  const put = vi.spyOn(storage(), "put").mockRejectedValue(new Error("The disk is full."));
  await expectRefusal(whole, replace, "The disk is full.");
  put.mockImplementation(async () => stop.abort(new Error("Stopped.")));
  await expectRefusal(whole, { ...replace, signal: stop.signal }, "Stopped.");
  put.mockRestore();
});

test("a secret that the operator set stays out of the backup, and a restore asks for it", async () => {
  const [AUTH_SECRET, file] = ["an operator's secret of 32 characters", scratchPath()];
  await withSettings({ AUTH_SECRET }, () => createBackup(file));
  expect(gunzipSync(readFileSync(file)).includes(AUTH_SECRET)).toBe(false);

  await expectRefusal(file, replace, "Set AUTH_SECRET as it was");
  await withSettings({ AUTH_SECRET }, () => expectRefusal(whole, replace, "Unset AUTH_SECRET"));
  await withSettings({ AUTH_SECRET }, () => restoreBackup(file, replace));
  await restoreBackup(file, { ...replace, ignoreSecret: true });
});

test("a backup overwrites no file unasked, and leaves none behind when stopped", async () => {
  const file = fileOf("precious");
  await expect(createBackup(file)).rejects.toThrow(/exists.*--replace/);
  const signal = AbortSignal.abort(new Error("Stopped."));
  await expect(createBackup(file, { ...replace, signal })).rejects.toThrow("Stopped.");
  expect([readdirSync(dirname(file)).length, readFileSync(file, "utf8")]).toEqual([1, "precious"]);
  await createBackup(`${file}.new`);
  expect(existsSync(`${file}.new`)).toBe(true);
});
