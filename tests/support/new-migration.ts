// `npm run migration -- add_something` writes the SQL that the schema is ahead of the migrations by.
import { mkdirSync, writeFileSync } from "node:fs";
import { migrate } from "@/lib/server/infra/postgres/migrate";
import { startPostgres } from "./postgres";
import { schemaDrift } from "./schema-engine";

const name = process.argv[2];
if (!/^\w+$/.test(name ?? ""))
  throw new Error("Name the migration: npm run migration -- add_pages");

const postgres = await startPostgres();
try {
  await migrate(postgres.url);
  const sql = await schemaDrift(postgres.url);
  if (sql) {
    const folder = `prisma/migrations/${new Date().toISOString().replace(/\D/g, "").slice(0, 14)}_${name}`;
    mkdirSync(folder);
    writeFileSync(`${folder}/migration.sql`, `${sql.trim()}\n`);
    console.log(`Wrote ${folder}/migration.sql`);
  } else {
    console.log("The migrations already match the schema.");
  }
} finally {
  await postgres.stop();
}
