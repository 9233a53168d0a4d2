import { PrismaPg } from "@prisma/adapter-pg";
import { describe, expect, inject, test } from "vitest";
import { readArchive } from "@/lib/server/backup/archive";
import { createBackup } from "@/lib/server/backup/create-backup";
import { restoreBackup } from "@/lib/server/backup/restore-backup";
import { loadRows, tableOf } from "@/lib/server/backup/tables";
import { connection, db } from "@/lib/server/infra/database";
import { PrismaClient } from "@/lib/server/infra/generated/client";
import { enqueue } from "@/lib/server/infra/jobs";
import { withConnection } from "@/lib/server/infra/postgres/connect";
import { transaction } from "@/lib/server/infra/transaction";
import { scratchPath, withSettings } from "../support/backup";
import { FIXTURES } from "../support/fixture/open";
import { migrateAsFirstRelease, onDatabase } from "../support/other-database";
import { createDatabase, query } from "../support/postgres";
import { schemaDrift } from "../support/schema-engine";

const LOS_ANGELES = "America/Los_Angeles";
/** Winter, summer, and the hours that Los Angeles and Paris skip and repeat. */
const MOMENTS = [
  "2027-01-15T12:00:00.123Z",
  "2027-07-15T23:59:59.999Z",
  "2027-03-14T02:30:00.000Z",
  "2027-11-07T01:30:00.000Z",
  "2027-03-28T02:30:00.000Z",
  "2027-10-31T02:30:00.000Z",
].map((text) => new Date(text));

async function databaseIn(zone) {
  const url = await createDatabase(inject("postgresUrl"));
  await query(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET TimeZone = '${zone}'`);
  return url;
}

const addTokens = (prisma) =>
  prisma.setupToken.createMany({
    data: MOMENTS.map((expiresAt, index) => ({ hash: String(index), expiresAt })),
  });

/** Every time in `columns`, as the adapter hands it to the product. */
async function readTimes(prisma, columns) {
  const times = {};
  for (const { table, column } of columns) {
    const rows = await prisma.$queryRawUnsafe(`SELECT "${column}" AS at FROM "${table}"`);
    times[`${table}.${column}`] = rows.map(({ at }) => at?.toISOString()).sort();
  }
  return times;
}

/** The stored installation of 0.1.0, as that release would have written and read it in `zone`. */
async function firstReleaseIn(zone) {
  const url = await databaseIn(zone);
  await migrateAsFirstRelease(url);
  await withConnection(url, undefined, async (client) => {
    // The shipped presets stay, since their times came from the database's own clock.
    await client.query("SET session_replication_role = replica");
    let tables;
    for await (const { name, bytes } of readArchive(`${FIXTURES}/0.1.0.tar.gz`)) {
      tables ??= JSON.parse(String(bytes)).tables.filter((table) => table.name !== "Preset");
      const table = tables.find((each) => each.name === tableOf(name));
      const withoutOffsets = Buffer.from(String(bytes).replace(/\+00(?=[\t\n])/g, ""));
      if (table) await loadRows(client, table, withoutOffsets);
    }
    await client.query(`DELETE FROM "Asset"`);
  });
  const columns = await query(
    url,
    `SELECT table_name AS table, column_name AS column FROM information_schema.columns
     WHERE table_schema = 'public' AND udt_name = 'timestamptz' AND table_name !~ '^_'`,
  );
  const release = new PrismaClient({ adapter: new PrismaPg(url) });
  await addTokens(release);
  const times = await readTimes(release, columns).finally(() => release.$disconnect());
  return { url, times, read: () => readTimes(db(), columns) };
}

describe("what release 0.1.0 stored", () => {
  // CET is also an abbreviation, with no summer time. Kathmandu's offset has minutes.
  test.for([LOS_ANGELES, "CET", "Asia/Kathmandu"])("in %s reads the same", async (zone) => {
    const { url, times, read } = await firstReleaseIn(zone);
    expect(times["Partner.createdAt"]).toContain("2026-12-20T03:27:25.760Z");
    await query(url, `CREATE TABLE orders AS SELECT '2027-01-01 00:00Z'::timestamptz AS at`);

    expect(await onDatabase(url, read)).toEqual(times);
    expect(await onDatabase(url, read), "after a second start").toEqual(times);
    expect(await query(url, "TABLE orders")).toEqual([{ at: new Date("2027-01-01T00:00Z") }]);
  });

  test("reads the same from a backup, whichever zone it is restored in", async () => {
    const { url, times, read } = await firstReleaseIn(LOS_ANGELES);
    const [before, after] = [scratchPath(), scratchPath()];
    await withSettings({ DATABASE_URL: url }, () => createBackup(before));
    await onDatabase(url, () => createBackup(after));

    const target = await databaseIn("Asia/Tokyo");
    await onDatabase(target, async () => {
      for (const file of [before, after]) {
        await restoreBackup(file, { replace: true });
        expect(await read()).toEqual(times);
        if (file === before) expect(await schemaDrift(target)).toBe("");
      }
    });
  });
});

test("in any zone and date style, times are stored as the instants they are", async () => {
  const url = await databaseIn(LOS_ANGELES);
  await query(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET DateStyle = 'SQL, DMY'`);
  await onDatabase(url, async () => {
    await addTokens(db());
    await transaction((tx) => enqueue(tx, { name: "later" }, {}, MOMENTS[2]));

    const tokens = await db().setupToken.findMany({ orderBy: { hash: "asc" } });
    expect(tokens.map(({ expiresAt }) => expiresAt)).toEqual(MOMENTS);
    const [stored] = await query(
      url,
      `SELECT ARRAY(SELECT extract(epoch FROM "expiresAt")::float8 FROM "SetupToken" ORDER BY hash) AS tokens,
         (SELECT extract(epoch FROM start_after)::float8 FROM pgboss.job) AS job,
         (SELECT bool_and(started_at - "createdAt" BETWEEN '0' AND '2 s')
           FROM "Preset", _prisma_migrations) AS "presetsAreAsOldAsTheLedger"`,
    );
    const seconds = MOMENTS.map((moment) => moment.getTime() / 1000);
    expect(stored).toEqual({ tokens: seconds, job: seconds[2], presetsAreAsOldAsTheLedger: true });
    expect((await connection().pool.query("SHOW TimeZone")).rows).toEqual([{ TimeZone: "UTC" }]);
  });
});
