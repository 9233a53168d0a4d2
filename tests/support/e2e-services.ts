import { mkdirSync, writeFileSync } from "node:fs";
import { startApp, tincture } from "./app";
import { startDns } from "./dns";
import { startSmtp } from "./smtp";
import { createDatabase, startPostgres } from "./postgres";
import { startS3 } from "./s3";
import { removeFolder, scratchFolder } from "./scratch";

/** One production server for all specs, on real PostgreSQL, S3, SMTP and DNS servers. */
export default async function startServices() {
  const stops: (() => unknown)[] = [];
  const stopAll = async () => {
    for (const stop of stops.reverse()) await stop();
  };
  try {
    const folder = scratchFolder();
    stops.push(() => removeFolder(folder));
    const postgres = await startPostgres();
    stops.push(postgres.stop);
    const s3 = await startS3();
    stops.push(s3.stop);
    const smtp = await startSmtp();
    stops.push(smtp.stop);
    const dns = await startDns();
    stops.push(dns.stop);

    const app = await startApp({
      DATA_DIR: folder,
      DATABASE_URL: await createDatabase(postgres.url),
      ...s3.env,
      ...smtp.env,
      ...dns.env,
    });
    stops.push(app.stop, () => {
      mkdirSync("test-results", { recursive: true });
      writeFileSync("test-results/server.log", app.output());
    });
    const admin = { email: "admin@example.com", password: "correct horse battery" };
    await tincture(["admin", "create", admin.email, "--password-stdin"], app.env, admin.password);
    const key = (await tincture(["api-key", "create"], app.env)).stdout.trim();

    process.env.E2E_SERVER = JSON.stringify({
      port: app.port,
      env: app.env,
      admin,
      key,
      mailbox: smtp.mailbox,
      zone: dns.zone,
    });
    return stopAll;
  } catch (error) {
    await stopAll();
    throw error;
  }
}
