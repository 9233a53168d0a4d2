import { advisoryLock, type Transaction } from "@/lib/server/infra/database";
import { enqueue, type Queue } from "@/lib/server/infra/jobs";
import { storage } from "@/lib/server/infra/storage";
import { transaction } from "@/lib/server/infra/transaction";
import { announceChange } from "@/lib/server/sites/changes";
import { sizedCopies, sizedName } from "@/lib/theme/asset-name";
import { storageKey } from "./asset-files";

const FILES_A_JOB = 50;

interface Removal {
  partnerId: string;
  names: string[];
}

export const FILE_REMOVALS: Queue<Removal> = {
  name: "remove-files",
  options: { retryLimit: 100, retryDelay: 5 * 60 },
};

export function lockFiles(tx: Transaction, partnerId: string): Promise<void> {
  return advisoryLock(tx, `files:${partnerId}`);
}

/** Call in the transaction that deletes the rows, so that no file is lost early or forgotten. */
export async function queueFileRemoval(
  tx: Transaction,
  partnerId: string,
  names: string[],
): Promise<void> {
  for (let start = 0; start < names.length; start += FILES_A_JOB) {
    await enqueue(tx, FILE_REMOVALS, { partnerId, names: names.slice(start, start + FILES_A_JOB) });
  }
}

export async function removeFiles(
  { partnerId, names }: Removal,
  { isLast }: { isLast: boolean },
): Promise<void> {
  try {
    await transaction(async (tx) => {
      await lockFiles(tx, partnerId);
      const uploadedAgain = await tx.asset.findMany({
        where: { partnerId, name: { in: names } },
      });
      const gone = names.filter((name) => !uploadedAgain.some((asset) => asset.name === name));
      await Promise.all(gone.map((name) => removeWithCopies(partnerId, name)));
    });
    // Servers keep files in memory under the revision, and would go on serving these.
    await transaction((tx) => announceChange(tx, partnerId));
  } catch (error) {
    // The job is the only record of these files, so it outlasts an outage of any length.
    if (isLast) await transaction((tx) => queueFileRemoval(tx, partnerId, names));
    throw error;
  }
}

async function removeWithCopies(partnerId: string, original: string): Promise<void> {
  for (const name of [original, ...sizedCopies(original).map(sizedName)]) {
    await storage().delete(storageKey(partnerId, name));
  }
}
