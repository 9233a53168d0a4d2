import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { createBackup } from "@/lib/server/backup/create-backup";
import { sendEmail } from "@/lib/server/email/send-email";
import { setSendingDomain } from "@/lib/server/email/sending-domain/set-sending-domain";
import { joinEmbeddedPostgres } from "@/lib/server/infra/postgres/embedded";
import { authSecret } from "@/lib/server/infra/secrets";
import { settings } from "@/lib/server/infra/settings";
import { schedulePublish } from "@/lib/server/themes/schedule-publish";
import { seedFromLogo } from "@/lib/server/themes/seed-from-logo";
import { tincture } from "../support/app";
import { allRows, pendingJobs, scratchPath, withSettings } from "../support/backup";
import { logoBytes } from "../support/logos";
import { createManagedDatabase } from "../support/postgres";
import { startS3 } from "../support/s3";
import { newTenant } from "../support/tenants";

function filesIn(dataDir) {
  const found = readdirSync(join(dataDir, "files"), { recursive: true, withFileTypes: true });
  const paths = found
    .filter((file) => file.isFile())
    .map((file) => join(file.parentPath, file.name));
  return Object.fromEntries(
    paths.map((path) => [path.slice(dataDir.length), readFileSync(path, "hex")]),
  );
}

test("an installation moves to the embedded defaults, to PostgreSQL and S3, and back, whole", async () => {
  for (const name of ["Café \\N\t“Señor” 🎨", "Globex"]) {
    const { slug, ref } = await newTenant(name);
    await seedFromLogo(OPERATOR, ref, { name: "logo.svg", bytes: logoBytes("figma.svg") });
    await schedulePublish(OPERATOR, ref, { at: new Date(Date.now() + 86_400_000).toISOString() });
    await setSendingDomain(OPERATOR, slug, { address: `hello@${slug}.example.com` });
    await withSettings({ SMTP_URL: "smtp://127.0.0.1:1", MAIL_FROM: "a@example.com" }, () =>
      sendEmail(OPERATOR, slug, { to: "ada@example.com", subject: "Hello", text: "Welcome." }),
    );
  }
  const s3 = await startS3();
  onTestFinished(s3.stop);
  const embedded = { DATA_DIR: scratchPath("data") };
  const outside = {
    DATA_DIR: scratchPath("data"),
    DATABASE_URL: (await createManagedDatabase(inject("postgresUrl"))).url,
    ...s3.env,
  };
  const back = { DATA_DIR: scratchPath("data") };

  const file = scratchPath();
  await createBackup(file);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  for (const place of [embedded, outside, back]) {
    expect(await tincture(["restore", file], place)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Restored 2 partners"),
    });
    if (place === back) break;
    expect(await tincture(["backup", file, "--replace"], place)).toMatchObject({ status: 0 });
  }

  const { url, release } = await joinEmbeddedPostgres(back.DATA_DIR);
  onTestFinished(release);
  const { DATABASE_URL, DATA_DIR } = settings();
  expect(await allRows(url)).toEqual(await allRows(DATABASE_URL));
  expect(await pendingJobs(url)).toEqual(await pendingJobs(DATABASE_URL));
  expect((await pendingJobs(url)).map(({ name }) => name)).toEqual(
    expect.arrayContaining(["scheduled-publish", "email"]),
  );
  expect(filesIn(back.DATA_DIR)).toEqual(filesIn(DATA_DIR));
  expect(readdirSync(outside.DATA_DIR)).toEqual(["secrets"]);
  expect(readFileSync(join(back.DATA_DIR, "secrets", "auth"), "utf8")).toBe(authSecret());
}, 180_000);

test("a folder with no installation is not backed up as an empty one", async () => {
  const { status, stderr } = await tincture(["backup", scratchPath()], {
    DATA_DIR: scratchPath("data"),
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining("There is no installation in")]);
});
