import { cpSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { migrate } from "@/lib/server/infra/postgres/migrate";
import { createDatabase, query } from "../support/postgres";
import { schemaDrift } from "../support/schema-engine";
import { removeFolder, scratchFolder } from "../support/scratch";

const emptyDatabase = () => createDatabase(inject("postgresUrl"));

function withExtraMigration(sql) {
  const folder = scratchFolder();
  onTestFinished(() => removeFolder(folder));
  cpSync("prisma/migrations", folder, { recursive: true });
  mkdirSync(join(folder, "99990101000000_extra"));
  writeFileSync(join(folder, "99990101000000_extra/migration.sql"), sql);
  return folder;
}

test("the migrations build exactly the schema, and a difference would be noticed", async () => {
  const url = await emptyDatabase();
  await migrate(url);
  expect(await schemaDrift(url)).toBe("");

  await query(url, `ALTER TABLE "Partner" DROP COLUMN name`);
  expect(await schemaDrift(url)).toMatch(/ADD COLUMN\s+"name"/);
});

test("servers that start at the same moment apply each migration once", async () => {
  const url = await emptyDatabase();
  const applied = await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(applied.flat()).toEqual(
    readdirSync("prisma/migrations").filter((name) => /^\d/.test(name)),
  );
});

test("shipped presets gain a hero, unless an admin has changed or deleted them", async () => {
  const url = await emptyDatabase();
  const released = scratchFolder();
  onTestFinished(() => removeFolder(released));
  for (const name of ["20261220000000_init", "20261220030000_shipped_presets"]) {
    cpSync(join("prisma/migrations", name), join(released, name), { recursive: true });
  }
  await migrate(url, released);
  await query(
    url,
    `UPDATE "Preset" SET document = jsonb_set(document, '{seeds,primary}', '"#ff0000"') WHERE slug = 'modern';
     UPDATE "Preset" SET name = 'Handbook' WHERE slug = 'classic';
     DELETE FROM "Preset" WHERE slug NOT IN ('default', 'modern', 'classic')`,
  );
  const documents = async () =>
    (await query(url, `SELECT document FROM "Preset" ORDER BY slug`)).map((row) => row.document);
  const [classic, standard, modern] = await documents();

  await migrate(url);
  expect(await documents()).toEqual([
    { ...classic, layout: { ...classic.layout, hero: "ribbon" } },
    { ...standard, layout: { hero: "tiles" } },
    modern,
  ]);
});

test("a failing migration leaves the database as it was", async () => {
  const url = await emptyDatabase();
  await migrate(url);
  const broken = withExtraMigration("CREATE TABLE half (id int); SELECT 1 / 0;");
  await expect(migrate(url, broken)).rejects.toThrow("division by zero");
  expect(await schemaDrift(url)).toBe("");
});

test("a database from a newer release is refused by name", async () => {
  const url = await emptyDatabase();
  await migrate(url, withExtraMigration("SELECT 1"));
  await expect(migrate(url)).rejects.toThrow(/99990101000000_extra.*newer release/s);
});
