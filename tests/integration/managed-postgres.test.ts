import { copyFileSync, chmodSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, inject, test, vi } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { createBackup } from "@/lib/server/backup/create-backup";
import { restoreBackup } from "@/lib/server/backup/restore-backup";
import { db } from "@/lib/server/infra/database";
import { listen } from "@/lib/server/infra/listen";
import { withConnection } from "@/lib/server/infra/postgres/connect";
import { diagnoseDatabase } from "@/lib/server/infra/postgres/diagnose";
import { joinEmbeddedPostgres } from "@/lib/server/infra/postgres/embedded";
import { migrate } from "@/lib/server/infra/postgres/migrate";
import { handOver } from "@/lib/server/infra/postgres/programs";
import { consumeRateLimit } from "@/lib/server/infra/rate-limit";
import { loadSite } from "@/lib/server/sites/load-site";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { schedulePublish } from "@/lib/server/themes/schedule-publish";
import { scratchPath, withSettings } from "../support/backup";
import { FIXTURES } from "../support/fixture/open";
import { migrateAsFirstRelease, onDatabase } from "../support/other-database";
import { createManagedDatabase, query } from "../support/postgres";
import { removeFolder, scratchFolder } from "../support/scratch";
import { newTenant } from "../support/tenants";

const managed = (options?) => createManagedDatabase(inject("postgresUrl"), options);
const diagnose = (DATABASE_URL) =>
  withSettings({ DATABASE_URL }, diagnoseDatabase).catch((error) => error.diagnosis);

async function schemasOf(url) {
  const rows = await query(url, "SELECT schemaname FROM pg_tables WHERE tablename = 'Partner'");
  return rows.map(({ schemaname }) => schemaname);
}

/** Goes through Prisma, an enum, raw SQL, the job queue and the rate limiter. */
async function publishSomething() {
  const { slug, ref, owner } = await newTenant();
  await publishTheme(owner, ref);
  await schedulePublish(OPERATOR, ref, { at: new Date(Date.now() + 86_400_000).toISOString() });
  await consumeRateLimit({ name: "test", times: 9, seconds: 9, what: "tests" }, slug);
  expect(await loadSite({ slug })).toMatchObject({ partner: { slug } });
}

