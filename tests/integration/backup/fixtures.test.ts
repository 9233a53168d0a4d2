import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { importPartner } from "@/lib/server/backup/partner/import-partner";
import { savePartner } from "@/lib/server/backup/partner/save-partner";
import { restoreBackup } from "@/lib/server/backup/restore-backup";
import { db } from "@/lib/server/infra/database";
import { settings } from "@/lib/server/infra/settings";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { getVersion } from "@/lib/server/themes/versions";
import { runSchedule } from "@/lib/server/themes/workers";
import { withDefaults } from "@/lib/theme/document";
import { scratchPath } from "../../support/backup";
import { FIXTURES, openArchived, openEverything } from "../../support/fixture/open";
import { schemaDrift } from "../../support/schema-engine";

const releases = readdirSync(FIXTURES).flatMap((file) => /^(.+)\.json$/.exec(file)?.[1] ?? []);

async function imported(file, slug) {
  await importPartner(OPERATOR, file, { slug, externalId: null });
  return openArchived(slug);
}

test.for(releases)(
  "an installation of %s migrates, opens whole and carries on",
  async (release) => {
    const { credentials, contents, archived } = JSON.parse(
      readFileSync(`${FIXTURES}/${release}.json`, "utf8"),
    );
    const report = await restoreBackup(`${FIXTURES}/${release}.tar.gz`, { replace: true });
    expect(report.skippedTables).toEqual([]);
    expect(await schemaDrift(settings().DATABASE_URL)).toBe("");
    // A later release may add to what is there, but not lose or change any of it.
    expect(await openEverything(credentials)).toMatchObject(contents);

    // What this release stored can be moved by today's archive, and its own archive opens today.
    const fresh = scratchPath();
    await savePartner(OPERATOR, "cafe", fresh);
    expect(await imported(fresh, "fresh")).toEqual(await openArchived("cafe"));
    const archive = `${FIXTURES}/${release}.partner.tar.gz`;
    expect(existsSync(archive)).toBe(release !== "0.1.0");
    if (existsSync(archive)) expect(await imported(archive, "stored")).toMatchObject(archived);

    const ref = { partner: "cafe", theme: "default" };
    const { tokens, document } = await getVersion(OPERATOR, ref);
    if (release === "0.1.0") expect(withDefaults(document).layout.hero).toBe("rings");
    const stored = contents.partners.cafe.portal.tokens.colors.light;
    expect(tokens.colors.light).toMatchObject({
      action: stored.action ?? stored.primary,
      textOnAction: stored.textOnAction ?? stored.textOnPrimary,
    });

    await runSchedule(
      await db().scheduledPublish.findFirstOrThrow({
        where: { theme: { partner: { slug: "cafe" } } },
      }),
    );
    expect((await getVersion(OPERATOR, ref)).document.seeds?.accent).toBe("#f59e0b");
    expect(await publishTheme(OPERATOR, ref)).toMatchObject({ version: 5 });
  },
);
