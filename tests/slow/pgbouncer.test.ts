import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { describe, expect, inject, onTestFinished, test, vi } from "vitest";
import { connection, db } from "@/lib/server/infra/database";
import { freePort } from "@/lib/server/infra/postgres/cluster";
import { migrate } from "@/lib/server/infra/postgres/migrate";
import { consumeRateLimit } from "@/lib/server/infra/rate-limit";
import { loadSite } from "@/lib/server/sites/load-site";
import { scratchPath } from "../support/backup";
import { findProgram } from "../support/chromium.mjs";
import { migrateAsFirstRelease, onDatabase } from "../support/other-database";
import { createManagedDatabase, query } from "../support/postgres";
import { newTenant } from "../support/tenants";

const PROGRAM = findProgram("pgbouncer");
const times = (count, work) => Promise.all(Array.from({ length: count }, work));

/** In transaction mode, lending two connections in turn, so that no client keeps its own. */
async function startPgBouncer(databaseUrl, setting = "") {
  const url = new URL(databaseUrl);
  const port = await freePort();
  const file = scratchPath("pgbouncer.ini");
  writeFileSync(
    file,
    `[databases]
* = host=127.0.0.1 port=${url.port} user=${url.username} password=${url.password}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 2
server_round_robin = 1
${setting}`,
  );
  const asUser = process.getuid?.() === 0 ? ["-u", "nobody"] : [];
  const child = spawn(PROGRAM!, [...asUser, file], { stdio: "ignore" });
  const exited = once(child, "exit");
  onTestFinished(async () => void (child.kill("SIGQUIT"), await exited));
  url.port = String(port);
  await vi.waitFor(() => query(url.href, "SELECT 1"), { timeout: 20_000 });
  return url.href;
}

describe.skipIf(!PROGRAM && !process.env.CI)("behind PgBouncer", () => {
  test("an upgrade keeps its times, every query is in UTC, and other clients keep their zone", async () => {
    const { url, name } = await createManagedDatabase(inject("postgresUrl"));
    await query(url, `ALTER DATABASE ${name} SET TimeZone = 'Asia/Tokyo'`);
    const pooled = await startPgBouncer(url);
    await migrateAsFirstRelease(pooled);
    await query(pooled, `INSERT INTO "SetupToken" VALUES ('a', '2027-01-15 12:00')`);

    // That release ignored the schema, so its tables are in public.
    await onDatabase(`${pooled}&schema=brands`, async () => {
      await times(20, async (_, index) => {
        expect(await query(pooled, "SHOW TimeZone")).toEqual([{ TimeZone: "Asia/Tokyo" }]);
        expect((await connection().pool.query("SHOW TimeZone")).rows[0].TimeZone).toBe("UTC");
        const { expiresAt } = await db().setupToken.findFirstOrThrow();
        expect(expiresAt.toISOString()).toBe("2027-01-15T12:00:00.000Z");
        await consumeRateLimit({ name: "test", times: 1, seconds: 9, what: "tests" }, `${index}`);
      });
    });
  });

  test.for(["", "ignore_startup_parameters = options"])(
    "with %j, a schema that cannot be passed on is refused with a cure that works",
    async (setting) => {
      const { url } = await createManagedDatabase(inject("postgresUrl"));
      const start = async () => `${await startPgBouncer(url, setting)}&schema=brands`;
      const { message } = await migrate(await start()).catch((error) => error);
      expect(message).toContain("does not pass on the schema brands");

      await query(url, /CREATE SCHEMA.*/.exec(message)![0]);
      await onDatabase(await start(), async () => {
        const { slug } = await newTenant();
        await times(10, async () => expect(await loadSite({ slug })).toBeDefined());
      });
      expect(await query(url, `SELECT FROM brands."Partner"`)).toHaveLength(1);
    },
  );
});