describe("schemas", () => {
  test("?schema= keeps clear of another program's tables, and backs up and restores", async () => {
    const { url } = await managed();
    await query(url, `CREATE TABLE "User" (id int); INSERT INTO "User" VALUES (7)`);
    await expect(migrate(url)).rejects.toThrow(/another program's tables.*schema=tincture/s);
    expect((await diagnose(url)).message).toContain("such as User");

    const named = `${url}&schema=My%20Brands`;
    await Promise.all([migrate(named), migrate(named)]);
    const file = scratchPath();
    await onDatabase(named, async () => {
      await publishSomething();
      await createBackup(file);
      await newTenant();
      await restoreBackup(file, { replace: true });
      expect(await db().partner.count()).toBe(1);
    });
    expect(await schemasOf(url)).toEqual(["My Brands"]);
    expect(await query(url, `TABLE "User"`)).toEqual([{ id: 7 }]);
    for (const other of [url, `${url}&schema=second`]) {
      await expect(migrate(other)).rejects.toThrow("Set schema=My Brands");
    }
  });

  test("a backup of 0.1.0 restores into a schema that is not there yet", async () => {
    const { url } = await managed();
    const report = await withSettings({ DATABASE_URL: `${url}&schema=brands` }, () =>
      restoreBackup(`${FIXTURES}/0.1.0.tar.gz`),
    );
    expect([report.partners, await schemasOf(url)]).toEqual([2, ["brands"]]);
  });

  test("a role with a schema of its own name works in it", async () => {
    const { url, name } = await managed();
    await query(url, `CREATE SCHEMA ${name}`);
    await onDatabase(url, publishSomething);
    expect(await schemasOf(url)).toEqual([name]);
  });

  test("tables in public stay in use, whatever the URL and the search path say", async () => {
    const { url, name } = await managed();
    await migrateAsFirstRelease(url);
    await query(url, `UPDATE "Preset" SET name = 'Ours' WHERE "isDefault"; CREATE SCHEMA ${name}`);
    const named = `${url}&schema=brands`;
    await onDatabase(named, async () => {
      expect(await db().preset.count({ where: { name: "Ours" } })).toBe(1);
      await publishSomething();
      expect(await createBackup(scratchPath())).toMatchObject({ partners: 1 });
    });
    expect(await schemasOf(url)).toEqual(["public"]);
    expect(await diagnose(named)).toMatchObject({
      status: "warning",
      message: expect.stringContaining("the tables are in public"),
    });
  });

  test("another Prisma app's ledger is not taken for a newer release's", async () => {
    const { url } = await managed();
    await query(
      url,
      `CREATE TABLE _prisma_migrations AS SELECT '1_shop' AS migration_name, now() AS finished_at`,
    );
    await expect(migrate(url)).rejects.toThrow("another program's tables");
  });
});

describe("rights", () => {
  test("a role that lacks some is told the statements that cure it", async () => {
    const { url, asAdmin } = await managed({ isOwner: false });
    const { status, cure } = await diagnose(url);
    expect(status).toBe("failed");
    await expect(migrate(url)).rejects.toThrow(cure);

    await asAdmin(/GRANT.*/.exec(cure)![0]);
    expect(await diagnose(url)).toMatchObject({
      status: "ok",
      message: expect.stringContaining("will be migrated"),
    });
    expect(await schemasOf(url)).toEqual([]);
    await onDatabase(url, publishSomething);
    expect((await diagnose(url)).message).toContain("is up to date");
  });

  test("tables of another role's, and a read-only server, are named", async () => {
    const { url, name, asAdmin } = await managed();
    await migrateAsFirstRelease(url);
    await asAdmin(`ALTER TABLE "Page" OWNER TO postgres`);
    await expect(migrate(url)).rejects.toThrow("The tables belong to the role postgres");
    await asAdmin(`ALTER DATABASE ${name} SET default_transaction_read_only = on`);
    await expect(migrate(url)).rejects.toThrow(/read-only.*primary/s);
  });

  test("Supabase's API roles lose our tables, and keep the operator's", async () => {
    const { url, asAdmin } = await managed();
    await asAdmin("CREATE ROLE anon; CREATE ROLE authenticated");
    await query(
      url,
      `ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT ALL ON TABLES TO anon, authenticated;
       CREATE TABLE orders (id int)`,
    );
    const exposed = () =>
      query(
        url,
        `SELECT DISTINCT tablename FROM pg_tables, unnest('{anon,authenticated}'::name[]) who
         WHERE CASE WHEN schemaname = 'public'
           THEN has_table_privilege(who, quote_ident(tablename), 'SELECT, INSERT, UPDATE, DELETE') END`,
      );
    await migrate(url);
    expect(await exposed()).toEqual([{ tablename: "orders" }]);

    await query(url, "GRANT SELECT ON ALL TABLES IN SCHEMA public TO anon");
    expect(await diagnose(url)).toMatchObject({ status: "failed" });
    await migrate(url);
    expect(await exposed()).toEqual([{ tablename: "orders" }]);
  });
});

describe("a server whose certificate is from a private authority", () => {
  const CA = resolve("tests/fixtures/tls/ca.pem");
  const folder = scratchFolder();
  let server;
  const urlWith = (parameters) => server.url.replace("sslmode=disable", parameters);
  const isEncrypted = (url) =>
    withConnection(url, undefined, async (client) => {
      const { rows } = await client.query(
        "SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()",
      );
      return rows[0].ssl;
    });

  beforeAll(async () => {
    vi.stubEnv("TZ", "America/Los_Angeles");
    server = await joinEmbeddedPostgres(folder);
    for (const [from, to] of [
      ["server.pem", "server.crt"],
      ["server-key.pem", "server.key"],
    ]) {
      const path = join(folder, "postgres", to);
      copyFileSync(join("tests/fixtures/tls", from), path);
      chmodSync(path, 0o600);
      await handOver(path);
    }
    await query(server.url, "ALTER SYSTEM SET ssl = on");
    await query(server.url, "SELECT pg_reload_conf()");
    await vi.waitFor(() => isEncrypted(urlWith("sslmode=no-verify")), { timeout: 20_000 });
  });
  afterEach(() => void vi.unstubAllEnvs());
  afterAll(() => server.release().finally(() => removeFolder(folder)));

  test("an embedded one is in UTC, whatever the machine's zone", async () => {
    expect(await query(server.url, "SHOW TimeZone")).toEqual([{ TimeZone: "UTC" }]);
  });

  test.for(["sslmode=require", "sslmode=verify-full&sslrootcert=system"])(
    "is not believed with %s, and the cure is named",
    (parameters) => expect(migrate(urlWith(parameters))).rejects.toThrow("sslrootcert=/path"),
  );

  test.for([`sslmode=require&sslrootcert=${CA}`, "sslmode=require&uselibpqcompat=true"])(
    "is reached with %s",
    async (parameters) => expect(await isEncrypted(urlWith(parameters))).toBe(true),
  );

  test("is reached with sslrootcert=system once the system trusts it, by every connection", async () => {
    vi.stubEnv("SSL_CERT_FILE", CA);
    const onConnect = vi.fn();
    await onDatabase(urlWith("sslrootcert=system"), async () => {
      const stop = await listen("test", { onConnect, onMessage: () => undefined });
      await stop();
      expect(
        await db().$queryRaw`SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()`,
      ).toEqual([{ ssl: true }]);
    });
    expect(onConnect).toHaveBeenCalled();
  });

  test("is reached under another name only with verify-ca", async () => {
    const byName = (mode) => urlWith(`sslmode=${mode}&sslrootcert=${CA}&host=localhost`);
    await expect(isEncrypted(byName("require"))).rejects.toThrow("set sslmode=verify-ca");
    expect(await isEncrypted(byName("verify-ca"))).toBe(true);
  });
});

test.for([
  ["a wrong password", (url) => url.replace(/:[^:@]+@/, ":wrong@"), /user and password/],
  ["a raw # in the password", (url) => url.replace(/:[^:@]+@/, ":a#b@"), /Percent-encode/],
  ["an unknown database", (url) => url.replace("/postgres?", "/nothing?"), /Create the database/],
  ["a closed port", (url) => url.replace(/:\d+\//, ":1/"), /host and port/],
  ["a server without TLS", (url) => url.replace("disable", "require"), /sslmode=disable/],
  ["a missing CA file", (url) => `${url}&sslrootcert=/no/such.pem`, /Correct the path/],
  ["a reserved schema", (url) => `${url}&schema=pg_brands`, /Choose a name/],
])("%s comes with its cure", async ([, spoil, cure]) => {
  const diagnosis = await diagnose(spoil(inject("postgresUrl")));
  expect(diagnosis).toMatchObject({ status: "failed", cure: expect.stringMatching(cure) });
  expect(diagnosis.message).not.toContain(new URL(inject("postgresUrl")).password);
});
