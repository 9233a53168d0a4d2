import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { restoreBackup } from "@/lib/server/backup/restore-backup";
import { db } from "@/lib/server/infra/database";
import { settings } from "@/lib/server/infra/settings";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { getVersion } from "@/lib/server/themes/versions";
import { runSchedule } from "@/lib/server/themes/workers";
import { FIXTURES, openEverything } from "../../support/fixture/open";
import { schemaDrift } from "../../support/schema-engine";

const releases = readdirSync(FIXTURES).flatMap((file) => /^(.+)\.json$/.exec(file)?.[1] ?? []);

test.for(releases)(
  "an installation of %s migrates, opens whole and carries on",
  async (release) => {
    const { credentials, contents } = JSON.parse(
      readFileSync(`${FIXTURES}/${release}.json`, "utf8"),
    );
    const report = await restoreBackup(`${FIXTURES}/${release}.tar.gz`, { replace: true });
    expect(report.skippedTables).toEqual([]);
    expect(await schemaDrift(settings().DATABASE_URL)).toBe("");
    // A later release may add to what is there, but not lose or change any of it.
    expect(await openEverything(credentials)).toMatchObject(contents);

    const ref = { partner: "cafe", theme: "default" };
    const { tokens } = await getVersion(OPERATOR, ref);
    const stored = contents.partners.cafe.portal.tokens.colors.light;
    expect(tokens.colors.light).toMatchObject({
      action: stored.action ?? stored.primary,
      textOnAction: stored.textOnAction ?? stored.textOnPrimary,
    });

    await runSchedule(await db().scheduledPublish.findFirstOrThrow());
    expect((await getVersion(OPERATOR, ref)).document.seeds?.accent).toBe("#f59e0b");
    expect(await publishTheme(OPERATOR, ref)).toMatchObject({ version: 5 });
  },
);
