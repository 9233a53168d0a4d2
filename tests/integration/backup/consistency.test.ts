import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, inject, onTestFinished, test, vi } from "vitest";
import { readAsset, storageKey } from "@/lib/server/assets/asset-files";
import { storeAssets } from "@/lib/server/assets/store-assets";
import { OPERATOR } from "@/lib/server/auth/actor";
import { readArchive } from "@/lib/server/backup/archive";
import { createBackup } from "@/lib/server/backup/create-backup";
import { restoreBackup } from "@/lib/server/backup/restore-backup";
import { db } from "@/lib/server/infra/database";
import { seal, unseal } from "@/lib/server/infra/encryption";
import { migrate } from "@/lib/server/infra/postgres/migrate";
import { adoptAuthSecret } from "@/lib/server/infra/secrets";
import { storage } from "@/lib/server/infra/storage";
import { watchSites } from "@/lib/server/sites/changes";
import { findSite } from "@/lib/server/sites/find-site";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { patchDraft } from "@/lib/server/themes/save-draft";
import { allRows, scratchPath, withSettings } from "../../support/backup";
import { createDatabase, query } from "../../support/postgres";
import { newTenant } from "../../support/tenants";

afterEach(() => void vi.unstubAllEnvs().restoreAllMocks());

const emptyDatabase = () => createDatabase(inject("postgresUrl"));

async function addFile(partnerId, text) {
  const font = { bytes: Buffer.from(text), extension: "woff2" };
  return (await storeAssets(OPERATOR, partnerId, "font", { font })).font;
}

/** Becomes a later release, which has these migrations as well. */
function upgradeWith(...scripts) {
  const root = scratchPath("release");
  cpSync("prisma", join(root, "prisma"), { recursive: true });
  scripts.forEach((sql, index) => {
    const folder = join(root, "prisma", "migrations", `9999_${index}`);
    mkdirSync(folder);
    writeFileSync(join(folder, "migration.sql"), sql);
  });
  vi.stubEnv("TINCTURE_ROOT", root);
}

test("a backup taken during a stream of writes is one moment", async () => {
  const { ref } = await newTenant();
  let isDone = false;
  const writing = (async () => {
    for (let n = 0; !isDone; n++) {
      await patchDraft(OPERATOR, ref, { brand: { tagline: `Take ${n}` } });
      await publishTheme(OPERATOR, ref);
      await newTenant();
    }
  })();
  const [file, DATABASE_URL] = [scratchPath(), await emptyDatabase()];
  await createBackup(file).finally(() => (isDone = true));
  await writing;
  await withSettings({ DATABASE_URL }, () => restoreBackup(file));
  const torn = `SELECT id FROM "Theme" WHERE "liveVersion" IS DISTINCT FROM
    (SELECT max(number) FROM "ThemeVersion" WHERE "themeId" = id)`;
  expect(await query(DATABASE_URL, torn)).toEqual([]);
});

test("a file deleted during a backup makes it start again, and a lost one is named", async () => {
  const { id: partnerId } = await newTenant();
  const name = await addFile(partnerId, "swept");
  vi.spyOn(storage(), "get").mockImplementationOnce(async () => {
    await db().asset.deleteMany({ where: { name } });
    return undefined;
  });
  expect(await createBackup(scratchPath())).toMatchObject({ files: 0, missing: { count: 0 } });

  const key = storageKey(partnerId, await addFile(partnerId, "lost"));
  await storage().delete(key);
  expect((await createBackup(scratchPath())).missing).toEqual({ count: 1, keys: [key] });
});

test("replacing under a running server renews its pages, its files and its secret", async () => {
  onTestFinished(await watchSites());
  const [kept, file] = [await newTenant(), scratchPath()];
  const keptFile = await addFile(kept.id, "kept");
  const sealed = seal("test", "a key");
  await createBackup(file);

  const later = await newTenant();
  const laterFile = await addFile(kept.id, "later");
  await db().partner.update({ where: { id: kept.id }, data: { revision: 2_000_000_000 } });
  adoptAuthSecret("the secret of another installation");
  expect((await findSite({ slug: kept.slug }))?.revision).toBe(2_000_000_000);
  expect(await findSite({ slug: later.slug })).toBeDefined();

  await restoreBackup(file, { replace: true });
  await expect.poll(() => findSite({ slug: later.slug }), { timeout: 30_000 }).toBeUndefined();
  expect((await findSite({ slug: kept.slug }))?.revision).toBeGreaterThan(2_000_000_000);
  expect(String(await readAsset(kept.id, keptFile))).toBe("kept");
  await expect(readAsset(kept.id, laterFile)).rejects.toThrow("no such file");
  expect(unseal("test", sealed)).toBe("a key");
  await newTenant("The pool still works");
});

test("an older release's backup is restored at its own migrations, then migrated", async () => {
  const older = `CREATE TABLE note (id serial PRIMARY KEY, parent int REFERENCES note, body text,
    length int GENERATED ALWAYS AS (length(body)) STORED)`;
  const [source, target, file] = [await emptyDatabase(), await emptyDatabase(), scratchPath()];
  upgradeWith(older);
  await migrate(source);
  await query(
    source,
    `INSERT INTO note (parent, body) SELECT 3000, repeat(md5(n::text) || E'\\n', 100) FROM generate_series(1, 3000) n;
    DELETE FROM "Preset"; CREATE TABLE scribbles AS SELECT 1 AS id`,
  );
  await withSettings({ DATABASE_URL: source }, () => createBackup(file));
  const parts = [];
  for await (const { name } of readArchive(file)) if (name.includes("/note/")) parts.push(name);
  expect(parts.length).toBeGreaterThan(1);

  upgradeWith(older, "ALTER TABLE note RENAME body TO text; UPDATE note SET text = upper(text)");
  const report = await withSettings({ DATABASE_URL: target }, () => restoreBackup(file));
  expect(report).toMatchObject({ migrated: ["9999_1"], skippedTables: ["scribbles"] });
  await migrate(source);
  await query(source, "DROP TABLE scribbles");
  expect(await allRows(target)).toEqual(await allRows(source));
  expect(await query(target, "INSERT INTO note DEFAULT VALUES RETURNING id")).toEqual([
    { id: 3001 },
  ]);
});
