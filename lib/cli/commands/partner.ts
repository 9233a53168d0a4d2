import type { Command } from "commander";
import { interruption, megabytes } from "@/lib/cli/archives";
import { OPERATOR } from "@/lib/server/auth/actor";
import { AppError } from "@/lib/validation/errors";
import { plural } from "@/lib/validation/plural";

interface ImportFlags {
  slug?: string;
  /** False for `--no-external-id`. */
  externalId?: string | false;
  plan?: string | false;
  team: boolean;
  keepIds?: boolean;
}

export function registerPartner(program: Command): void {
  const partner = program.command("partner").description("export or import one partner");

  partner
    .command("export")
    .description("write a partner's themes, history, content, files and people to one archive")
    .argument("<slug>", "the partner")
    .argument("<file>", "the archive to write, such as acme.tar.gz")
    .option("--replace", "overwrite the file if it exists")
    .action(exportPartner);

  partner
    .command("import")
    .description("make a partner of an archive; servers may keep running")
    .argument("<file>", "an archive that `partner export` wrote, or an owner downloaded")
    .option("--slug <slug>", "use this slug in place of the archive's")
    .option("--external-id <id>", "use this external ID in place of the archive's")
    .option("--no-external-id", "give it no external ID")
    .option("--plan <slug>", "put it on this plan in place of the archive's")
    .option("--no-plan", "put it on no plan")
    .option("--no-team", "give nobody a role in it")
    .option("--keep-ids", "keep the ids of an archive that your other installation made")
    .action(importPartner);
}

async function exportPartner(
  slug: string,
  file: string,
  options: { replace?: boolean },
): Promise<void> {
  const { savePartner } = await import("@/lib/server/backup/partner/save-partner");
  const { withDatabase } = await import("@/lib/cli/with-database");
  const signal = interruption();
  const { files, missing, bytes } = await withDatabase(() =>
    savePartner(OPERATOR, slug, file, { ...options, signal }),
  );
  const stored = plural(files.length - missing.length, "file");
  console.log(`Exported ${slug} and ${stored} to ${file} (${megabytes(bytes)}).`);
  if (missing.length === 0) return;
  throw new AppError(
    "not_found",
    `The archive lacks ${plural(missing.length, "file")} that the store does not have. ` +
      `Check S3_BUCKET and DATA_DIR.\n${missing.slice(0, 20).join("\n")}`,
  );
}

async function importPartner(file: string, flags: ImportFlags): Promise<void> {
  const { importPartner } = await import("@/lib/server/backup/partner/import-partner");
  const { withDatabase } = await import("@/lib/cli/with-database");
  const externalId = flags.externalId === false ? null : flags.externalId;
  const plan = flags.plan === false ? null : flags.plan;
  const options = { ...flags, externalId, plan, signal: interruption() };
  const report = await withDatabase(() => importPartner(OPERATOR, file, options));
  const { partner, exportedAt, keptIds, counts, notes } = report;
  const { themes = 0, versions = 0, pages = 0, assets = 0, members = 0 } = counts;
  const held = new Intl.ListFormat("en-GB").format([
    plural(themes, "theme"),
    plural(versions, "version"),
    plural(pages, "page"),
    plural(assets, "file"),
    plural(members, "member"),
  ]);
  console.log(`Imported ${partner.name}, as of ${exportedAt.toUTCString()}: ${held}.`);
  console.log(partner.suspended ? "It is suspended." : `Its portal is at ${partner.url}`);
  console.log(keptIds ? "It has the ids that it had." : "It has new ids.");
  if (partner.externalId) console.log(`Its external ID is ${partner.externalId}.`);
  console.log(partner.plan ? `It is on the plan ${partner.plan}.` : "It is on no plan.");
  for (const note of notes) console.log(note);
}
