import type { Command } from "commander";
import { interruption, megabytes } from "@/lib/cli/archives";
import { AppError } from "@/lib/validation/errors";
import { plural } from "@/lib/validation/plural";

export function registerBackup(program: Command): void {
  program
    .command("backup")
    .description(
      "write the database, pending jobs and files to one archive; servers may keep running",
    )
    .argument("<file>", "the archive to write, such as backup.tar.gz")
    .option("--replace", "overwrite the file if it exists")
    .action(backUp);

  program
    .command("restore")
    .description("load a backup into the database and file store that the settings name")
    .argument("<file>", "an archive that `backup` wrote")
    .option("--replace", "discard what the installation holds")
    .option("--ignore-secret", "go on under another AUTH_SECRET, and lose what was encrypted")
    .action(restore);
}

async function backUp(file: string, options: { replace?: boolean }): Promise<void> {
  const { createBackup } = await import("@/lib/server/backup/create-backup");
  const report = await createBackup(file, { ...options, signal: interruption() });
  const { bytes, missing, hasSecret } = report;
  console.log(`Backed up ${contents(report)} to ${file} (${megabytes(bytes)}).`);
  if (!hasSecret) {
    console.error(
      "No AUTH_SECRET is set or kept here. If your servers have one, a restore needs it.",
    );
  }
  if (missing.count === 0) return;
  throw new AppError(
    "not_found",
    `The backup lacks ${plural(missing.count, "file")} that the store does not have. ` +
      `Check S3_BUCKET and DATA_DIR.\n${missing.keys.join("\n")}`,
  );
}

async function restore(
  file: string,
  options: { replace?: boolean; ignoreSecret?: boolean },
): Promise<void> {
  const { restoreBackup } = await import("@/lib/server/backup/restore-backup");
  const report = await restoreBackup(file, { ...options, signal: interruption() });
  const { createdAt, migrated, skippedTables } = report;
  console.log(`Restored ${contents(report)}, as of ${createdAt.toUTCString()}.`);
  if (migrated.length > 0) console.log(`Applied ${plural(migrated.length, "newer migration")}.`);
  for (const name of skippedTables)
    console.error(`Left out the table ${name}, which is not Tincture's.`);
}

function contents({ partners, files }: { partners: number; files: number }): string {
  return `${plural(partners, "partner")} and ${plural(files, "file")}`;
}
