import { createHash } from "node:crypto";
import { z } from "zod";
import { queueFileRemoval, removeFiles } from "@/lib/server/assets/remove-files";
import { parseJson } from "@/lib/server/backup/archive";
import { type AssetId, FILES_AT_ONCE, storeFiles } from "@/lib/server/backup/files";
import { settings } from "@/lib/server/infra/settings";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError, parseInput } from "@/lib/validation/errors";
import { formatBytes } from "@/lib/validation/uploads";
import type { Target } from "./section";
import { assetName } from "./sections/assets";

const MEGABYTE = 1024 * 1024;
const REMOVED_AT_ONCE = 50;

/** Stores an archive's files, which no transaction covers, and can take them out again. */
export class FileLoader {
  readonly stored: string[] = [];
  private readonly waiting: [AssetId, Buffer][] = [];
  private bytes = 0;

  constructor(private readonly partnerId: string) {}

  async add({ awaitedFiles, planStorageMb }: Target, name: string, bytes: Buffer): Promise<void> {
    const size = awaitedFiles.get(name);
    if (!awaitedFiles.delete(name)) throw new AppError("invalid", "No asset has this name.");
    // Browsers keep a file for a year on the strength of its name.
    const hash = createHash("sha256").update(bytes).digest("hex").slice(0, 32);
    if (bytes.length !== size || !name.startsWith(hash)) {
      throw new AppError("invalid", "Its content does not match its name and size.");
    }
    this.requireRoom(size, planStorageMb);
    const asset = { partnerId: this.partnerId, name };
    if (this.waiting.push([asset, bytes]) === FILES_AT_ONCE) await this.flush();
  }

  /** Their rows stay, as where they came from, since drafts and versions name them. */
  excuse({ awaitedFiles, notes }: Target, list: Buffer): void {
    for (const name of parseInput(z.array(assetName, "Give a list of names."), parseJson(list))) {
      if (awaitedFiles.delete(name)) notes.push(`The file ${name} was lost before the export.`);
    }
  }

  async finish({ awaitedFiles }: Target): Promise<void> {
    const [absent] = awaitedFiles.keys();
    if (absent) throw new AppError("invalid", `It lacks the file ${absent}.`);
    await this.flush();
  }

  /** For after the rollback. If the store is away, a job keeps trying. */
  async undo(): Promise<void> {
    const { partnerId, stored } = this;
    try {
      for (let start = 0; start < stored.length; start += REMOVED_AT_ONCE) {
        const names = stored.slice(start, start + REMOVED_AT_ONCE);
        await removeFiles({ partnerId, names }, { isLast: false });
      }
    } catch {
      await transaction((tx) => queueFileRemoval(tx, partnerId, stored));
    }
  }

  private async flush(): Promise<void> {
    const files = this.waiting.splice(0);
    this.stored.push(...files.map(([{ name }]) => name));
    // All must settle, or one could land after the undoing.
    const results = await Promise.allSettled(files.map((file) => storeFiles([file])));
    for (const result of results) if (result.status === "rejected") throw result.reason;
  }

  /** A small archive can unpack to any size. A small plan is no bar, as a downgrade deletes nothing. */
  private requireRoom(size: number, planStorageMb: number): void {
    const quota = Math.max(settings().STORAGE_QUOTA_MB, planStorageMb) * MEGABYTE;
    this.bytes += size;
    if (this.bytes <= quota) return;
    const message = `The partner's files weigh more than ${formatBytes(quota)}. To take them all, raise STORAGE_QUOTA_MB for this command.`;
    throw new AppError("over_quota", message);
  }
}
